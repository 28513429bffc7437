package org.heliotilt.analysis.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.models.decomposition.ErbsDriesse;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.station.sky.PlaneView;

/**
 * Runs Erbs-Driesse and Perez-Driesse backwards, after Driesse, Jensen and Perez (2024).
 *
 * <p>Our addition: every sky that fits is found, where the paper leaves the choice among them open.
 */
public final class ReverseChain {
    private static final int STEPS = 200;
    private static final double PRECISION = 0.001;

    private final DecompositionModel decomposition = new ErbsDriesse();
    private final DiffuseModel diffuse = new PerezDriesse();
    private final Function<Sky, PlaneView> sensor;

    /** Takes what places the sensor under a sky. */
    public ReverseChain(Function<Sky, PlaneView> sensor) {
        this.sensor = sensor;
    }

    /** The skies that put this much light on the plane, the darkest first. The GHI of {@code record} plays no part. */
    public List<Irradiance> skies(double tilted, Reading record, double albedo, GroundModel ground) {
        if (tilted <= 0) {
            return List.of(new Irradiance(0, 0, 0));
        }
        Sun sun = record.sun();
        double step = Math.max(10, 1.25 * sun.extraterrestrial() * sun.cosZenith()) / STEPS;
        DoublePredicate enough = ghi -> {
            Sky sky = new Sky(sun, uncapped(ghi, record), albedo, ground);
            return sensor.apply(sky).read(diffuse).global() >= tilted;
        };
        List<Irradiance> skies = new ArrayList<>();
        boolean before = false;
        for (int i = 1; i <= STEPS; i++) {
            if (enough.test(i * step) != before) {
                skies.add(Decomposition.of(
                        decomposition, situation(bisect(enough, (i - 1) * step, i * step, before), record)));
                before = !before;
            }
        }
        return skies;
    }

    /** The angle between the sun and the plane's normal, in degrees. */
    public double incidenceDeg(Sun sun) {
        return Math.toDegrees(
                sensor.apply(new Sky(sun, Irradiance.MISSING, 0)).exposure().incidenceRad());
    }

    /** Without the usual cap on DNI. It would turn the brightest skies diffuse, and so invent one for a plane in shade. */
    private Irradiance uncapped(double ghi, Reading record) {
        Sun sun = record.sun();
        if (sun.zenithDeg() > Decomposition.HIGHEST_ZENITH_DEG) {
            return new Irradiance(ghi, 0, ghi);
        }
        double dhi = ghi * decomposition.diffuseFraction(situation(ghi, record));
        return new Irradiance(ghi, (ghi - dhi) / sun.cosZenith(), dhi);
    }

    /** Erbs-Driesse looks at neither the neighbours nor the step. */
    private static Situation situation(double ghi, Reading record) {
        return Situation.alone(
                new Reading(record.moment(), ghi, record.extraterrestrialGhi(), Double.NaN, record.weather()), 60);
    }

    private static double bisect(DoublePredicate enough, double from, double to, boolean atFrom) {
        double low = from;
        double high = to;
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (enough.test(middle) == atFrom) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
