package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Olmo et al. (1999), which predicts the global tilted irradiance from GHI alone: Go = G psi (1 + rho sin(inc/2)^2).
 *
 * <p>Its sky light is what remains of Go after the beam and the ground are taken off, as in Yang (2016). That may be
 * negative, and is left so: the usual sum is Go.
 */
public final class Olmo implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> new Parts(global(plane) - plane.beam() - plane.ground(), 0, 0);
    }

    @Override
    public boolean isRemainder() {
        return true;
    }

    /** Go in W/m2, for a sun that is up. Of the sky's light it needs GHI only. */
    public static double global(Exposure plane) {
        Sky sky = plane.sky();
        return sky.ghi() * psi(plane) * (1 + sky.albedo() * (1 - plane.cosIncidence()) / 2);
    }

    /** psi = exp(-kt (inc^2 - z^2)), with both angles in radians. */
    static double psi(Exposure plane) {
        double incidence = plane.incidenceRad();
        double z = plane.sky().zenithRad();
        return Math.exp(-plane.sky().clearnessIndex() * (incidence * incidence - z * z));
    }
}
