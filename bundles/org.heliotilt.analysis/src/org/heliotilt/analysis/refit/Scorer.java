package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.Split;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/** Runs the real model, floors included, on the readings. Days are summed in order, so the cores do not matter. */
final class Scorer {
    private static final int BINS = PerezForm.BINS.rows();

    /** One trial's errors on one day, by the place of the sensor among the day's tracks, and by bin. */
    record DaySums(ErrorSums[] byTrack, ErrorSums[] byBin) {}

    private Scorer() {}

    static List<Errors> score(Readings readings, List<Trial> trials, Progress progress) {
        List<Day> days = readings.days();
        List<Sensor> sensors = readings.sensors();
        DaySums[][] sums = new DaySums[trials.size()][days.size()];
        new Parallel(progress).forEach("Scoring", days.size(), (index, guard) -> {
            Day day = days.get(index);
            Sky[] skies = readings.skiesOf(day);
            double floor = floor(readings, day);
            for (DaySums[] ofTrial : sums) {
                ofTrial[index] = new DaySums(Errors.empty(day.tracks.size()), Errors.empty(BINS));
            }
            for (int place = 0; place < day.tracks.size(); place++) {
                Day.Track track = day.tracks.get(place);
                PlaneSensor sensor = sensors.get(track.sensor()).own();
                PlaneView[] views = new PlaneView[skies.length];
                Arrays.setAll(
                        views, i -> Double.isNaN(track.measured()[i]) ? null : sensor.at(day.records[i], skies[i]));
                Map<Trial.Forecast, ErrorSums[]> done = new IdentityHashMap<>();
                for (int trial = 0; trial < trials.size(); trial++) {
                    Trial.Forecast predictor = trials.get(trial).on(day, sensors.get(track.sensor()));
                    if (predictor != null) {
                        add(
                                done.computeIfAbsent(predictor, key -> byBin(key.on(day, views), day, track, floor)),
                                place,
                                sums[trial][index]);
                    }
                }
            }
        });
        return Arrays.stream(sums).map(ofTrial -> new Errors(readings, ofTrial)).toList();
    }

    /** The errors of the chosen sensors on the days for which there is a fit of the station terms. */
    static Errors score(Readings readings, Function<Day, Optional<Split.Reader>> fits, Progress progress) {
        List<Day> days = readings.days();
        List<Sensor> sensors = readings.sensors();
        DaySums[] sums = new DaySums[days.size()];
        new Parallel(progress).forEach("Scoring", days.size(), (index, guard) -> {
            Day day = days.get(index);
            DaySums ofDay = new DaySums(Errors.empty(day.tracks.size()), Errors.empty(BINS));
            sums[index] = ofDay;
            fits.apply(day).ifPresent(reader -> {
                int place = readings.sources().get(day.study).data().days().dayOf(day.records[0]);
                List<IntToDoubleFunction> read = Arrays.stream(day.records)
                        .mapToObj(record -> reader.at(place, record))
                        .toList();
                IntStream.range(0, day.tracks.size())
                        .filter(plane ->
                                sensors.get(day.tracks.get(plane).sensor()).chosen())
                        .forEach(plane -> add(
                                byBin(
                                        i -> read.get(i).applyAsDouble(plane),
                                        day,
                                        day.tracks.get(plane),
                                        floor(readings, day)),
                                plane,
                                ofDay));
            });
        });
        return new Errors(readings, sums);
    }

    private static double floor(Readings readings, Day day) {
        return readings.sources()
                .get(day.study)
                .data()
                .settings()
                .number(ComparisonOptions.FLOOR.key(), ErrorSums.DEFAULT_FLOOR);
    }

    private static ErrorSums[] byBin(IntToDoubleFunction predicted, Day day, Day.Track track, double floor) {
        ErrorSums[] byBin = Errors.empty(BINS);
        for (int i = 0; i < day.records.length; i++) {
            if (!Double.isNaN(track.measured()[i])) {
                byBin[day.skies.bins()[i]].add(predicted.applyAsDouble(i), track.measured()[i], floor);
            }
        }
        return byBin;
    }

    private static void add(ErrorSums[] byBin, int place, DaySums sums) {
        for (int bin = 0; bin < BINS; bin++) {
            sums.byTrack()[place].add(byBin[bin]);
            sums.byBin()[bin].add(byBin[bin]);
        }
    }
}
