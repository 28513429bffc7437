package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyRadiance;

/**
 * The all-sky model of Igawa, Koga, Matsuzawa and Nakamura (2004): the CIE's form, driven by one sky index S = Kc +
 * sqrt(Cle). The limits on Kc, m and S come from a public program, and may be its own.
 */
public final class Igawa2004 implements RadianceModel {
    @Override
    public SkyRadiance radiance(Sky sky) {
        double m = Math.min(20, sky.airMass());
        double cloudless = 0.01299 + m * (0.07698 + m * (-0.003857 + m * (0.0001054 - 0.000001031 * m)));
        double s = Math.min(
                2, Math.min(1, clearSkyIndex(sky, 0.0675)) + Math.sqrt((1 - sky.diffuseFraction()) / (1 - cloudless)));
        return GradedSky.standard(
                4.5 / (1 + 0.15 * Math.exp(3.4 * s)) - 1.04,
                -1 / (1 + 0.17 * Math.exp(1.3 * s)) - 0.05,
                1.77 * Math.pow(1.22 * s, 3.56) * Math.exp(0.2 * s) * Math.pow(2.1 - s, 0.8),
                -3.05 / (1 + 10.6 * Math.exp(-3.4 * s)),
                0.48 / (1 + 245 * Math.exp(-4.13 * s)));
    }

    /** Kc = G / (0.84 E0 / m exp(-extinction m)). */
    static double clearSkyIndex(Sky sky, double extinction) {
        double m = sky.airMass();
        return sky.ghi() / (0.84 * sky.sun().extraterrestrial() / m * Math.exp(-extinction * m));
    }
}
