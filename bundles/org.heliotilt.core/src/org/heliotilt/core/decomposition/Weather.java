package org.heliotilt.core.decomposition;

import org.heliotilt.core.Site;

/**
 * The weather of one record. NaN stands for a value that was not measured.
 *
 * @param pressureHpa at the station; always known, if need be from its elevation
 * @param temperatureC the input {@code air_temperature}
 * @param humidityFraction relative humidity from 0 to 1; the input {@code humidity}
 * @param dewPointC the input {@code dew_point}
 */
public record Weather(double pressureHpa, double temperatureC, double humidityFraction, double dewPointC) {
    /** Precipitable water in cm from the dew point, as Perez et al. (1992) estimate it; NaN without one. */
    public double precipitableWaterCm() {
        return Math.exp(0.07 * dewPointC - 0.075);
    }

    /** Weather of which only the standard pressure at the site is known. */
    public static Weather at(Site site) {
        return new Weather(site.standardPressureHpa(), Double.NaN, Double.NaN, Double.NaN);
    }
}
