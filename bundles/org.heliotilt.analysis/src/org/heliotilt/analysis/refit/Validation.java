package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.calibration.Split;
import org.heliotilt.core.Progress;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.station.models.Parallel;

/** The fit to all training data, and the fits that each miss a fold of days or a plane. */
final class Validation {
    private final Readings readings;
    private final PerezFile file;
    private final RefitOptions options;
    private final Progress progress;
    private final List<Sensor> fitted;
    private final Trial.Predictor start;

    /** The fold of each date; empty where chosen days are held out instead, or where there is only one day. */
    private final Map<LocalDate, Integer> foldOf = new HashMap<>();

    private final int folds;

    /** The whole fit, one for each fold, and one for each plane if there are several. */
    private final Attempt[] attempts;

    /** One fit, with what predicts each sensor before and after it. */
    private record Attempt(Fit fit, List<Trial.Predictor> before, List<Trial.Predictor> after) {
        Trial.Predictor of(Sensor sensor, boolean refitted) {
            return (refitted ? after : before).get(sensor.index());
        }
    }

    Validation(Readings readings, PerezFile file, RefitOptions options, Progress progress) {
        this.readings = readings;
        this.file = file;
        this.options = options;
        this.progress = progress;
        fitted = readings.fitted();
        start = new Trial.Predictor(file.start());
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
        List<Training> trainings = new ArrayList<>(List.of(new Training(days, fitted)));
        IntStream.range(0, folds)
                .forEach(fold -> trainings.add(new Training(
                        days.stream()
                                .filter(day -> foldOf.getOrDefault(day.date, fold) != fold)
                                .toList(),
                        fitted)));
        if (fitted.size() > 1) {
            fitted.forEach(left -> trainings.add(new Training(
                    days, fitted.stream().filter(sensor -> sensor != left).toList())));
        }
        attempts = new Attempt[trainings.size()];
        new Parallel(progress)
                .forEach(
                        "Fitting",
                        attempts.length,
                        (index, guard) -> attempts[index] = attempt(trainings.get(index), index <= folds));
    }

    /** Where gains are fitted the starting set gets gains of its own, or calibration would count as the refit's merit. */
    private Attempt attempt(Training training, boolean scoresItsOwnPlanes) {
        Fit fit = new Fit(training, file.start(), file.coefficients(), options, progress);
        List<Trial.Predictor> before =
                new ArrayList<>(Collections.nCopies(readings.sensors().size(), start));
        if (options.gains() && scoresItsOwnPlanes) {
            Fit calibrated = new Fit(
                    training,
                    file.start(),
                    file.start(),
                    options.withAllLocked(file.start().form()),
                    progress);
            fitted.forEach(sensor ->
                    before.set(sensor.index(), new Trial.Predictor(file.start(), calibrated.gain(sensor.index()))));
        }
        return new Attempt(
                fit,
                before,
                readings.sensors().stream()
                        .map(sensor -> new Trial.Predictor(fit.coefficients(), fit.gain(sensor.index())))
                        .toList());
    }

    Fit whole() {
        return attempts[0].fit();
    }

    int folds() {
        return folds;
    }

    /** In the order of {@link Scores.Kind}. */
    List<Scores> scores() {
        List<Trial> trials = new ArrayList<>();
        for (Scores.Kind kind : Scores.Kind.values()) {
            for (boolean refitted : new boolean[] {false, true}) {
                trials.add((day, sensor) -> {
                    int index = attemptFor(kind, day, sensor);
                    return index < 0 ? null : attempts[index].of(sensor, refitted);
                });
            }
        }
        List<Errors> errors = Scorer.score(readings, trials, progress);
        return Arrays.stream(Scores.Kind.values())
                .parallel()
                .map(kind -> Scores.of(
                        kind, errors.get(2 * kind.ordinal()), errors.get(2 * kind.ordinal() + 1), readings.sensors()))
                .toList();
    }

    /** Fits the station terms to the same days and folds. */
    Split split() {
        return new Split(
                readings.samples(),
                whole().family(options),
                options.method() == RefitOptions.Method.ROBUST,
                IntStream.range(0, folds)
                        .<Predicate<LocalDate>>mapToObj(fold -> date -> foldOf.getOrDefault(date, -1) != fold)
                        .toList(),
                progress);
    }

    /** The held-out errors of the station terms under the starting set, and of both fitted together. */
    Scores calibrated(Split split) {
        List<Errors> errors = Stream.of(false, true)
                .map(withSky -> Scorer.score(
                        readings,
                        day -> day.heldOut || foldOf.containsKey(day.date)
                                ? Optional.of(split.reader(withSky, foldOf.getOrDefault(day.date, -1), day.study))
                                : Optional.empty(),
                        progress))
                .toList();
        return Scores.of(Scores.Kind.HELD_OUT, errors.getFirst(), errors.getLast(), readings.sensors());
    }

    /** The attempt that predicts a sensor on a day in a trial, or -1 if the trial does not score it. */
    private int attemptFor(Scores.Kind kind, Day day, Sensor sensor) {
        if (kind == Scores.Kind.PLANE_LEFT_OUT) {
            if (day.heldOut || !sensor.chosen()) {
                return day.heldOut ? -1 : 0;
            }
            return fitted.size() > 1 && fitted.contains(sensor) ? 1 + folds + fitted.indexOf(sensor) : -1;
        }
        if (!sensor.chosen()) {
            return -1;
        }
        if (kind == Scores.Kind.TRAINING) {
            return day.heldOut ? -1 : 0;
        }
        return day.heldOut ? 0 : foldOf.containsKey(day.date) ? 1 + foldOf.get(day.date) : -1;
    }
}
