package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;

/** The ground of Liu and Jordan (1961), equally bright from every side: f = 1. */
public final class IsotropicGround implements GroundModel {
    @Override
    public double factor(Exposure plane) {
        return 1;
    }
}
