package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.diffuse.Tilt;

/**
 * Gueymard (1987, erratum 1988): a clear and an overcast sky, mixed by the cloud opacity W.
 *
 * <pre>Rd = (1 - W) (exp(a0 + a1 x + a2 x^2 + a3 x^3) + Fb Gh) + W (V + n(0.5 + W) T)</pre>
 *
 * <p>x is the cosine of incidence with its sign. Our split: the exponential is circumsolar, the term in T is the
 * horizon, the rest is isotropic. For tilts up to 90 degrees.
 */
public final class Gueymard implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double h = sky.sun().elevationDeg() / 100;
        double a0 = -0.897 + h * (-3.364 + h * (3.960 - 1.909 * h));
        double a1 = 4.448 + h * (-12.962 + h * (34.601 + h * (-48.784 + 27.511 * h)));
        double a2 = -2.770 + h * (9.164 + h * (-18.876 + h * (23.776 - 13.014 * h)));
        double a3 = 0.312 + h * (-0.217 + h * (-0.805 + 0.318 * h));
        double gh = 0.408 + h * (-0.323 + h * (0.384 - 0.170 * h));
        double w = opacity(sky.diffuseFraction());
        double horizon = w * Radiance.weight(0.5 + w);
        return plane -> {
            double x = plane.cosIncidence();
            return Parts.ofDhi(
                    sky,
                    (1 - w) * tiltFactor(plane.tilt()) * gh + w * plane.skyView(),
                    (1 - w) * Math.exp(a0 + x * (a1 + x * (a2 + x * a3))),
                    horizon * plane.tilt().radianceTerm());
        };
    }

    private static double opacity(double kd) {
        return Math.clamp(kd <= 0.227 ? 6.6667 * kd - 1.4167 : 1.2121 * kd - 0.1758, 0, 1);
    }

    /** Fb. */
    private static double tiltFactor(Tilt b) {
        double sinSquared = b.sin() * b.sin();
        double sin2b = 2 * b.sin() * b.cos();
        double sin4b = 2 * sin2b * (1 - 2 * sinSquared);
        return (1 - 0.2249 * sinSquared + 0.1231 * sin2b - 0.0342 * sin4b) / (1 - 0.2249);
    }
}
