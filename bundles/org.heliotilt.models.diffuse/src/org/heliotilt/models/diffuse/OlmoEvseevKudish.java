package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Olmo's model as revised by Evseev and Kudish (2009), in Yang's (2016) reading: Rd = psi fc, a factor on DHI. */
public final class OlmoEvseevKudish implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double kt = sky.clearnessIndex();
        return plane -> Parts.ofDhi(sky, Olmo.psi(plane) * reflectionFactor(kt, plane), 0, 0);
    }

    /** fc: 1 - rho cos(inc/2)^3 under cloud, 1 - rho sin(inc/2) under partial cloud, and 1 under a clear sky. */
    private static double reflectionFactor(double kt, Exposure plane) {
        if (kt > 0.65) {
            return 1;
        }
        double halfCosineSquared = (1 + plane.cosIncidence()) / 2;
        double loss = kt < 0.35 ? halfCosineSquared * Math.sqrt(halfCosineSquared) : Math.sqrt(1 - halfCosineSquared);
        return 1 - plane.sky().albedo() * loss;
    }
}
