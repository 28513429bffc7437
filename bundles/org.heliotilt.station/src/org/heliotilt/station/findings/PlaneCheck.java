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
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.PlaneFit.Fit;

/** Finds planes that face elsewhere than is said, or have changed places, and passes the others on to have their gains checked. */
final class PlaneCheck {
    private static final int LEAST_SUNNY = 15;
    private static final int LEAST_SUNLIT = 5;

    /** A smaller turn is within what the choice of diffuse model and albedo causes. */
    private static final double LEAST_TURN_DEG = 5;

    /** Over fewer days the errors of the model do not average out, so the turn must be larger and need no gain. */
    private static final int FEW_DAYS = 10;

    private final Sample sample;
    private final Map<String, PlaneFit> planes = new LinkedHashMap<>();

    private PlaneCheck(Sample sample, List<PlaneFit> fits) {
        this.sample = sample;
        fits.forEach(fit -> planes.put(fit.name(), fit));
    }

    /** All findings on the measured planes. The ground comes first, since it would pass for turns and gains. */
    static List<Finding> run(Sample sample, Dataset declared, DiffuseModel model) {
        List<Finding> findings = new ArrayList<>(AlbedoCheck.run(sample, declared, model));
        Dataset data = declared;
        for (Finding finding : findings) {
            data = data.under(finding.fix().orElseThrow().apply(data.study()));
        }
        Skies skies = Skies.sampled(sample, data, model);
        List<PlaneFit> rest = new ArrayList<>();
        for (MeasuredPlane plane : data.planes()) {
            PlaneFit fit = new PlaneFit(skies, plane.name(), plane.declared());
            Optional<Finding> found = fit.sunny() < LEAST_SUNNY
                    ? Optional.empty()
                    : MountCheck.run(fit).or(() -> CellCheck.run(fit));
            found.ifPresentOrElse(findings::add, () -> rest.add(fit));
        }
        findings.addAll(new PlaneCheck(sample, rest).turnsAndGains());
        return findings;
    }

    private List<Finding> turnsAndGains() {
        Map<String, Fit> turned = new LinkedHashMap<>();
        planes.forEach((name, fit) -> otherOrientation(fit).ifPresent(best -> turned.put(name, best)));
        List<Finding> findings = new PlaneGains(
                        sample,
                        planes.values().stream()
                                .filter(fit -> !turned.containsKey(fit.name()))
                                .toList())
                .run();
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

    private PlaneFit fit(String name) {
        return Objects.requireNonNull(planes.get(name));
    }

    private StudyPlane stated(String name) {
        return fit(name).declared();
    }

    private boolean fitsPlaceOf(String name, String other, Map<String, Fit> turned) {
        return !Objects.requireNonNull(turned.get(name))
                .isMuchBetterThan(fit(name).at(stated(other).plane(), true));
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
        PlaneFit fit = fit(name);
        // A mount seldom changes its tilt, so the simpler explanations are preferred where they are as good.
        Fit chosen = Stream.of(
                        new Plane(0, stated.plane().azimuthDeg()),
                        new Plane(stated.plane().tiltDeg(), best.plane().azimuthDeg()))
                .map(plane -> fit.at(plane, best.gain() != 1))
                .filter(simpler ->
                        !best.isMuchBetterThan(simpler) && turn(simpler.plane(), best.plane()) < 2 * LEAST_TURN_DEG)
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
                                        * fit.at(stated.plane(), chosen.gain() != 1)
                                                .error())
                                + " % to " + Math.round(100 * chosen.error()) + " %.",
                        turn(stated.plane(), chosen.plane()),
                        "deg",
                        "Check the mount, and what may shade it. If it does face that way, give "
                                + Study.PLANES.as(name + ":" + angles) + ".")
                .fixedBy(Fixes.turning(Map.of(stated.column(), chosen.plane())));
    }

    private Optional<Fit> otherOrientation(PlaneFit fit) {
        if (fit.declared().moves() || fit.sunny() < LEAST_SUNNY) {
            return Optional.empty();
        }
        Plane plane = fit.declared().plane();
        Fit stated = fit.stated();
        Fit best = stated.error() > 2 * PlaneFit.LEAST_ERROR_REMOVED ? fit.best(true) : stated;
        // Only the beam tells where a plane faces; in the shade the model's own error would pass for a turn.
        if (fit.sunlit(stated.mount()) + fit.sunlit(best.mount()) < LEAST_SUNLIT) {
            return Optional.empty();
        }
        boolean brief = sample.days() < FEW_DAYS;
        // In a single day, the clouds on one side of the sky can favour another plane, but not by this much.
        boolean decisive = sample.leeway() == 1 || best.error() < 0.4 * stated.error();
        boolean believable = !brief || decisive && Math.abs(best.gain() - 1) < PlaneGains.SUNLIT_TOLERANCE;
        double leastTurn = brief ? 3 * LEAST_TURN_DEG : LEAST_TURN_DEG;
        if (turn(plane, best.plane()) >= leastTurn && believable && best.isMuchBetterThan(stated)) {
            return Optional.of(best);
        }
        if (Math.abs(stated.gain() - 1) < PlaneGains.SUNLIT_TOLERANCE) {
            return Optional.empty();
        }
        // Near an equinox a tilt towards the equator only scales the day's course, as a gain does. The tilt wins
        // if it fits better, or if it is that of a sensor lying flat.
        Fit tilted = fit.bestTilt(plane.azimuthDeg());
        boolean flat = tilted.plane().tiltDeg() == 0 && !stated.isMuchBetterThan(tilted);
        boolean wins = flat || !brief && tilted.error() < (1 - PlaneFit.LEAST_IMPROVEMENT / 3) * stated.error();
        return wins && turn(plane, tilted.plane()) >= 2 * LEAST_TURN_DEG ? Optional.of(tilted) : Optional.empty();
    }
}
