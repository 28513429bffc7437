package org.heliotilt.station.findings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.PlaneFit.Fit;

/**
 * The plane that a spare column seems to have been measured on.
 *
 * @param fitted whether an angle comes from the readings, and not from the column's name
 */
public record PlaneProposal(StudyPlane plane, boolean fitted) {

    /** The readings must follow the model to this share of their mean: loosely where the name speaks too. */
    private static final double MOST_ERROR_NAMED = 0.35;

    private static final double MOST_ERROR = 0.12;
    private static final double GAIN_TOLERANCE = 0.25;
    private static final int LEAST_READINGS = 10;
    private static final int ROUND_DEG = 5;

    private static final List<String> POINTS =
            List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");
    private static final List<String> SHORT_POINTS = List.of("n", "ne", "e", "se", "s", "sw", "w", "nw");

    /** For the columns that the study does not use and that read like a plane. Nothing if the data give no sky. */
    public static List<PlaneProposal> of(Dataset data) {
        List<Column> spare = data.measurements().columns().stream()
                .filter(column -> column.quantity().repeats()
                        && data.planes().stream()
                                .noneMatch(plane -> plane.name().equals(column.name())))
                .toList();
        try {
            Skies skies = Skies.of(
                    data,
                    data.catalog().create(ModelKind.DIFFUSE, "perez", Map.of()).model());
            return spare.stream()
                    .flatMap(column ->
                            of(new PlaneFit(skies, column.name(), new StudyPlane(column.header(), new Plane(0, 180))))
                                    .stream())
                    .toList();
        } catch (InputException noSky) {
            return List.of();
        }
    }

    private static Optional<PlaneProposal> of(PlaneFit fit) {
        if (fit.moments().size() < LEAST_READINGS) {
            return Optional.empty();
        }
        List<String> words = words(fit.declared().column());
        OptionalInt azimuth = words.stream()
                .mapToInt(word -> 45 * Math.max(POINTS.indexOf(word), SHORT_POINTS.indexOf(word)))
                .filter(bearing -> bearing >= 0)
                .findFirst();
        OptionalInt tilt = words.stream()
                .filter(word -> word.matches("[1-8]\\d|90"))
                .mapToInt(Integer::parseInt)
                .findFirst();
        Optional<PlaneProposal> byName = azimuth.isPresent() ? named(fit, azimuth.getAsInt(), tilt) : Optional.empty();
        return byName.or(() -> fitted(fit));
    }

    /** A unit is dropped, since its W is no west. */
    private static List<String> words(String header) {
        return List.of(header.replaceAll("(?i)(?<![a-z])k?w\\W{0,3}m\\W{0,3}2", " ")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(north|south)[ _-]+(east|west)", "$1$2")
                .split("[^a-z0-9]+"));
    }

    /** A bare point of the compass is a wall, unless the readings say otherwise. */
    private static Optional<PlaneProposal> named(PlaneFit fit, int azimuth, OptionalInt tilt) {
        Plane plane = new Plane(tilt.orElse(90), azimuth);
        Fit other = fit.bestTilt(azimuth);
        boolean refuted = other.isMuchBetterThan(fit.at(plane, false))
                && Math.abs(other.plane().tiltDeg() - plane.tiltDeg()) > 4 * ROUND_DEG
                && other.error() < MOST_ERROR;
        Fit chosen = refuted ? other : fit.at(plane, true);
        return chosen.error() < MOST_ERROR_NAMED
                        && chosen.gain() > 0
                        && fit.at(chosen.plane(), true).error() - fit.best(true).error() < MOST_ERROR
                ? Optional.of(new PlaneProposal(fit.declared().withPlane(chosen.plane()), refuted))
                : Optional.empty();
    }

    private static Optional<PlaneProposal> fitted(PlaneFit fit) {
        Fit best = fit.best(true);
        Optional<StudyPlane> tracker =
                MountCheck.tracker(fit, best).map(found -> fit.declared().withMount(found.mount()));
        double tilt = ROUND_DEG * Math.rint(best.plane().tiltDeg() / ROUND_DEG);
        // A level one is most likely a second sensor of GHI.
        boolean plane = best.error() < MOST_ERROR && Math.abs(best.gain() - 1) < GAIN_TOLERANCE && tilt > 0;
        return tracker.or(() -> plane
                        ? Optional.of(fit.declared()
                                .withPlane(Plane.facing(
                                        tilt, ROUND_DEG * Math.rint(best.plane().azimuthDeg() / ROUND_DEG))))
                        : Optional.empty())
                .map(found -> new PlaneProposal(found, true));
    }
}
