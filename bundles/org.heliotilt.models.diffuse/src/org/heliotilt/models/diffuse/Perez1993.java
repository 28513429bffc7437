package org.heliotilt.models.diffuse;

import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyRadiance;

/**
 * The all-weather sky of Perez, Seals and Michalsky (1993): L = (1 + a exp(b / cos t)) (1 + c exp(d x) + e cos(x)^2).
 *
 * <p>The coefficients and the limits on the brightness are those of Radiance's gendaylit. Our addition: where b is
 * positive, which gendaylit refuses, the sky is even.
 */
public final class Perez1993 implements RadianceModel {
    /** A row holds its bin, and four numbers for each of a to e. */
    private static final double[][] BINS = Tables.read("perez-1993-coefficients.csv");

    @Override
    public SkyRadiance radiance(Sky sky) {
        double clearness = sky.perezClearness();
        // A dimmer sky of middling clearness would have negative patches.
        double delta = Math.clamp(sky.perezBrightness(), clearness > 1.065 && clearness < 2.8 ? 0.2 : 0.01, 0.6);
        double z = sky.zenithRad();
        int bin = PerezForm.bin(clearness);
        double[] k = BINS[bin];
        IntToDoubleFunction from = i -> k[i] + k[i + 1] * z + delta * (k[i + 2] + k[i + 3] * z);
        double b = from.applyAsDouble(5);
        double c = bin == 0 ? Math.exp(Math.pow(delta * (k[9] + k[10] * z), k[11])) - k[12] : from.applyAsDouble(9);
        double d = bin == 0 ? -Math.exp(delta * (k[13] + k[14] * z)) + k[15] + delta * k[16] : from.applyAsDouble(13);
        return b > 0 ? patch -> 1 : new GradedSky(from.applyAsDouble(1), b, c, d, from.applyAsDouble(17), 1, 0.01);
    }
}
