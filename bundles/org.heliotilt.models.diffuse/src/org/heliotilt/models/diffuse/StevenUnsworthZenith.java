package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Steven and Unsworth (1979) with S and q from the nearest of the four zenith angles at which they were fitted.
 *
 * <p>Our rule: half way between two of them the smaller angle holds.
 */
public final class StevenUnsworthZenith implements DiffuseModel {
    private static final double[] UPPER_EDGES_DEG = {40, 50, 60};
    private static final double[] SHARES = {0.63, 0.60, 0.53, 0.46};
    private static final double[] INDICES = {-1.04, -1.00, -0.90, -0.85};

    /** Keeps rounding from pushing an angle that lies on an edge into the next row. */
    private static final double TIE_DEG = 1e-9;

    @Override
    public SkyDome under(Sky sky) {
        int row = 0;
        while (row < UPPER_EDGES_DEG.length && sky.zenithDeg() > UPPER_EDGES_DEG[row] + TIE_DEG) {
            row++;
        }
        return StevenUnsworth.cloudless(sky, SHARES[row], INDICES[row]);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
