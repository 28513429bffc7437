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
    /** Weather of which only the standard pressure at the site is known. */
    public static Weather at(Site site) {
        return new Weather(site.standardPressureHpa(), Double.NaN, Double.NaN, Double.NaN);
    }
}
