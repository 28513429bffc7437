package org.heliotilt.station.findings;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.Orientation;
import org.heliotilt.station.findings.Skies.Moment;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/** Finds the mount and gain that explain one plane's readings best, by a diffuse model under some skies. */
final class PlaneFit {

    /** With this share of its light from the beam, a plane's reading hardly depends on the model. */
    private static final double BEAM_SHARE = 0.7;

    private static final double COARSE_DEG = 30;

    /** Another explanation must remove this share of the error, and this share of the mean reading. */
    static final double LEAST_IMPROVEMENT = 0.3;

    static final double LEAST_ERROR_REMOVED = 0.015;

    /**
     * How well a mount explains the readings.
     *
     * @param gain the readings over the model
     * @param error the mean absolute error after that gain, as a share of the mean reading
     */
    record Fit(Mount mount, double gain, double error) {

        /** Of a fixed mount. */
        Plane plane() {
            return new StudyPlane("", mount).plane();
        }

        boolean isMuchBetterThan(Fit other) {
            return error < (1 - LEAST_IMPROVEMENT) * other.error && other.error - error > LEAST_ERROR_REMOVED;
        }

        /** The better of two; this one where they are equal. */
        Fit or(Fit other) {
            return other.error < error ? other : this;
        }

        long percent() {
            return Math.round(100 * error);
        }
    }

    private final Skies skies;
    private final String name;
    private final PlaneSensor sensor;
    private final List<Moment> moments;
    private final double[] readings;
    private final Map<Mount, double[]> modelled = new IdentityHashMap<>();
    private final Map<Boolean, Fit> searched = new HashMap<>();

    /** Takes the name of the plane's column in the sample. */
    PlaneFit(Skies skies, String name, StudyPlane declared) {
        this.skies = skies;
        this.name = name;
        this.sensor = skies.data().sensor(declared);
        this.moments = skies.moments().stream()
                .filter(moment -> sensor.isKnown(moment.record())
                        && !Double.isNaN(moment.values().applyAsDouble(name)))
                .toList();
        this.readings = moments.stream()
                .mapToDouble(moment -> moment.values().applyAsDouble(name))
                .toArray();
    }

    /** The same readings, taken for those of another sensor. */
    PlaneFit as(StudyPlane other) {
        return new PlaneFit(skies, name, other);
    }

    String name() {
        return name;
    }

    StudyPlane declared() {
        return sensor.declared();
    }

    /** Those at which the plane has a reading. */
    List<Moment> moments() {
        return moments;
    }

    double reading(int moment) {
        return readings[moment];
    }

    /** The number of readings taken while the sun shone. */
    long sunny() {
        return IntStream.range(0, readings.length)
                .filter(i -> readings[i] > 0 && moments.get(i).sky().dni() > 200)
                .count();
    }

    /** The number of skies under which the beam on a mount is over half of DHI. */
    long sunlit(Mount mount) {
        return views(mount).stream()
                .filter(view -> view.beam() > view.exposure().sky().dhi() / 2)
                .count();
    }

    /** The readings over the model, under overcast skies or while the sun shines on the plane. */
    Tally ratios(boolean overcast) {
        double[] model = model(declared().mount());
        List<PlaneView> views = views(declared().mount());
        Tally ratios = new Tally();
        for (int i = 0; i < readings.length; i++) {
            if (overcast
                    ? moments.get(i).sky().diffuseFraction() > 0.95
                    : views.get(i).beam() > BEAM_SHARE * model[i]) {
                ratios.add(readings[i] / model[i]);
            }
        }
        return ratios;
    }

    /** As the study has it, with a free gain. */
    Fit stated() {
        return at(declared().mount(), true);
    }

    Fit at(Plane plane, boolean freeGain) {
        return at(new Mount.Fixed(plane), freeGain);
    }

    Fit at(Mount mount, boolean freeGain) {
        double[] model = model(mount);
        double measured = 0;
        double expected = 0;
        for (int i = 0; i < readings.length; i++) {
            measured += readings[i];
            expected += model[i];
        }
        double gain = freeGain ? measured / expected : 1;
        double error = 0;
        for (int i = 0; i < readings.length; i++) {
            error += Math.abs(readings[i] - gain * model[i]);
        }
        return new Fit(mount, gain, error / measured);
    }

    /** The tilt that explains the readings best if the azimuth and the calibration are right. */
    Fit bestTilt(double azimuthDeg) {
        return IntStream.rangeClosed(0, 36)
                .mapToObj(i -> at(new Plane(i * 5, azimuthDeg), false))
                .reduce(Fit::or)
                .orElseThrow();
    }

    /** The best fixed plane to the degree. */
    Fit best(boolean freeGain) {
        return searched.computeIfAbsent(freeGain, this::search);
    }

    /** A coarse grid, then steps that halve. */
    private Fit search(boolean freeGain) {
        Fit best = at(declared().moves() ? new Plane(0, 180) : declared().plane(), freeGain);
        for (double tilt = COARSE_DEG; tilt <= 90; tilt += COARSE_DEG) {
            for (double azimuth = 0; azimuth < 360; azimuth += COARSE_DEG) {
                best = best.or(at(new Plane(tilt, azimuth), freeGain));
            }
        }
        for (int step = 16; step >= 1; ) {
            Fit next = best;
            for (int way : new int[] {-step, step}) {
                double tilt = Math.rint(best.plane().tiltDeg());
                double azimuth = Math.rint(best.plane().azimuthDeg());
                Plane tilted =
                        Plane.facing(Math.min(180, Math.abs(tilt + way)), tilt + way < 0 ? azimuth + 180 : azimuth);
                next = next.or(at(tilted, freeGain)).or(at(Plane.facing(tilt, azimuth + way), freeGain));
            }
            step = next == best ? step / 2 : step;
            best = next;
        }
        return best;
    }

    /** The sensor on a mount at each moment. A tracker follows the sample's sun, whose clock is mended. */
    List<PlaneView> views(Mount mount) {
        return moments.stream().map(view(mount)).toList();
    }

    private Function<Moment, PlaneView> view(Mount mount) {
        Function<Moment, Surface> surfaces =
                switch (mount) {
                    case Mount.Fixed fixed -> {
                        Surface surface = new Surface(fixed.plane());
                        yield moment -> surface;
                    }
                    case Mount.SingleAxis axis ->
                        moment -> new Surface(
                                Orientation.turned(axis, moment.sky().sun()));
                    case Mount.TwoAxis twoAxis ->
                        moment -> new Surface(Orientation.facing(moment.sky().sun()));
                    case Mount.Logged logged -> moment -> sensor.orientation().at(moment.record());
                };
        return moment -> sensor.at(moment.record(), moment.sky(), surfaces.apply(moment));
    }

    /** What the sensor would read on a mount at each moment. */
    double[] model(Mount mount) {
        return modelled.computeIfAbsent(mount, key -> {
            Function<Moment, PlaneView> view = view(mount);
            double[] model = new double[readings.length];
            for (int i = 0; i < model.length; i++) {
                model[i] = skies.modelled(moments.get(i), view.apply(moments.get(i)));
            }
            return model;
        });
    }
}
