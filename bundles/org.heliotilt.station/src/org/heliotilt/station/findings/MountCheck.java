package org.heliotilt.station.findings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.findings.PlaneFit.Fit;

/** Finds a plane that follows the sun though it is said to be fixed, and a tracker that does not move as is said. */
final class MountCheck {

    /** A tracker whose sensor would be further off than this is no explanation. */
    private static final double GAIN_TOLERANCE = 0.25;

    /** A tracker has more ways to fit than a fixed plane, so it must leave no more than this share of the mean reading. */
    private static final double MOST_ERROR = 0.08;

    /** Against a declared tracker: other settings can make up for this much of the sky model's own error. */
    private static final double LEAST_ERROR_REMOVED = 0.03;

    /** A rounder number is taken where it adds no more than this share to the error. */
    private static final double AS_GOOD = 0.1;

    private static final double[] FIRST_STEPS = {16, 16, 16, 0.16};

    private MountCheck() {}

    static Optional<Finding> run(PlaneFit fit) {
        Fit stated = fit.stated();
        if (!(stated.error() > PlaneFit.LEAST_ERROR_REMOVED)) {
            return Optional.empty();
        }
        Fit fixed = fit.best(true);
        Optional<Fit> tracker = tracker(fit, fixed);
        Fit best = tracker.orElse(fixed);
        boolean differs =
                fit.declared().moves() ? stated.error() - best.error() > LEAST_ERROR_REMOVED : tracker.isPresent();
        return differs && best.isMuchBetterThan(stated) ? Optional.of(finding(fit, stated, best)) : Optional.empty();
    }

    /** The tracker that explains the readings, if one does so much better than the best fixed plane. */
    static Optional<Fit> tracker(PlaneFit fit, Fit fixed) {
        return Optional.of(bestTracker(fit))
                .filter(tracker -> tracker.isMuchBetterThan(fixed)
                        && tracker.error() < MOST_ERROR
                        && Math.abs(tracker.gain() - 1) < GAIN_TOLERANCE);
    }

    private static Finding finding(PlaneFit fit, Fit stated, Fit best) {
        StudyPlane declared = fit.declared();
        return new Finding(
                        Finding.Kind.MOVING_PLANE,
                        List.of(fit.name()),
                        fit.name()
                                + (declared.moves()
                                        ? " does not move as " + declared.angles() + " would."
                                        : " is not fixed: it follows the sun.")
                                + " It reads like a plane " + best.mount().description()
                                + ": the model's mean error falls from "
                                + stated.percent() + " % to " + best.percent() + " %.",
                        100 * (stated.error() - best.error()),
                        "%",
                        (declared.moves()
                                        ? "Check whether the tracker stood still, and look up its settings."
                                        : "Look up the tracker's settings, or its logged angles.")
                                + " Failing that, give "
                                + Study.PLANES.as(
                                        fit.name() + ":" + best.mount().text()) + ".")
                .fixedBy(Fixes.changing(Set.of(declared.column()), plane -> plane.withMount(best.mount())));
    }

    /** The usual kinds of axis first, then steps that halve in each of the four numbers, then rounding. */
    private static Fit bestTracker(PlaneFit fit) {
        Fit best = fit.at(axis(new double[] {0, 90, 60, 0}), true);
        for (double[] tiltAndAzimuth :
                new double[][] {{0, 180}, {0, 135}, {0, 225}, {30, 180}, {30, 0}, {90, 180}, {90, 0}}) {
            for (double[] limitAndCover : new double[][] {{55, 0}, {55, 0.4}, {90, 0}}) {
                best = best.or(fit.at(
                        axis(new double[] {tiltAndAzimuth[0], tiltAndAzimuth[1], limitAndCover[0], limitAndCover[1]}),
                        true));
            }
        }
        Fit twoAxes = fit.at(new Mount.TwoAxis(), true);
        if (best.or(twoAxes).error() > 3 * MOST_ERROR) {
            return best;
        }
        for (int divisor = 1; divisor <= FIRST_STEPS[0]; ) {
            Fit next = best;
            for (int i = 0; i < 2 * FIRST_STEPS.length; i++) {
                double[] numbers = numbers(best);
                numbers[i / 2] += (i % 2 == 0 ? 1 : -1) * FIRST_STEPS[i / 2] / divisor;
                next = next.or(fit.at(axis(numbers), true));
            }
            divisor *= next == best ? 2 : 1;
            best = next;
        }
        double allowed = best.error() * (1 + AS_GOOD);
        return twoAxes.error() <= allowed ? twoAxes : rounded(fit, best, allowed);
    }

    private static Fit rounded(PlaneFit fit, Fit exact, double allowed) {
        double[][] units = {{90, 5}, {90, 5}, {5}, {2, 0.05}};
        Fit best = exact;
        for (int i = 0; i < units.length; i++) {
            for (double unit : units[i]) {
                double[] numbers = numbers(best);
                numbers[i] = unit * Math.rint(numbers[i] / unit);
                Fit rounder = fit.at(axis(numbers), true);
                best = rounder.error() <= allowed ? rounder : best;
            }
        }
        return best;
    }

    private static double[] numbers(Fit fit) {
        Mount.SingleAxis axis = (Mount.SingleAxis) fit.mount();
        return new double[] {axis.axisTiltDeg(), axis.axisAzimuthDeg(), axis.limitDeg(), axis.groundCover()};
    }

    /** A negative tilt lowers the other end of the axis. A level axis is named by its southern end. */
    private static Mount axis(double[] numbers) {
        int azimuth = Math.floorMod(Math.round(numbers[1]) + (numbers[0] < 0 ? 180 : 0), 360);
        return new Mount.SingleAxis(
                Math.min(90, Math.abs(numbers[0])),
                numbers[0] == 0 ? 90 + (azimuth + 90) % 180 : azimuth,
                Math.clamp(numbers[2], 10, 180),
                Math.clamp(Math.round(100 * numbers[3]), 0, 90) / 100.0);
    }
}
