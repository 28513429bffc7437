package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Muneer's model as shortened by Ranalli, Caccese and Fox: the sunlit case for southern Europe at all times, with the
 * cosine of incidence unclipped, and Page's (2003) formula at low sun.
 *
 * <p>A shaded wall can get no light at all. The form serves only to reproduce their tables.
 */
public final class MuneerRanalli implements DiffuseModel {
    private static final double LOW_SUN_DEG = 5.7;

    @Override
    public SkyDome under(Sky sky) {
        double a = sky.anisotropyIndex();
        if (sky.sun().elevationDeg() < LOW_SUN_DEG) {
            return TempsCoulson.brightened(sky, a);
        }
        double horizon = Muneer.Region.SOUTHERN_EUROPE.horizonWeight(a);
        return plane -> Parts.ofDhi(
                sky,
                (1 - a) * plane.skyView(),
                a * plane.cosIncidence() / sky.cosZenith(),
                horizon * plane.tilt().radianceTerm());
    }
}
