package org.heliotilt.core.daily;

/**
 * What a station without a pyranometer knows of a day, or of the mean day of a month. NaN is not known.
 *
 * @param sunshineFraction s: the hours of sunshine over the length of the day, 0 to 1; the input {@code sunshine}
 * @param humidityFraction relative humidity from 0 to 1; the input {@code humidity}
 * @param cloudCover from 0 to 1; the input {@code cloud_cover}
 * @param clearSkyClearness Hc / H0 by a clear-sky model; the input {@code clear_sky}
 */
public record DayWeather(
        SolarDay day,
        double sunshineFraction,
        Temperatures temperatures,
        double humidityFraction,
        double cloudCover,
        double clearSkyClearness) {}
