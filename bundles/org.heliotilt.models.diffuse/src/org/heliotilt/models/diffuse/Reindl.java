package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Reindl, Beckman and Duffie (1990), or HDKR: Rd = (1 - A) V (1 + f S3) + A rb, with f = sqrt(B / G) at most 1. */
public final class Reindl implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double a = sky.anisotropyIndex();
        double f = sky.ghi() > 0 ? Math.sqrt(Math.min(1, sky.horizontalBeam() / sky.ghi())) : 0;
        return plane -> {
            double isotropic = (1 - a) * plane.skyView();
            return Parts.ofDhi(
                    sky,
                    isotropic,
                    a * plane.beamRatio(),
                    isotropic * f * plane.tilt().halfSineCubed());
        };
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
