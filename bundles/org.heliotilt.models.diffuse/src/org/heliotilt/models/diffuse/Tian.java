package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Tian et al. (2001): Rd = 1 - b / pi. */
public final class Tian implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> Parts.ofDhi(sky, 1 - plane.tilt().radians() / Math.PI, 0, 0);
    }

    @Override
    public Shape shape() {
        return Shape.TILT_ONLY;
    }
}
