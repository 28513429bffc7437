package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Hay (1979) and Hay and Davies (1980): Rd = (1 - A) V + A rb, with A = N / E0. */
public final class HayDavies implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double a = sky.anisotropyIndex();
        return plane -> Parts.ofDhi(sky, (1 - a) * plane.skyView(), a * plane.beamRatio(), 0);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
