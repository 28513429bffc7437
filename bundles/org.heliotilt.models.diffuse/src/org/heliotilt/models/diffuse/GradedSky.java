package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.SkyPatch;
import org.heliotilt.core.diffuse.SkyRadiance;
import org.heliotilt.core.model.Angles;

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
        double exponent = d * patch.fromSunRad();
        double decay = isShort(exponent) ? power(root(exponent)) : Math.exp(exponent);
        return gradation(patch.cosZenith()) * indicatrix(decay, patch.cosFromSun());
    }

    @Override
    public double[] ofRings(double[] cosZenith, double[] cosFromSun) {
        if (!isShort(d * Math.PI)) {
            return SkyRadiance.super.ofRings(cosZenith, cosFromSun);
        }
        double[] values = Angles.acos(cosFromSun);
        for (int i = 0; i < values.length; i++) {
            values[i] = root(d * values[i]);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = indicatrix(power(values[i]), cosFromSun[i]);
        }
        int patches = values.length / cosZenith.length;
        for (int ring = 0; ring < cosZenith.length; ring++) {
            double gradation = gradation(cosZenith[ring]);
            for (int i = ring * patches; i < (ring + 1) * patches; i++) {
                values[i] *= gradation;
            }
        }
        return values;
    }

    private double gradation(double cosZenith) {
        return 1 + a * Math.exp(b / Math.max(cosZenith, leastCosine));
    }

    /** Takes exp(d x). */
    private double indicatrix(double decay, double cosFromSun) {
        return floor + c * decay + e * cosFromSun * cosFromSun;
    }

    /** Here the exponential is, to within 1e-9, the 32nd power of a short series. Unlike the library's, that can run on several patches at once. */
    private static boolean isShort(double exponent) {
        return exponent <= 0 && exponent >= -32;
    }

    private static double root(double exponent) {
        double t = exponent / 32;
        double t2 = t * t;
        return 1 + t + t2 * (1.0 / 2 + t * (1.0 / 6)) + t2 * t2 * (1.0 / 24 + t * (1.0 / 120) + t2 * (1.0 / 720));
    }

    private static double power(double root) {
        double power = root * root;
        power *= power;
        power *= power;
        power *= power;
        return power * power;
    }
}
