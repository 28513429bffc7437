package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Perez et al. (1987) with a point-like circumsolar source. Its clearness has no zenith term, and its own bins. */
public final class Perez1987 implements DiffuseModel {
    /** Fitted at Trappes and Carpentras; as printed by Yang (2016). */
    private static final double[][] COEFFICIENTS = {
        {0.041, 0.621, -0.105, -0.040, 0.074, -0.031},
        {0.054, 0.966, -0.166, -0.016, 0.114, -0.045},
        {0.227, 0.866, -0.250, 0.069, -0.002, -0.062},
        {0.486, 0.670, -0.373, 0.148, -0.137, -0.056},
        {0.819, 0.106, -0.465, 0.268, -0.497, -0.029},
        {1.020, -0.260, -0.514, 0.306, -0.804, 0.046},
        {1.009, -0.708, -0.433, 0.287, -1.286, 0.166},
        {0.936, -1.121, -0.352, 0.226, -2.449, 0.383}
    };

    @Override
    public SkyDome under(Sky sky) {
        return PerezSky.of1987(sky, COEFFICIENTS);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
