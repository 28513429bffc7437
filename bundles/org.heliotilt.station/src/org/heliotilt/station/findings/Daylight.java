package org.heliotilt.station.findings;

import java.util.stream.IntStream;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;

/**
 * A day's course of the sun, with a rough clear sky of 1130 cos(z)^1.2 W/m2 that gains 4 % for each km of height. The
 * checks need a curve that can be inverted, and allow for its being wrong by a tenth.
 *
 * @param steady the part of cos z that does not change over the day
 * @param turning the part that goes with the cosine of the hour angle
 * @param overhead the clear-sky GHI under a sun at the zenith, in W/m2
 */
record Daylight(double steady, double turning, double overhead) {
    private static final double POWER = 1.2;

    static Daylight of(Ephemeris ephemeris, long millis, double latitudeDeg) {
        double declination = Math.toRadians(ephemeris.declinationDeg(millis));
        double latitude = Math.toRadians(latitudeDeg);
        return new Daylight(
                Math.sin(latitude) * Math.sin(declination),
                Math.cos(latitude) * Math.cos(declination),
                1130
                        * ephemeris.extraterrestrial(millis)
                        / Sun.SOLAR_CONSTANT
                        * (1 + 0.04 * ephemeris.site().elevationM() / 1000));
    }

    double cosZenith(double hourAngleDeg) {
        return steady + turning * Math.cos(Math.toRadians(hourAngleDeg));
    }

    double clear(double hourAngleDeg) {
        return overhead * Math.pow(Math.max(0, cosZenith(hourAngleDeg)), POWER);
    }

    /** The clear-sky GHI averaged over 24 hours. */
    double clearMean() {
        return IntStream.range(0, 36)
                .mapToDouble(i -> clear(2.5 + 5 * i))
                .average()
                .orElseThrow();
    }

    /** The minutes from noon until a clear sky's GHI falls to a level. */
    double minutesAbove(double level) {
        return minutesUntil(Math.pow(level / overhead, 1 / POWER));
    }

    /** The minutes from noon until the cosine of the zenith angle falls to a value. */
    double minutesUntil(double cosZenith) {
        return Sample.MINUTES_PER_DEGREE * Math.toDegrees(Math.acos(Math.clamp((cosZenith - steady) / turning, -1, 1)));
    }
}
