package org.heliotilt.analysis.refit;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.models.Parallel;

/**
 * A family's errors on the training days, for any values of its parameters. Of a long record only a share is taken.
 *
 * @param <M> the interface of the model's kind
 */
final class Deviations<M> {
    /** A few parameters gain nothing from more readings than these. */
    private static final double ENOUGH_READINGS = 60_000;

    private record Prepared<T>(int[] places, Function<T, double[][]> predicted) {}

    final Family<M> family;

    /** One record in so many is fitted. */
    final int stride;

    private final Map<Day, Prepared<M>> prepared = new IdentityHashMap<>();

    /** Passes on only the wish to stop, since there are many short runs. */
    private final Progress silent;

    Deviations(Family<M> family, Readings readings, Progress progress) {
        this.family = family;
        List<Day> days = readings.trainingDays();
        stride = (int) Math.ceil(new Training(days, readings.fitted()).readings() / ENOUGH_READINGS);
        for (int i = 0; i < days.size(); i++) {
            Day day = days.get(i);
            int[] places = IntStream.iterate(
                            i % Math.min(stride, day.records.length),
                            place -> place < day.records.length,
                            place -> place + stride)
                    .toArray();
            prepared.put(day, new Prepared<>(places, family.on(day, places)));
        }
        silent = new Progress() {
            @Override
            public void report(String task, double fraction) {
                // The fits report as wholes.
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    /** Each day's errors in W/m2, given the gain of each study's sensors; a ModelException if the model fails. */
    double[][] of(double[] values, Training training, double[] gains) {
        LoadedModel<M> model = family.at(values);
        Set<Integer> sensors = training.sensors.stream().map(Sensor::index).collect(Collectors.toSet());
        double[][] errors = new double[training.days.size()][];
        Parallel.withModel(
                model,
                "Fitting",
                errors.length,
                index -> {
                    Day day = training.days.get(index);
                    errors[index] = ofDay(model.model(), day, sensors, gains[day.study]);
                },
                silent);
        return errors;
    }

    private double[] ofDay(M model, Day day, Set<Integer> sensors, double gain) {
        Prepared<M> ready = prepared.get(day);
        double[][] predicted = ready.predicted().apply(model);
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int plane = 0; plane < predicted.length; plane++) {
            Day.Track track = day.tracks.get(plane);
            int count = sensors.contains(track.sensor()) ? ready.places().length : 0;
            for (int i = 0; i < count; i++) {
                double measured = track.measured()[ready.places()[i]];
                if (!Double.isNaN(measured)) {
                    errors.add(gain * predicted[plane][i] - measured);
                }
            }
        }
        return errors.build().toArray();
    }
}
