package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Koronakis (1986): Rd = (2 + cos b) / 3, for tilts up to 90 degrees. */
public final class Koronakis implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> Parts.ofDhi(sky, (2 + plane.tilt().cos()) / 3, 0, 0);
    }

    @Override
    public Shape shape() {
        return Shape.TILT_ONLY;
    }
}
