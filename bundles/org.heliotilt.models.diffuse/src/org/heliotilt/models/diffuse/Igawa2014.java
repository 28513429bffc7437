package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyRadiance;

/**
 * The improved all-sky model of Igawa (2014): the CIE's form, with each parameter p = k1 + k2 U + k5 W + k8 U W, where U
 * and W are bell curves in the clear-sky index Kc and the cloudless index Cle.
 *
 * <p>The coefficients and the limits of 1.2 are those of the package solrad. Our addition: Cle is 0 with the sun so low
 * that the cloudless sky is all diffuse.
 */
public final class Igawa2014 implements RadianceModel {
    private static final double[] A = {-1.0193, -0.0955, -0.0823, 0.4530, -0.1294, -0.2876, 0.3169, 6.4046};
    private static final double[] B = {-0.3646, 0.8806, 1.6503, 0.3319, -0.6525, -0.2681, 0.5434, -12.3328};
    private static final double[] C = {-3.3246, 1.8413, 0.8436, 0.3009, 8.3642, 0.8183, 0.5424, 9.1901};
    private static final double[] D = {-3.8472, 2.1573, -0.5050, 0.6257, 61.0275, -3.2725, 1.2096, 31.1039};
    private static final double[] E = {-0.6370, 0.5995, 1.0259, 1.3334, -0.0022, 1.0765, 0.7066, 0.5187};
    private static final double HIGHEST_INDEX = 1.2;

    @Override
    public SkyRadiance radiance(Sky sky) {
        double h = Math.PI / 2 - sky.zenithRad();
        double cloudless = 0.08302 + 0.5358 * Math.exp(-17.3 * h) + 0.3818 * Math.exp(-3.2899 * h);
        double kc = Math.min(HIGHEST_INDEX, Igawa2004.clearSkyIndex(sky, 0.054));
        double cle = cloudless >= 1 ? 0 : Math.min(HIGHEST_INDEX, (1 - sky.diffuseFraction()) / (1 - cloudless));
        return GradedSky.standard(
                parameter(A, kc, cle),
                Math.min(0, parameter(B, kc, cle)),
                Math.max(0, parameter(C, kc, cle)),
                parameter(D, kc, cle),
                Math.max(0, parameter(E, kc, cle)));
    }

    private static double parameter(double[] k, double kc, double cle) {
        double u = bell((kc - k[2]) / k[3]);
        double w = bell((cle - k[5]) / k[6]);
        return k[0] + k[1] * u + k[4] * w + k[7] * u * w;
    }

    private static double bell(double x) {
        return Math.exp(-x * x / 2);
    }
}
