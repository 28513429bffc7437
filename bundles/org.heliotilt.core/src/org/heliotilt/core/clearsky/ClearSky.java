package org.heliotilt.core.clearsky;

import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;

/** The guards that all clear-sky models share. Every analysis calls the models through here. */
public final class ClearSky {
    private ClearSky() {}

    /** The model's components in W/m2: 0 with the sun down, never negative, and missing where it gives none. */
    public static Irradiance of(ClearSkyModel model, SolarMoment moment, Atmosphere air) {
        return of(model, moment, air, Observation.NONE);
    }

    /** The same at a station's record. */
    public static Irradiance of(ClearSkyModel model, SolarMoment moment, Atmosphere air, Observation observation) {
        Irradiance light = moment.sun().isUp() ? model.at(moment, air, observation) : new Irradiance(0, 0, 0);
        double ghi = Math.max(0, light.ghi());
        return model.givesComponents()
                ? new Irradiance(ghi, Math.max(0, light.dni()), Math.max(0, light.dhi()))
                : new Irradiance(ghi, Double.NaN, Double.NaN);
    }
}
