package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * David King's unpublished model from Sandia: Dt = D V + G (0.012 z - 0.04) (1 - cos b) / 2, with z in degrees.
 *
 * <p>The second term is the ground, with an albedo that grows with the zenith angle.
 */
public final class King implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double reflected = sky.ghi() * (0.012 * sky.zenithDeg() - 0.04);
        return plane ->
                new Parts(sky.dhi() * plane.skyView() + reflected * plane.tilt().groundView(), 0, 0);
    }

    @Override
    public boolean includesGround() {
        return true;
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
