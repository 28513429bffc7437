package org.heliotilt.analysis.daily;

import java.time.LocalDate;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.registry.ModelInfo;

/**
 * One day, or the mean day of one month. Irradiation is in kWh/m2 a day, and NaN where it is not known.
 *
 * @param date the day, or the month's first
 * @param aboveKwh H0, on the horizontal above the atmosphere
 * @param planesKwh on each measured plane
 */
public record DayTotals(
        LocalDate date,
        double aboveKwh,
        double globalKwh,
        double diffuseKwh,
        double[] planesKwh,
        double albedo,
        DayWeather weather) {
    public SolarDay sun() {
        return weather.day();
    }

    /** KT = H / H0. */
    public double clearness() {
        return globalKwh / aboveKwh;
    }

    /** Kd = Hd / H, at most 1. */
    public double diffuseFraction() {
        return Math.min(1, diffuseKwh / globalKwh);
    }

    /** Whether it has sun, and a measured H above 0. */
    public boolean isMeasured() {
        return aboveKwh > 0 && globalKwh > 0;
    }

    /** As a daily diffuse model sees it. */
    public DaySky sky() {
        return new DaySky(sun(), Math.min(1, clearness()), weather.sunshineFraction());
    }

    /** An input by the id with which a model declares it; NaN where it is not known. Either extreme gives the range. */
    public double input(String id) {
        return switch (id) {
            case "ghi" -> globalKwh;
            case "dhi" -> diffuseKwh;
            case "albedo" -> albedo;
            case "sunshine" -> weather.sunshineFraction();
            case "air_temperature" -> weather.temperatures().mean();
            case "min_temperature", "max_temperature" -> weather.temperatures().range();
            case "humidity" -> weather.humidityFraction();
            case "cloud_cover" -> weather.cloudCover();
            case "clear_sky" -> weather.clearSkyClearness();
            default -> Double.NaN;
        };
    }

    /** Whether every input that a model declares is known. */
    public boolean suits(ModelInfo model) {
        return model.inputs().stream().noneMatch(id -> Double.isNaN(input(id)));
    }
}
