package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Ma and Iqbal (1983): Rd = (1 - kt) V + kt rb85.
 *
 * <p>Our addition: kt does not fade at low sun, so the beam ratio stops at a zenith angle of 85 degrees.
 */
public final class MaIqbal implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double kt = sky.clearnessIndex();
        return plane -> Parts.ofDhi(sky, (1 - kt) * plane.skyView(), kt * plane.beamRatio85(), 0);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
