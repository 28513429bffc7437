package org.heliotilt.core.sun;

/** The short formulas for the sun that older studies use. {@code day} is the day of the year, from 1. */
public final class Textbook {
    private Textbook() {}

    /** Declination after Cooper (1969), in degrees; up to 1.4 degrees from Spencer's. */
    public static double declinationCooper(int day) {
        return 23.45 * Math.sin(2 * Math.PI * (284 + day) / 365);
    }

    /** Declination after Spencer (1971), in degrees. */
    public static double declinationSpencer(int day) {
        double b = dayAngle(day);
        return Math.toDegrees(0.006918
                - 0.399912 * Math.cos(b)
                + 0.070257 * Math.sin(b)
                - 0.006758 * Math.cos(2 * b)
                + 0.000907 * Math.sin(2 * b)
                - 0.002697 * Math.cos(3 * b)
                + 0.00148 * Math.sin(3 * b));
    }

    /** The equation of time after Spencer (1971), in minutes. */
    public static double equationOfTimeSpencer(int day) {
        double b = dayAngle(day);
        return 720
                / Math.PI
                * (0.0000075
                        + 0.001868 * Math.cos(b)
                        - 0.032077 * Math.sin(b)
                        - 0.014615 * Math.cos(2 * b)
                        - 0.040849 * Math.sin(2 * b));
    }

    /** The three-term equation of time, in minutes; within 1.2 minutes of Spencer's. */
    public static double equationOfTimeSimple(int day) {
        double x = 2 * Math.PI * (day - 81) / 364;
        return 9.87 * Math.sin(2 * x) - 7.53 * Math.cos(x) - 1.5 * Math.sin(x);
    }

    /** Extraterrestrial normal irradiance after Duffie and Beckman, in W/m2. */
    public static double extraterrestrialSimple(int day) {
        return Sun.SOLAR_CONSTANT * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365));
    }

    /** Extraterrestrial normal irradiance after Spencer (1971), in W/m2. */
    public static double extraterrestrialSpencer(int day) {
        double b = dayAngle(day);
        return Sun.SOLAR_CONSTANT
                * (1.000110
                        + 0.034221 * Math.cos(b)
                        + 0.001280 * Math.sin(b)
                        + 0.000719 * Math.cos(2 * b)
                        + 0.000077 * Math.sin(2 * b));
    }

    /** The hour angle of sunset without refraction, in degrees: 0 in polar night, 180 in polar day. */
    public static double sunsetHourAngleDeg(double latitudeDeg, double declinationDeg) {
        double cosine = -Math.tan(Math.toRadians(latitudeDeg)) * Math.tan(Math.toRadians(declinationDeg));
        return Math.toDegrees(Math.acos(Math.clamp(cosine, -1, 1)));
    }

    private static double dayAngle(int day) {
        return 2 * Math.PI * (day - 1) / 365;
    }
}
