package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;

/** The model of the European Solar Radiation Atlas: Rigollier, Bauer and Wald (2000). It refracts the sun itself. */
public final class Esra implements ClearSkyModel {
    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        double tl = air.linkeTurbidity();
        double above = moment.sun().extraterrestrial();
        double u = Math.sin(Math.toRadians(elevationDeg(moment)));
        double dni = above * Math.exp(-tl * cleanDepth(moment));
        double trd = -0.015843 + 0.030543 * tl + 0.0003797 * tl * tl;
        double a0 = Math.max(0.002 / trd, 0.26463 - 0.061581 * tl + 0.0031408 * tl * tl);
        double a1 = 2.0402 + 0.018945 * tl - 0.011161 * tl * tl;
        double a2 = -1.3025 + 0.039231 * tl + 0.0085079 * tl * tl;
        double dhi = above * trd * (a0 + a1 * u + a2 * u * u);
        return new Irradiance(dni * u + dhi, dni, dhi);
    }

    @Override
    public boolean covers(SolarMoment moment, Atmosphere air) {
        return air.linkeTurbidity() >= 2 && air.linkeTurbidity() <= 7;
    }

    /** The Linke turbidity at which the model gives this DNI, in W/m2. */
    public static double turbidityFor(double dni, SolarMoment moment) {
        return Math.log(moment.sun().extraterrestrial() / dni) / cleanDepth(moment);
    }

    /** The optical depth along the beam for a turbidity of 1. */
    private static double cleanDepth(SolarMoment moment) {
        double x = Math.toRadians(elevationDeg(moment));
        double refractedDeg = Math.toDegrees(
                x + 0.061359 * (0.1594 + 1.123 * x + 0.065656 * x * x) / (1 + 28.9344 * x + 277.3971 * x * x));
        double m = Math.exp(-moment.site().elevationM() / 8434.5) * AirMass.kastenYoung(90 - refractedDeg);
        double q = m <= 20 ? 6.6296 + m * (1.7513 + m * (-0.1202 + m * (0.0065 - 0.00013 * m))) : 10.4 + 0.718 * m;
        return 0.8662 * m / q;
    }

    /** A sun that only refraction lifts into view counts as on the horizon. */
    private static double elevationDeg(SolarMoment moment) {
        return Math.max(0, 90 - moment.trueZenithDeg());
    }
}
