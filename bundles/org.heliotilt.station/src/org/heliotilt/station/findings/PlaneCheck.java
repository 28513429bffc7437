package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.findings.PlaneFit.Fit;

/** Finds planes that face elsewhere than is said, or have changed places, and passes the others on to have their gains checked. */
final class PlaneCheck {
    private static final int LEAST_SUNNY = 15;
    private static final int LEAST_SUNLIT = 5;

    /** A smaller turn is within what the choice of diffuse model and albedo causes. */
    private static final double LEAST_TURN_DEG = 5;

    /** Over fewer days the errors of the model do not average out, so the turn must be larger and need no gain. */
    private static final int FEW_DAYS = 10;

    /** Another orientation must remove this share of the error, and this share of the mean reading. */
    private static final double LEAST_IMPROVEMENT = 0.3;

    private static final double LEAST_ERROR_REMOVED = 0.015;

    private final Sample sample;
    private final PlaneFit fit;
    private final Map<String, StudyPlane> planes = new LinkedHashMap<>();

    PlaneCheck(Sample sample, List<StudyPlane> measured, DiffuseModel model, double albedo) {
        this.sample = sample;
        this.fit = new PlaneFit(sample, model, albedo);
        for (StudyPlane plane : measured) {
            sample.names().stream()
                    .filter(plane.column()::equalsIgnoreCase)
                    .findFirst()
                    .ifPresent(name -> planes.put(name, plane));
        }
    }

    List<Finding> run() {
        Map<String, Fit> turned = new LinkedHashMap<>();
        planes.keySet().forEach(name -> otherOrientation(name).ifPresent(best -> turned.put(name, best)));
        List<Finding> findings = gains(planes.keySet().stream()
                .filter(name -> !turned.containsKey(name))
                .toList());
        List<String> open = new ArrayList<>(turned.keySet());
        while (!open.isEmpty()) {
            String name = open.removeFirst();
            Optional<String> partner = open.stream()
                    .filter(other -> fitsPlaceOf(name, other, turned) && fitsPlaceOf(other, name, turned))
                    .findFirst();
            partner.ifPresent(open::remove);
            findings.add(partner.map(other -> swapped(name, other))
                    .orElseGet(() -> orientation(name, Objects.requireNonNull(turned.get(name)))));
        }
        return findings;
    }

    private double[] readings(String name) {
        return fit.readings(sample.values(name));
    }

    private StudyPlane stated(String name) {
        return Objects.requireNonNull(planes.get(name));
    }

    private static boolean isMuchBetter(Fit best, Fit stated) {
        return best.error() < (1 - LEAST_IMPROVEMENT) * stated.error()
                && stated.error() - best.error() > LEAST_ERROR_REMOVED;
    }

    private boolean fitsPlaceOf(String name, String other, Map<String, Fit> turned) {
        return !isMuchBetter(
                Objects.requireNonNull(turned.get(name)),
                fit.at(readings(name), stated(other).plane()));
    }

    /** The angle between two planes' normals, in degrees. */
    private static double turn(Plane one, Plane other) {
        double a = Math.toRadians(one.tiltDeg());
        double b = Math.toRadians(other.tiltDeg());
        double cos = Math.cos(a) * Math.cos(b)
                + Math.sin(a) * Math.sin(b) * Math.cos(Math.toRadians(one.azimuthDeg() - other.azimuthDeg()));
        return Math.toDegrees(Math.acos(Math.clamp(cos, -1, 1)));
    }

    private Finding swapped(String name, String other) {
        StudyPlane one = stated(name);
        StudyPlane two = stated(other);
        return new Finding(
                        Finding.Kind.SWAPPED_COLUMNS,
                        List.of(name, other),
                        name + " reads like the plane " + two.angles() + ", and " + other + " like " + one.angles()
                                + ".",
                        turn(one.plane(), two.plane()),
                        "deg",
                        "Give " + Study.PLANES.as(name + ":" + two.angles()) + " "
                                + Study.PLANES.as(other + ":" + one.angles())
                                + ". Azimuths are compass bearings: east 90, west 270.")
                .fixedBy(Fixes.turning(Map.of(one.column(), two.plane(), two.column(), one.plane())));
    }

