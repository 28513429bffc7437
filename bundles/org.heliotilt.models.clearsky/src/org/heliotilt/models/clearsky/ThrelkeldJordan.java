package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;

/** Threlkeld and Jordan's constants as sine waves over the year. Engerer2 was fitted with this clear sky. */
public final class ThrelkeldJordan extends SeasonalBeam {
    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        int n = moment.dayOfYear();
        double haze = Math.sin(2 * Math.PI * (n - 100) / 365);
        return light(
                moment.sun(),
                1160 + 75 * Math.sin(2 * Math.PI * (n - 275) / 365),
                0.174 + 0.035 * haze,
                0.095 + 0.04 * haze);
    }
}
