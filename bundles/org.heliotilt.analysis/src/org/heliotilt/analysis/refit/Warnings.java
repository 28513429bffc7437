package org.heliotilt.analysis.refit;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.StationSample;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.text.Phrases;

/** Finds what makes a refit unsafe to use. */
final class Warnings {
    /** Flatter planes see too little of the horizon band to fix F2. */
    private static final double STEEP_DEG = 60;

    /** A wall farther than this from every measured plane meets quite another part of the sky. */
    private static final double COVERED_DEG = 67.5;

    /** The calibration of a good pyranometer is uncertain by about this many per cent. */
    private static final double CALIBRATION_PERCENT = 3;

    private static final int MONTHS_OF_A_SEASON_CYCLE = 9;

    private final ScoredFit refit;
    private final List<String> found = new ArrayList<>();

    private Warnings(ScoredFit refit) {
        this.refit = refit;
    }

    static List<String> of(ScoredFit refit) {
        Warnings warnings = new Warnings(refit);
        if (!refit.readings().isOfDiffuse()) {
            warnings.planes();
        }
        switch (refit) {
            case Refit perez -> {
                if (!refit.options().calibrate()) {
                    warnings.rows(perez);
                }
                warnings.locks(perez);
                warnings.gains(perez);
            }
            case ModelRefit model -> warnings.found.addAll(model.doubts());
        }
        warnings.decomposition();
        warnings.seasons();
        warnings.stations();
        return List.copyOf(warnings.found);
    }

    private void planes() {
        List<Plane> planes = Sensor.positionsOf(refit.readings().fitted());
        List<String> uncovered = IntStream.range(0, 4)
                .mapToObj(i -> new Plane(90, 90 * i))
                .filter(wall -> Anchors.degreesToNearest(wall, planes) > COVERED_DEG)
                .map(Verdict::direction)
                .toList();
        if (planes.size() == 1 || refit.readings().fitted().size() == 1) {
            found.add(
                    "Only one plane is fitted, so its sensor's errors cannot be told from the sky, and other planes may get worse. Pool several planes, steep ones included.");
        } else if (refit instanceof Refit && planes.stream().allMatch(plane -> plane.tiltDeg() < STEEP_DEG)) {
            found.add("No plane is tilted by " + Phrases.plain(STEEP_DEG)
                    + " degrees or more, so the data say little about the horizon terms. Add a steep plane.");
        } else if (!uncovered.isEmpty()) {
            found.add("No fitted plane is like a wall facing " + String.join(" or ", uncovered)
                    + ". Add one before using the set there.");
        }
        if (!found.isEmpty() && refit instanceof Refit && refit.options().pull() == 0) {
            found.add(
                    "Nothing holds this fit near " + refit.startName()
                            + " where the data are silent, so errors on other planes can multiply. The default method guards against that.");
        }
    }

    private void rows(Refit perez) {
        String noun = perez.start().form() == PerezForm.BINS ? "Bin" : "Control point";
        for (RowFit.Status status : List.of(RowFit.Status.EMPTY, RowFit.Status.TOO_FEW, RowFit.Status.SINGULAR)) {
            List<String> rows = IntStream.range(0, perez.rows().size())
                    .filter(row -> perez.rows().get(row).status() == status)
                    .mapToObj(row -> String.valueOf(row + 1))
                    .toList();
            if (!rows.isEmpty()) {
                found.add(noun + (rows.size() == 1 ? " " : "s ") + Phrases.list(rows) + " "
                        + status.title().replace("kept", "kept the starting values") + ".");
            }
        }
    }

    private void locks(Refit perez) {
        Set<Cell> moved = perez.options().locked().stream()
                .filter(cell -> perez.coefficients().get(cell.row(), cell.column())
                        != perez.start().get(cell.row(), cell.column()))
                .collect(Collectors.toSet());
        if (!moved.isEmpty()) {
            found.add("Locked away from the start: " + RefitOptions.lockSetting(moved)
                    + ". If those values were found with these data, the held-out scores are too good.");
        }
    }

    private void gains(Refit perez) {
        List<String> miscalibrated = perez.gains().stream()
                .filter(gain -> Math.abs(gain.value() - 1) * 100 > CALIBRATION_PERCENT)
                .map(gain -> gain.sensor().name() + " reads " + Phrases.tenths(Math.abs(gain.value() - 1) * 100) + " % "
                        + (gain.value() > 1 ? "high" : "low"))
                .toList();
        if (!miscalibrated.isEmpty()) {
            found.add("By the fitted gains, " + Phrases.list(miscalibrated)
                    + ". Check calibration, orientation and albedo.");
        }
    }

    private void decomposition() {
        if (refit.readings().sources().stream().anyMatch(source -> StationSample.restsOnDecomposition(source.data()))) {
            found.add(
                    "A decomposition model stands in for DNI and DHI, and its errors pass for sky. Measure DHI or DNI before you publish the set.");
        }
    }

    private void stations() {
        List<String> failed = refit.scores(Scores.Kind.STATION_LEFT_OUT).byStudy().entrySet().stream()
                .filter(entry -> entry.getValue().percent() < 0)
                .map(entry -> refit.readings().sources().get(entry.getKey()).name())
                .toList();
        if (!failed.isEmpty()) {
            found.add("A fit to the other stations does worse than " + refit.startName() + " at " + Phrases.list(failed)
                    + ", so the result is not shown to be regional. Calibrate each station, and fit again.");
        }
    }

    private void seasons() {
        Errors errors = refit.scores(Scores.Kind.TRAINING).before();
        long months = Arrays.stream(Month.values())
                .filter(month -> errors.of(month).count() > 0)
                .count();
        if (months < MONTHS_OF_A_SEASON_CYCLE) {
            found.add("The fit saw only " + Phrases.count(months, "month")
                    + " of the year. Other seasons have other suns and skies.");
        }
    }
}
