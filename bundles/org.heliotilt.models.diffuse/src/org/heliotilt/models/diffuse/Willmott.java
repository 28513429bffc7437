package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.sun.Sun;

/**
 * Willmott (1982): Rd = (1 - Aw) C + Aw rb, with C = 1.0115 - 0.20293 b - 0.080823 b^2 held within 0.5 to 1.
 *
 * <p>The tilt b is in radians, and at most a right angle.
 */
public final class Willmott implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double a = anisotropyIndex(sky);
        return plane -> {
            double b = plane.tilt().radians();
            double reduction = Math.clamp(1.0115 - 0.20293 * b - 0.080823 * b * b, 0.5, 1);
            return Parts.ofDhi(sky, (1 - a) * reduction, a * plane.beamRatio(), 0);
        };
    }

    /** Aw: DNI over the solar constant, at most 1. */
    static double anisotropyIndex(Sky sky) {
        return Math.min(1, sky.dni() / Sun.SOLAR_CONSTANT);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
