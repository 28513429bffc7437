package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;

/** Temps and Coulson (1977), for clear skies: f = 1 + sin(z/2)^2 |cos(gs - g)|. Sources differ on the bracket. */
public final class TempsCoulsonGround implements GroundModel {
    @Override
    public double factor(Exposure plane) {
        return 1 + (1 - plane.sky().cosZenith()) / 2 * Math.abs(plane.cosAzimuthFromSun());
    }
}
