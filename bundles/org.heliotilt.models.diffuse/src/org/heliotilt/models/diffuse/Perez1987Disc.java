package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Perez et al. (1987) with a circumsolar disc 25 degrees in radius. */
public final class Perez1987Disc implements DiffuseModel {
    /** Fitted at Trappes and Carpentras. Yang (2016) has 0.743 for f11 of bin 7; two other transcriptions have 0.734. */
    private static final double[][] COEFFICIENTS = {
        {-0.011, 0.748, -0.080, -0.048, 0.073, -0.024},
        {-0.038, 1.115, -0.109, -0.023, 0.106, -0.037},
        {0.166, 0.909, -0.179, 0.062, -0.021, -0.050},
        {0.419, 0.646, -0.262, 0.140, -0.167, -0.042},
        {0.710, 0.025, -0.290, 0.243, -0.511, -0.004},
        {0.857, -0.370, -0.279, 0.267, -0.792, 0.076},
        {0.734, -0.073, -0.228, 0.231, -1.180, 0.199},
        {0.421, -0.661, 0.097, 0.119, -2.125, 0.446}
    };

    @Override
    public SkyDome under(Sky sky) {
        return PerezSky.of1987(sky, COEFFICIENTS).withDisc();
    }
}
