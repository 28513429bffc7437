package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Bugler (1977) as corrected by Hay and McKay (1985): Dt = (D - 0.05 B) V + 0.05 N c.
 *
 * <p>Our addition: the isotropic part stops at 0.
 */
public final class Bugler implements DiffuseModel {
    /** The light from around the sun, as a share of DNI. */
    static final double CIRCUMSOLAR_SHARE = 0.05;

    @Override
    public SkyDome under(Sky sky) {
        double background = Math.max(0, sky.dhi() - CIRCUMSOLAR_SHARE * sky.horizontalBeam());
        return plane -> new Parts(background * plane.skyView(), CIRCUMSOLAR_SHARE * plane.beam(), 0);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
