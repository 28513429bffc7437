package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.calibration.FittedSky;
import org.heliotilt.analysis.calibration.SkyFamily;
import org.heliotilt.analysis.calibration.Split;
import org.heliotilt.core.Progress;
import org.heliotilt.station.models.Parallel;

/**
 * The fit to all training data, and the fits that each miss a fold of days, a plane or a station.
 *
 * @param <F> what a fit yields
 */
final class Validation<F> {
    final Readings readings;
    final RefitOptions options;

    private final Progress progress;
    private final List<Sensor> fitted;

    /** The studies that take turns in being left out; none unless several are fitted. */
    private final List<Integer> stations;

    /** The fold of each date; empty where chosen days are held out instead, or where there is only one day. */
    private final Map<LocalDate, Integer> foldOf = new HashMap<>();

    private final int folds;

    /** The whole fit, one for each fold, and one for each plane and each station if there are several. */
    private final List<Training> trainings = new ArrayList<>();

    private final List<Attempt<F>> attempts;

    /** One fit, with what predicts each sensor before and after it. */
    record Attempt<T>(T fit, List<? extends Trial.Forecast> before, List<? extends Trial.Forecast> after) {
        Trial.Forecast of(Sensor sensor, boolean refitted) {
            return (refitted ? after : before).get(sensor.index());
        }
    }

    /** Makes one fit. */
    @FunctionalInterface
    interface Fitter<T> {
        Attempt<T> fit(Training training, boolean scoresItsOwnPlanes);
    }

    Validation(Readings readings, RefitOptions options, Fitter<F> fitter, Progress progress) {
        this.readings = readings;
        this.options = options;
        this.progress = progress;
        fitted = readings.fitted();
        List<Integer> studies = fitted.stream().map(Sensor::study).distinct().toList();
        stations = studies.size() > 1 ? studies : List.of();
        List<Day> days = readings.trainingDays();
        List<LocalDate> dates = days.stream()
                .filter(day -> fitted.stream().anyMatch(sensor -> Readings.hasReadings(sensor, List.of(day))))
                .map(day -> day.date)
                .distinct()
                .sorted()
                .toList();
        folds = readings.scope().heldOut().isEmpty() && dates.size() > 1 ? Math.min(options.folds(), dates.size()) : 0;
        for (int i = 0; folds > 0 && i < dates.size(); i++) {
            foldOf.put(dates.get(i), options.folding().foldOf(i, dates.size(), folds));
        }
        trainings.add(new Training(days, fitted));
        IntStream.range(0, folds)
                .forEach(fold -> trainings.add(new Training(
                        days.stream()
                                .filter(day -> foldOf.getOrDefault(day.date, fold) != fold)
                                .toList(),
                        fitted)));
        if (leavesPlanesOut()) {
            fitted.forEach(left -> trainings.add(new Training(
                    days, fitted.stream().filter(sensor -> sensor != left).toList())));
        }
        stations.forEach(left -> trainings.add(new Training(
                days.stream().filter(day -> day.study != left).toList(),
                fitted.stream().filter(sensor -> sensor.study() != left).toList())));
        attempts = attempts(fitter, trainings.size());
    }

    private boolean leavesPlanesOut() {
        return fitted.size() > 1 && !readings.isOfDiffuse();
    }

    private List<Attempt<F>> attempts(Fitter<F> fitter, int count) {
        Map<Integer, Attempt<F>> made = new ConcurrentSkipListMap<>();
        new Parallel(progress)
                .forEach(
                        "Fitting",
                        count,
                        (index, guard) -> made.put(index, fitter.fit(trainings.get(index), index <= folds)));
        return List.copyOf(made.values());
    }

    /** The fit to all training data. */
    F whole() {
        return attempts.getFirst().fit();
    }

    int folds() {
        return folds;
    }

    /** In the order of {@link Scores.Kind}. */
    List<Scores> scores() {
        List<Trial> trials = Arrays.stream(Scores.Kind.values())
                .flatMap(kind -> trials(kind, attempts).stream())
                .toList();
        List<Errors> errors = Scorer.score(readings, trials, progress);
        return Arrays.stream(Scores.Kind.values())
                .parallel()
                .map(kind -> Scores.of(
                        kind, errors.get(2 * kind.ordinal()), errors.get(2 * kind.ordinal() + 1), readings.sensors()))
                .toList();
    }

    /** The held-out errors of the station terms under the starting set and of both together, and the sky of all days. */
    record WithTerms(Scores scores, FittedSky sky) {}

    /** Fits the station terms to the same days and folds. */
    WithTerms withTerms(SkyFamily sky) {
        Split split = new Split(
                readings.samples(),
                sky,
                options.method() == RefitOptions.Method.ROBUST,
                IntStream.range(0, folds)
                        .<Predicate<LocalDate>>mapToObj(fold -> date -> foldOf.getOrDefault(date, -1) != fold)
                        .toList(),
                progress);
        List<Errors> errors = Stream.of(false, true)
                .map(withSky -> Scorer.score(
                        readings,
                        day -> day.heldOut || foldOf.containsKey(day.date)
                                ? Optional.of(split.reader(withSky, foldOf.getOrDefault(day.date, -1), day.study))
                                : Optional.empty(),
                        progress))
                .toList();
        return new WithTerms(
                Scores.of(Scores.Kind.HELD_OUT, errors.getFirst(), errors.getLast(), readings.sensors()),
                options.calibrate() ? split.calibrated(progress) : split.closest());
    }

    /** The held-out scores of another way of fitting, on the same days and folds. */
    Scores heldOut(Fitter<F> fitter) {
        List<Errors> errors =
                Scorer.score(readings, trials(Scores.Kind.HELD_OUT, attempts(fitter, 1 + folds)), progress);
        return Scores.of(Scores.Kind.HELD_OUT, errors.getFirst(), errors.getLast(), readings.sensors());
    }

    private List<Trial> trials(Scores.Kind kind, List<Attempt<F>> made) {
        return Stream.of(false, true)
                .<Trial>map(refitted -> (day, sensor) -> {
                    int index = attemptFor(kind, day, sensor);
                    return index < 0 ? null : made.get(index).of(sensor, refitted);
                })
                .toList();
    }

    /** The attempt that predicts a sensor on a day in a trial, or -1 if the trial does not score it. */
    private int attemptFor(Scores.Kind kind, Day day, Sensor sensor) {
        if (kind == Scores.Kind.PLANE_LEFT_OUT) {
            if (day.heldOut || !sensor.chosen()) {
                return day.heldOut ? -1 : 0;
            }
            return leavesPlanesOut() && fitted.contains(sensor) ? 1 + folds + fitted.indexOf(sensor) : -1;
        }
        if (!sensor.chosen()) {
            return -1;
        }
        if (kind == Scores.Kind.STATION_LEFT_OUT) {
            if (readings.scope()
                    .heldOutStudies()
                    .contains(readings.sources().get(day.study).name())) {
                return 0;
            }
            return day.heldOut || !stations.contains(day.study)
                    ? -1
                    : trainings.size() - stations.size() + stations.indexOf(day.study);
        }
        if (kind == Scores.Kind.TRAINING) {
            return day.heldOut ? -1 : 0;
        }
        return day.heldOut ? 0 : foldOf.containsKey(day.date) ? 1 + foldOf.get(day.date) : -1;
    }
}
