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
        return floor + c * Math.exp(d * patch.fromSunRad()) + e * patch.cosFromSun() * patch.cosFromSun();
    }
}
