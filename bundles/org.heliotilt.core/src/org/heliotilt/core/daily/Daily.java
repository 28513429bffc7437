package org.heliotilt.core.daily;

import java.util.Arrays;
import org.heliotilt.core.Plane;

/** The guards that the daily models share. Every analysis calls the models through here. NaN stays NaN. */
public final class Daily {
    private Daily() {}

    /** KT from 0 to 1, and 0 in polar night. */
    public static double clearnessIndex(SunshineModel model, DayWeather weather, double[] values) {
        return weather.day().sunsetHourAngleDeg() == 0 ? 0 : Math.clamp(model.clearnessIndex(weather, values), 0, 1);
    }

    /** Kd from 0 to 1, and 1 on a day without light. */
    public static double diffuseFraction(DailyDiffuseModel model, DaySky sky) {
        if (Double.isNaN(sky.clearnessIndex())) {
            return Double.NaN;
        }
        return sky.clearnessIndex() <= 0 ? 1 : Math.clamp(model.diffuseFraction(sky), 0, 1);
    }

    /** The share per hour: never negative, 0 at night, and in polar day that of the light above the atmosphere. */
    public static double ratio(HourlyRatioModel model, SolarDay day, double hourAngleDeg) {
        double sunset = day.sunsetHourAngleDeg();
        if (sunset == 180) {
            return day.extraterrestrialKwh(hourAngleDeg - 7.5, hourAngleDeg + 7.5) / day.extraterrestrialKwh();
        }
        return Math.abs(hourAngleDeg) >= sunset ? 0 : Math.max(0, model.ratio(day, hourAngleDeg));
    }

    /**
     * The shares of equal steps from one solar midnight to the next, scaled to add up to 1; all 0 in polar night. A day
     * too short to reach the middle of a step is spread like the light above the atmosphere.
     */
    public static double[] shares(HourlyRatioModel model, SolarDay day, int steps) {
        double width = 360.0 / steps;
        double[] shares = new double[steps];
        Arrays.setAll(shares, i -> ratio(model, day, -180 + (i + 0.5) * width));
        if (Arrays.stream(shares).sum() == 0) {
            Arrays.setAll(shares, i -> day.extraterrestrialKwh(-180 + i * width, -180 + (i + 1) * width));
        }
        double sum = Arrays.stream(shares).sum();
        return sum == 0
                ? shares
                : Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    /** R, never negative, and 0 in polar night. */
    public static double tiltFactor(
            DailyTiltModel model, SolarDay day, Plane plane, double diffuseFraction, double albedo) {
        if (Double.isNaN(diffuseFraction + albedo)) {
            return Double.NaN;
        }
        return day.sunsetHourAngleDeg() == 0 ? 0 : Math.max(0, model.factor(day, plane, diffuseFraction, albedo));
    }
}
