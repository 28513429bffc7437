package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.Sun;

/** The form DNI = A exp(-B / cos z), DHI = C DNI, with constants that follow the northern seasons. */
abstract class SeasonalBeam implements ClearSkyModel {
    private static final double TROPIC_DEG = 23.45;

    static Irradiance light(Sun sun, double a, double b, double c) {
        double dni = a * Math.exp(-b / sun.cosZenith());
        return Irradiance.fromDirectAndDiffuse(dni, c * dni, sun);
    }

    @Override
    public final boolean covers(SolarMoment moment, Atmosphere air) {
        double latitude = moment.site().latitudeDeg();
        return latitude >= TROPIC_DEG && latitude <= 90 - TROPIC_DEG;
    }
}
