package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Skartveit and Olseth (1986): Rd = (1 - A - Z) V + Z cos b + A rb, with Z = max(0, 0.3 - 2 A).
 *
 * <p>Z is light from the zenith of an overcast sky. We book it as isotropic, and stop it at 0 beyond a tilt of 90
 * degrees.
 */
public final class SkartveitOlseth implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double a = sky.anisotropyIndex();
        double zenithShare = Math.max(0, 0.3 - 2 * a);
        return plane -> {
            double isotropic = (1 - a - zenithShare) * plane.skyView()
                    + zenithShare * Math.max(0, plane.tilt().cos());
            return Parts.ofDhi(sky, isotropic, a * plane.beamRatio(), 0);
        };
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
