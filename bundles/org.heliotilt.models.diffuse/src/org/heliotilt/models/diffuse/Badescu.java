package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Badescu (2002): Rd = (3 + cos 2b) / 4, which is 1 - sin(b)^2 / 2, for tilts up to 90 degrees. */
public final class Badescu implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> Parts.ofDhi(sky, 1 - plane.tilt().sin() * plane.tilt().sin() / 2, 0, 0);
    }

    @Override
    public Shape shape() {
        return Shape.TILT_ONLY;
    }
}
