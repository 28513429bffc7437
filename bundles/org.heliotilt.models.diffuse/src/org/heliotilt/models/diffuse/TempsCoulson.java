package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Temps and Coulson (1977), for cloudless skies: Rd = V (1 + S3) (1 + c^2 sin(z)^3).
 *
 * <p>The product has no published split. Ours: V is isotropic, V S3 is the horizon, the rest is circumsolar.
 */
public final class TempsCoulson implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return brightened(sky, 1);
    }

    /** The sky with both brightening terms scaled by a weight from 0 (isotropic) to 1 (cloudless). */
    static SkyDome brightened(Sky sky, double weight) {
        double aroundSun = weight * sky.sinZenith() * sky.sinZenith() * sky.sinZenith();
        return plane -> {
            double c = plane.sunlitCosine();
            double isotropic = plane.skyView();
            double horizon = isotropic * weight * plane.tilt().halfSineCubed();
            return Parts.ofDhi(sky, isotropic, (isotropic + horizon) * aroundSun * c * c, horizon);
        };
    }

    @Override
    public Shape shape() {
        return Shape.QUADRATIC;
    }
}
