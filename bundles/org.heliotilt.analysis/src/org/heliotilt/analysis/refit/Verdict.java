package org.heliotilt.analysis.refit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Interval;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;

/** Says in plain words where a refit's gain comes from, whether its coefficients are better, and where that has been shown. */
record Verdict(ScoredFit refit) {
    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    /** In per cent. Noise in the horizontal sensors alone can give a sure but smaller share. */
    private static final double LEAST_SHARE = 2;

    private static final int NAMED_TERMS = 3;

    /** Whether a gain is both sure and large enough to matter. */
    static boolean counts(Improvement share) {
        return share.isBetter() && share.percent() >= LEAST_SHARE;
    }

    /** The four held-out scores in a line; empty if no day was held out. */
    static String figures(ScoredFit refit) {
        Scores plain = refit.scores(Scores.Kind.HELD_OUT);
        return plain.isEmpty()
                ? ""
                : "held-out RMSE as declared " + rmse(plain.before()) + ", refit alone " + rmse(plain.after())
                        + ", station terms alone " + rmse(refit.calibrated().before()) + ", both "
                        + rmse(refit.calibrated().after())
                        + " W/m2; the sky's share "
                        + Phrases.tenths(refit.calibrated().pooled().percent()) + " %";
    }

    List<String> sentences() {
        if (refit.isUnchanged()) {
            return List.of("The refit is no better than " + refit.startName() + ": no coefficient could be changed.");
        }
        Scores heldOut = refit.scores(Scores.Kind.HELD_OUT);
        if (heldOut.isEmpty()) {
            return List.of("The refit is unproven: with a single day, none can be held out. Measure for longer.");
        }
        Scores sky = refit.calibrated();
        List<String> sentences = new ArrayList<>(List.of(
                "The refit " + judgement(heldOut) + refit.startName() + ": the sky's share is "
                        + Phrases.tenths(sky.pooled().percent()) + " %"
                        + interval(sky.pooled().interval(), 1) + ".",
                "On " + Phrases.count(heldOut.pooled().days(), "held-out day")
                        + " the coefficients alone take the RMSE from " + change(heldOut) + ".",
                "The instruments alone, by their station terms, take it to " + rmse(sky.before()) + " W/m2, "
                        + amount(refit.instruments()) + "; the sky takes it from there to " + rmse(sky.after())
                        + " W/m2."));
        if (counts(refit.instruments())) {
            sentences.add(
                    hasFaults()
                            ? instruments()
                            : "Fitted together with the sky, no term differs from what was declared: alone, they only imitate it.");
        }
        if (!refit.readings().isOfDiffuse()) {
            if (refit.options().calibrate()) {
                sentences.add(
                        "The held-out scores are not of the result itself: their station terms make the RMSE least,"
                                + " while it is fitted to the more cautious terms of a calibration. To score it, compare it on other data.");
            }
            sentences.addAll(planes());
        }
        Scores stations = refit.scores(Scores.Kind.STATION_LEFT_OUT);
        stations.byStudy().forEach((study, gain) -> sentences.add(station(stations, study, gain)));
        return sentences;
    }

    private String station(Scores scores, int study, Improvement gain) {
        return "At " + refit.readings().sources().get(study).name() + ", a fit to the other stations "
                + (gain.percent() < 0 ? "fails" : counts(gain) ? "holds" : "shows no improvement that counts")
                + ": without station terms, the RMSE goes from "
                + Phrases.tenths(scores.before().ofStudy(study).get(Statistic.RMSE)) + " to "
                + Phrases.tenths(scores.after().ofStudy(study).get(Statistic.RMSE)) + " W/m2, " + amount(gain) + ".";
    }

    private List<String> planes() {
        List<String> sentences = new ArrayList<>();
        if (refit.isBetter()) {
            sentences.add(evidence());
        }
        Scores leftOut = refit.scores(Scores.Kind.PLANE_LEFT_OUT);
        sentences.add(
                leftOut.isEmpty()
                        ? "No plane could be left out, so there is no evidence for other tilts or directions."
                        : otherPlanes(leftOut));
        return sentences;
    }

