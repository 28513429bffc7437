package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/**
 * How the light of a mean day is spread over its hours, after Collares-Pereira and Rabl (1979).
 *
 * @param ws the hour angle of sunset, in radians
 */
record DayShape(double ws, double a, double b) {
    static DayShape of(SolarDay day) {
        double season = Math.sin(Math.toRadians(day.sunsetHourAngleDeg() - 60));
        return new DayShape(
                Math.toRadians(day.sunsetHourAngleDeg()), 0.409 + 0.5016 * season, 0.6609 - 0.4767 * season);
    }

    /** The fit covers days of 8 to 16 hours. */
    static boolean holdsFor(SolarDay day) {
        return Math.abs(day.sunsetHourAngleDeg() - 90) <= 30;
    }

    double d() {
        return Math.sin(ws) - ws * Math.cos(ws);
    }

    /** The day's integral of {@link #globalRatio}, which is close to 1. */
    double f() {
        return a + 0.5 * b * (ws - Math.sin(ws) * Math.cos(ws)) / d();
    }

    /** r0: the share per hour above the atmosphere. */
    double extraterrestrialRatio(double hourAngleDeg) {
        return Math.PI / 24 * (Math.cos(Math.toRadians(hourAngleDeg)) - Math.cos(ws)) / d();
    }

    double globalRatio(double hourAngleDeg) {
        return (a + b * Math.cos(Math.toRadians(hourAngleDeg))) * extraterrestrialRatio(hourAngleDeg);
    }
}
