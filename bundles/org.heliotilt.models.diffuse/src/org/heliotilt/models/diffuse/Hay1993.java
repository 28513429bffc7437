package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Hay (1993): Rd = (1 - Aw) V + Aw rb, with Willmott's index Aw = N / solar constant. */
public final class Hay1993 implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double a = Willmott.anisotropyIndex(sky);
        return plane -> Parts.ofDhi(sky, (1 - a) * plane.skyView(), a * plane.beamRatio(), 0);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
