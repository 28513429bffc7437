package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyRadiance;

/**
 * Brunger and Hooper (1993): L = a0 + a1 cos t + a2 exp(-a3 x), with coefficients for 48 cells of kd and kt.
 *
 * <p>The table is that of R. Wilson's program skyradiance, with a lost decimal point restored in a3 of the cell (0.25,
 * 0.55). Our addition: a sky takes the filled cell whose centre is nearest, and the first on a tie.
 */
public final class BrungerHooper implements RadianceModel {
    /** A row holds kd, kt and a0 to a3. */
    private static final double[][] CELLS = Tables.read("brunger-hooper-coefficients.csv");

    @Override
    public SkyRadiance radiance(Sky sky) {
        double[] a = nearest(sky.diffuseFraction(), sky.clearnessIndex());
        return patch -> a[2] + a[3] * patch.cosZenith() + a[4] * Math.exp(-a[5] * patch.fromSunRad());
    }

    private static double[] nearest(double kd, double kt) {
        double[] best = CELLS[0];
        double least = Double.POSITIVE_INFINITY;
        for (double[] cell : CELLS) {
            double distance = (cell[0] - kd) * (cell[0] - kd) + (cell[1] - kt) * (cell[1] - kt);
            if (distance < least) {
                least = distance;
                best = cell;
            }
        }
        return best;
    }
}
