package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** The isotropic sky of Liu and Jordan (1961): Rd = (1 + cos b) / 2. */
public final class LiuJordan implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> Parts.ofDhi(sky, plane.skyView(), 0, 0);
    }

    @Override
    public Shape shape() {
        return Shape.TILT_ONLY;
    }
}
