package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;

/** Finds the orientation and gain that explain a plane's readings best, by a diffuse model on the sample's skies. */
final class PlaneFit {
    private static final int MOST_SKIES = 400;
    private static final double HIGHEST_ZENITH_DEG = 80;

    /** Skies whose components differ by more than this share cannot be modelled. */
    private static final double CLOSURE_TOLERANCE = 0.15;

    /** With this share of its light from the beam, a plane's reading hardly depends on the model. */
    private static final double BEAM_SHARE = 0.7;

    private static final double COARSE_DEG = 30;

    /**
     * How well a plane explains a column.
     *
     * @param gain the readings over the model
     * @param error the mean absolute error after that gain, as a share of the mean reading
     */
    record Fit(Plane plane, double gain, double error) {}

    private record Moment(int block, Sky sky, Transposition light) {}

    private final List<Moment> moments = new ArrayList<>();
    private final Map<Plane, double[]> modelled = new HashMap<>();

    PlaneFit(Sample sample, DiffuseModel model, double albedo) {
        double[] ghi = sample.values(Sample.GHI);
        double[] dni = sample.values(Sample.DNI);
        double[] dhi = sample.values(Sample.DHI);
        Sun[] suns = sample.suns();
        int[] lit = IntStream.range(0, ghi.length)
                .filter(block -> suns[block].zenithDeg() < HIGHEST_ZENITH_DEG && ghi[block] > 30)
                .toArray();
        int count = Math.min(MOST_SKIES, lit.length);
        for (int i = 0; i < count; i++) {
            // The golden ratio spreads the picks over all hours, where a fixed stride might keep meeting the same ones.
            int block = lit[count == lit.length ? i : (int) (i * 0.6180339887 % 1 * lit.length)];
            components(suns[block], ghi[block], dni[block], dhi[block]).ifPresent(light -> {
                Sky sky = new Sky(suns[block], light, albedo);
                moments.add(new Moment(block, sky, new Transposition(model, sky)));
            });
        }
    }

    private static Optional<Irradiance> components(Sun sun, double ghi, double dni, double dhi) {
        double cos = sun.cosZenith();
        boolean unshaded = dhi > 0.85 * ghi && dni * cos > 0.3 * ghi;
        double diffuse = Double.isNaN(dhi) || unshaded ? ghi - dni * cos : Math.min(dhi, ghi);
        double beam = Double.isNaN(dni) ? (ghi - diffuse) / cos : dni;
        boolean trackerOff = diffuse > 0.95 * ghi && ghi > 0.6 * sun.extraterrestrial() * cos;
        boolean sound = diffuse > 0
                && !trackerOff
                && beam < sun.extraterrestrial()
                && Math.abs(diffuse + beam * cos - ghi) < CLOSURE_TOLERANCE * ghi;
        return sound ? Optional.of(new Irradiance(ghi, beam, diffuse)) : Optional.empty();
    }

    /** A column's readings under the chosen skies. */
    double[] readings(double[] blocks) {
        return moments.stream().mapToDouble(moment -> blocks[moment.block()]).toArray();
    }

    /** The number of readings taken while the sun shone. */
    long sunny(double[] readings) {
        return IntStream.range(0, readings.length)
                .filter(i -> readings[i] > 0 && moments.get(i).sky().dni() > 200)
                .count();
    }

    /** The number of skies under which the beam on a plane is over half of DHI. */
    long sunlit(Plane plane) {
        Surface surface = new Surface(plane);
        return moments.stream()
                .filter(moment ->
                        surface.under(moment.sky()).beam() > moment.sky().dhi() / 2)
                .count();
    }

    /** The readings over the model, under overcast skies or while the sun shines on the plane. */
    Tally ratios(double[] readings, Plane plane, boolean overcast) {
        double[] model = model(plane);
        Surface surface = new Surface(plane);
        Tally ratios = new Tally();
        for (int i = 0; i < readings.length; i++) {
            Sky sky = moments.get(i).sky();
            if (overcast ? sky.diffuseFraction() > 0.95 : surface.under(sky).beam() > BEAM_SHARE * model[i]) {
                ratios.add(readings[i] / model[i]);
            }
        }
        return ratios;
    }

    Fit at(double[] readings, Plane plane) {
        return at(readings, plane, true);
    }

    /** The tilt that explains the readings best if the azimuth and the calibration are right. */
    Fit bestTilt(double[] readings, double azimuthDeg) {
        return IntStream.rangeClosed(0, 36)
                .mapToObj(i -> at(readings, new Plane(i * 5, azimuthDeg), false))
                .reduce(PlaneFit::better)
                .orElseThrow();
    }

    Fit at(double[] readings, Plane plane, boolean freeGain) {
        double[] model = model(plane);
        double measured = 0;
        double expected = 0;
        for (int i = 0; i < readings.length; i++) {
            if (!Double.isNaN(readings[i])) {
                measured += readings[i];
                expected += model[i];
            }
        }
        double gain = freeGain ? measured / expected : 1;
        double error = 0;
        for (int i = 0; i < readings.length; i++) {
            error += Double.isNaN(readings[i]) ? 0 : Math.abs(readings[i] - gain * model[i]);
        }
        return new Fit(plane, gain, error / measured);
    }

    /** The best fit to the degree: a coarse grid, then steps that halve. */
    Fit best(double[] readings, Plane stated) {
        Fit best = at(readings, stated);
        for (double tilt = COARSE_DEG; tilt <= 90; tilt += COARSE_DEG) {
            for (double azimuth = 0; azimuth < 360; azimuth += COARSE_DEG) {
                best = better(best, at(readings, new Plane(tilt, azimuth)));
            }
        }
        for (int step = 16; step >= 1; ) {
            Fit next = best;
            for (int way : new int[] {-step, step}) {
                double tilt = Math.rint(best.plane().tiltDeg());
                double azimuth = Math.rint(best.plane().azimuthDeg());
                next = better(
                        next,
                        at(
                                readings,
                                Plane.facing(
                                        Math.min(180, Math.abs(tilt + way)),
                                        tilt + way < 0 ? azimuth + 180 : azimuth)));
                next = better(next, at(readings, Plane.facing(tilt, azimuth + way)));
            }
            step = next == best ? step / 2 : step;
            best = next;
        }
        return best;
    }

    private static Fit better(Fit one, Fit other) {
        return other.error() < one.error() ? other : one;
    }

    private double[] model(Plane plane) {
        return modelled.computeIfAbsent(plane, key -> {
            Surface surface = new Surface(plane);
            double[] global = new double[moments.size()];
            for (int i = 0; i < global.length; i++) {
                global[i] = moments.get(i)
                        .light()
                        .on(surface.under(moments.get(i).sky()))
                        .global();
            }
            return global;
        });
    }
}
