package org.heliotilt.core.daily;

import java.time.LocalDate;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Textbook;

/**
 * The sun's path on one day, without refraction. For a monthly mean it is the month's mean day.
 *
 * @param dayOfYear from 1
 * @param extraterrestrial irradiance above the atmosphere, normal to the beam, in W/m2
 */
public record SolarDay(double latitudeDeg, int dayOfYear, double declinationDeg, double extraterrestrial) {
    /** Rejects a day that cannot exist. */
    public SolarDay {
        if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(declinationDeg) <= 24 && extraterrestrial > 0)
                || dayOfYear < 1
                || dayOfYear > 366) {
            throw new IllegalArgumentException("There is no day " + dayOfYear + " at latitude " + latitudeDeg
                    + " with declination " + declinationDeg + " and " + extraterrestrial + " W/m2");
        }
    }

    /** A calendar day at a site, with the sun as it is at local noon. */
    public static SolarDay of(Ephemeris sun, LocalDate date) {
        long noon = Math.round((date.toEpochDay() + 0.5 - sun.site().longitudeDeg() / 360) * TimeAxis.DAY_MILLIS);
        return new SolarDay(
                sun.site().latitudeDeg(), date.getDayOfYear(), sun.declinationDeg(noon), sun.extraterrestrial(noon));
    }

    /** ws, in degrees: 0 in polar night and 180 in polar day. */
    public double sunsetHourAngleDeg() {
        return Textbook.sunsetHourAngleDeg(latitudeDeg, declinationDeg);
    }

    /** N: the hours from sunrise to sunset. */
    public double lengthHours() {
        return 2 * sunsetHourAngleDeg() / 15;
    }

    /** H0: the day's irradiation on a horizontal plane above the atmosphere, in kWh/m2. */
    public double extraterrestrialKwh() {
        return extraterrestrialKwh(-180, 180);
    }

    /** I0: the same between two rising hour angles in degrees, which may reach past solar midnight by up to a day. */
    public double extraterrestrialKwh(double fromDeg, double toDeg) {
        double sunset = sunsetHourAngleDeg();
        double latitude = Math.toRadians(latitudeDeg);
        double declination = Math.toRadians(declinationDeg);
        double sum = 0;
        for (int turn = -360; turn <= 360; turn += 360) {
            double from = Math.toRadians(Math.clamp(fromDeg + turn, -sunset, sunset));
            double to = Math.toRadians(Math.clamp(toDeg + turn, -sunset, sunset));
            sum += Math.cos(latitude) * Math.cos(declination) * (Math.sin(to) - Math.sin(from))
                    + (to - from) * Math.sin(latitude) * Math.sin(declination);
        }
        return Math.max(0, 12 / Math.PI * extraterrestrial / 1000 * sum);
    }
}