    private Finding orientation(String name, Fit best) {
        StudyPlane stated = stated(name);
        double[] readings = readings(name);
        // A mount seldom changes its tilt, so the simpler explanations are preferred where they are as good.
        Fit chosen = Stream.of(
                        new Plane(0, stated.plane().azimuthDeg()),
                        new Plane(stated.plane().tiltDeg(), best.plane().azimuthDeg()))
                .map(plane -> fit.at(readings, plane, best.gain() != 1))
                .filter(simpler ->
                        !isMuchBetter(best, simpler) && turn(simpler.plane(), best.plane()) < 2 * LEAST_TURN_DEG)
                .findFirst()
                .orElse(best);
        String angles = new StudyPlane(name, chosen.plane()).angles();
        return new Finding(
                        Finding.Kind.PLANE_ORIENTATION,
                        List.of(name),
                        name + " reads like "
                                + (chosen.plane().tiltDeg() == 0 ? "a sensor lying flat" : "the plane " + angles)
                                + ", not like "
                                + stated.angles() + ": the model's mean error falls from "
                                + Math.round(100
                                        * fit.at(readings, stated.plane(), chosen.gain() != 1)
                                                .error())
                                + " % to " + Math.round(100 * chosen.error()) + " %.",
                        turn(stated.plane(), chosen.plane()),
                        "deg",
                        "Check the mount, and what may shade it. If it does face that way, give "
                                + Study.PLANES.as(name + ":" + angles) + ".")
                .fixedBy(Fixes.turning(Map.of(stated.column(), chosen.plane())));
    }

    private List<Finding> gains(List<String> names) {
        Map<String, Plane> sound = new LinkedHashMap<>();
        names.forEach(name -> sound.put(name, stated(name).plane()));
        return new PlaneGains(sample, fit, sound).run();
    }

    private Optional<Fit> otherOrientation(String name) {
        double[] readings = readings(name);
        Plane plane = stated(name).plane();
        Fit stated = fit.at(readings, plane);
        if (fit.sunny(readings) < LEAST_SUNNY) {
            return Optional.empty();
        }
        Fit best = stated.error() > 2 * LEAST_ERROR_REMOVED ? fit.best(readings, plane) : stated;
        // Only the beam tells where a plane faces; in the shade the model's own error would pass for a turn.
        if (fit.sunlit(plane) + fit.sunlit(best.plane()) < LEAST_SUNLIT) {
            return Optional.empty();
        }
        boolean brief = sample.days() < FEW_DAYS;
        boolean believable = !brief || Math.abs(best.gain() - 1) < PlaneGains.SUNLIT_TOLERANCE;
        double leastTurn = brief ? 3 * LEAST_TURN_DEG : LEAST_TURN_DEG;
        if (turn(plane, best.plane()) >= leastTurn && believable && isMuchBetter(best, stated)) {
            return Optional.of(best);
        }
        if (Math.abs(stated.gain() - 1) < PlaneGains.SUNLIT_TOLERANCE) {
            return Optional.empty();
        }
        // Near an equinox a tilt towards the equator only scales the day's course, as a gain does. The tilt wins
        // if it fits better, or if it is that of a sensor lying flat.
        Fit tilted = fit.bestTilt(readings, plane.azimuthDeg());
        boolean flat = tilted.plane().tiltDeg() == 0 && !isMuchBetter(stated, tilted);
        boolean wins = flat || !brief && tilted.error() < (1 - LEAST_IMPROVEMENT / 3) * stated.error();
        return wins && turn(plane, tilted.plane()) >= 2 * LEAST_TURN_DEG ? Optional.of(tilted) : Optional.empty();
    }
}
