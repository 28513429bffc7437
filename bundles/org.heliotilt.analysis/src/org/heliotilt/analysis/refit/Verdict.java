package org.heliotilt.analysis.refit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heliotilt.analysis.compare.Interval;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.Plane;
import org.heliotilt.io.text.Phrases;

/** Says in plain words whether a refit is better, and where that has been shown. */
record Verdict(Refit refit) {
    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    List<String> sentences() {
        if (refit.coefficients().equals(refit.start())) {
            return List.of("The refit is no better than " + refit.startName() + ": no coefficient could be changed.");
        }
        Scores heldOut = refit.scores(Scores.Kind.HELD_OUT);
        if (heldOut.isEmpty()) {
            return List.of("The refit is unproven: with a single day, none can be held out. Measure for longer.");
        }
        List<String> sentences = new ArrayList<>(List.of(headline(heldOut)));
        if (heldOut.pooled().isBetter()) {
            sentences.add(evidence(heldOut));
        }
        Scores leftOut = refit.scores(Scores.Kind.PLANE_LEFT_OUT);
        sentences.add(
                leftOut.isEmpty()
                        ? "No plane could be left out, so there is no evidence for other tilts or directions."
                        : otherPlanes(leftOut));
        return sentences;
    }

    private String headline(Scores scores) {
        Improvement pooled = scores.pooled();
        String judgement = pooled.isBetter()
                ? "is better than "
                : pooled.isWorse()
                        ? "is worse than "
                        : pooled.interval().isKnown()
                                ? "is no better than "
                                : "has too few held-out days to be told from ";
        return "The refit " + judgement + refit.startName() + ": on " + Phrases.count(pooled.days(), "held-out day")
                + " the RMSE goes from " + change(scores) + ".";
    }

    private String evidence(Scores scores) {
        List<Sensor> better = sensors(scores, Improvement::isBetter);
        List<Sensor> others = sensors(scores, improvement -> !improvement.isBetter());
        if (better.isEmpty()) {
            return "No single plane shows the gain on its own.";
        }
        return "There is evidence for " + orientations(better)
                + (others.isEmpty()
                        ? "."
                        : "; there is none for "
                                + Phrases.list(others.stream().map(Sensor::name).toList()) + ".");
    }

    private static String otherPlanes(Scores scores) {
        List<String> worse =
                sensors(scores, Improvement::isWorse).stream().map(Sensor::name).toList();
        String advice = scores.pooled().isBetter() && worse.isEmpty()
                ? "The gain carries over to planes like these."
                : "Do not use it for other tilts or directions.";
        return "On planes left out of the fit the RMSE goes from " + change(scores)
                + (worse.isEmpty() ? ". " : "; it rises on " + Phrases.list(worse) + ". ") + advice;
    }

    private static String change(Scores scores) {
        Improvement pooled = scores.pooled();
        boolean falls = pooled.percent() >= 0;
        Interval interval = pooled.interval();
        return Phrases.tenths(scores.before().all().get(Statistic.RMSE)) + " to "
                + Phrases.tenths(scores.after().all().get(Statistic.RMSE)) + " W/m2, a " + (falls ? "gain" : "loss")
                + " of " + Phrases.tenths(Math.abs(pooled.percent())) + " %"
                + (interval.isKnown()
                        ? " (95 % interval " + Phrases.tenths(falls ? interval.low() : -interval.high()) + " to "
                                + Phrases.tenths(falls ? interval.high() : -interval.low()) + " %)"
                        : "");
    }

    private static List<Sensor> sensors(Scores scores, Predicate<Improvement> test) {
        return scores.bySensor().entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String orientations(List<Sensor> sensors) {
        Map<Double, Set<String>> byTilt = new TreeMap<>();
        sensors.forEach(sensor -> byTilt.computeIfAbsent(sensor.plane().tiltDeg(), tilt -> new LinkedHashSet<>())
                .add(direction(sensor.plane())));
        return byTilt.entrySet().stream()
                .map(entry -> "a tilt of " + Phrases.plain(entry.getKey()) + " degrees facing "
                        + Phrases.list(List.copyOf(entry.getValue())))
                .collect(Collectors.joining(", and "));
    }

    /** The nearest of eight points of the compass. */
    static String direction(Plane plane) {
        return plane.tiltDeg() == 0 ? "up" : POINTS.get((int) Math.round(plane.azimuthDeg() / 45) % POINTS.size());
    }
}