    private String judgement(Scores heldOut) {
        Improvement saved = (refit.options().calibrate() ? refit.calibrated() : heldOut).pooled();
        if (refit.isBetter()) {
            return "is better than ";
        }
        return saved.isWorse() && saved.percent() <= -LEAST_SHARE
                ? "is worse than "
                : saved.interval().isKnown() ? "is no better than " : "has too few held-out days to be told from ";
    }

    private boolean hasFaults() {
        return counts(refit.instruments()) && !refit.stationTerms().isEmpty();
    }

    private String instruments() {
        List<String> direct = refit.directTerms().stream().limit(NAMED_TERMS).toList();
        return (direct.isEmpty() ? "" : "By the horizontal sensors alone, " + Phrases.list(direct) + ". ")
                + "A calibration says which terms are off. "
                + (refit.options().calibrate()
                        ? "The set was fitted together with the terms, so it is for corrected data."
                        : "The set holds the station's faults as if they were sky; " + RefitOptions.CALIBRATE
                                + " fits one without them.");
    }

    private String evidence() {
        Map<Boolean, List<Sensor>> better =
                refit.calibrated().bySensor().keySet().stream().collect(Collectors.partitioningBy(refit::isBetter));
        List<String> others =
                better.getOrDefault(false, List.of()).stream().map(Sensor::name).toList();
        List<Sensor> shown = better.getOrDefault(true, List.of());
        if (shown.isEmpty()) {
            return "No single plane shows the improvement on its own.";
        }
        return "There is evidence for " + orientations(shown)
                + (others.isEmpty() ? "." : "; there is none for " + Phrases.list(others) + ".");
    }

    private String otherPlanes(Scores scores) {
        List<String> worse = scores.bySensor().entrySet().stream()
                .filter(entry -> entry.getValue().isWorse())
                .map(entry -> entry.getKey().name())
                .toList();
        String advice = refit.isBetter() && scores.pooled().isBetter() && worse.isEmpty()
                ? hasFaults()
                        ? "They share the horizontal sensors, so that is no evidence for the sky."
                        : "The improvement carries over to planes like these."
                : "Do not use it for other tilts or directions.";
        return "On planes left out of the fit, without station terms, the RMSE goes from " + change(scores)
                + (worse.isEmpty() ? ". " : "; it rises on " + Phrases.list(worse) + ". ") + advice;
    }

    private static String rmse(Errors errors) {
        return Phrases.tenths(errors.all().get(Statistic.RMSE));
    }

    private static String change(Scores scores) {
        return rmse(scores.before()) + " to " + rmse(scores.after()) + " W/m2, " + amount(scores.pooled());
    }

    private static String amount(Improvement change) {
        boolean falls = change.percent() >= 0;
        return (falls ? "an improvement of " : "a loss of ") + Phrases.tenths(Math.abs(change.percent())) + " %"
                + interval(change.interval(), falls ? 1 : -1);
    }

    private static String interval(Interval interval, int sign) {
        return interval.isKnown()
                ? " (95 % interval " + Phrases.tenths(Math.min(sign * interval.low(), sign * interval.high())) + " to "
                        + Phrases.tenths(Math.max(sign * interval.low(), sign * interval.high())) + " %)"
                : "";
    }

    private static String orientations(List<Sensor> sensors) {
        Map<Double, Set<String>> byTilt = new TreeMap<>();
        sensors.stream()
                .map(sensor -> sensor.own().declared())
                .filter(plane -> !plane.moves())
                .map(StudyPlane::plane)
                .forEach(plane -> byTilt.computeIfAbsent(plane.tiltDeg(), tilt -> new LinkedHashSet<>())
                        .add(direction(plane)));
        return Stream.concat(
                        byTilt.entrySet().stream()
                                .map(entry -> "a tilt of " + Phrases.plain(entry.getKey()) + " degrees facing "
                                        + Phrases.list(List.copyOf(entry.getValue()))),
                        sensors.stream()
                                .filter(sensor -> sensor.own().declared().moves())
                                .map(sensor -> "the moving plane " + sensor.name()))
                .collect(Collectors.joining(", and "));
    }

    /** The nearest of eight points of the compass. */
    static String direction(Plane plane) {
        return plane.tiltDeg() == 0 ? "up" : POINTS.get((int) Math.round(plane.azimuthDeg() / 45) % POINTS.size());
    }
}
