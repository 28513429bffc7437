package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Steven and Unsworth (1979), for cloudless skies: Rd = (1 - S) (V + n(q) T) + S rb85, with S = 0.51, q = -0.87.
 *
 * <p>Many papers drop the factor (1 - S), which gives a flat plane 1.51 times DHI. Our addition: S does not fade at
 * low sun, so the beam ratio stops at a zenith angle of 85 degrees.
 */
public final class StevenUnsworth implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return cloudless(sky, 0.51, -0.87);
    }

    /** The sky for a circumsolar share S and a radiance distribution index q. */
    static SkyDome cloudless(Sky sky, double share, double index) {
        double horizon = (1 - share) * Radiance.weight(index);
        return plane -> Parts.ofDhi(
                sky,
                (1 - share) * plane.skyView(),
                share * plane.beamRatio85(),
                horizon * plane.tilt().radianceTerm());
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
