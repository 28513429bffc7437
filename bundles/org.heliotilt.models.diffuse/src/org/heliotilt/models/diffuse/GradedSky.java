package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.SkyPatch;
import org.heliotilt.core.diffuse.SkyRadiance;

/**
 * The form that Perez, Igawa and the CIE share: a gradation from zenith to horizon, times an indicatrix around the sun.
 *
 * <p>L = (1 + a exp(b / cos t)) (floor + c exp(d x) + e cos(x)^2)
 *
 * @param leastCosine where cos t stops
 */
record GradedSky(double a, double b, double c, double d, double e, double floor, double leastCosine)
        implements SkyRadiance {
    /** The CIE's, whose indicatrix is 1 at right angles to the sun. */
    static GradedSky standard(double a, double b, double c, double d, double e) {
        return new GradedSky(a, b, c, d, e, 1 - c * Math.exp(d * Math.PI / 2), Double.MIN_NORMAL);
    }

    @Override
    public double of(SkyPatch patch) {
        return gradation(patch.cosZenith()) * indicatrix(patch);
    }

    @Override
    public SkyRadiance around(double cosZenith) {
        double gradation = gradation(cosZenith);
        return patch -> gradation * indicatrix(patch);
    }

    private double gradation(double cosZenith) {
        return 1 + a * Math.exp(b / Math.max(cosZenith, leastCosine));
    }

    private double indicatrix(SkyPatch patch) {
        return floor + c * decay(d * patch.fromSunRad()) + e * patch.cosFromSun() * patch.cosFromSun();
    }

    /** The exponential to within 1e-9, as the 32nd power of a short series. Unlike the library's, it is inlined into the sum over a ring. */
    private static double decay(double x) {
        if (x > 0 || x < -32) {
            return Math.exp(x);
        }
        double t = x / 32;
        double t2 = t * t;
        double power =
                1 + t + t2 * (1.0 / 2 + t * (1.0 / 6)) + t2 * t2 * (1.0 / 24 + t * (1.0 / 120) + t2 * (1.0 / 720));
        power *= power;
        power *= power;
        power *= power;
        power *= power;
        return power * power;
    }
}
