package org.heliotilt.station.horizon;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.LongStream;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;

/**
 * A curve of a sun-path diagram.
 *
 * @param azimuthsDeg compass bearings
 * @param altitudesDeg below 0 at night
 */
public record SunPath(String name, double[] azimuthsDeg, double[] altitudesDeg) {
    private static final long MINUTE_MILLIS = 60_000;
    private static final int STEP_MINUTES = 2;

    /** The paths change too little from year to year to be seen. */
    private static final int YEAR = 2021;

    /** The sun's course on the 21st of a month, counted from 1. */
    public static SunPath ofDay(Ephemeris ephemeris, int month, String name) {
        long noon = noon(ephemeris, LocalDate.of(YEAR, month, 21));
        return of(
                name,
                ephemeris,
                LongStream.rangeClosed(-720 / STEP_MINUTES, 720 / STEP_MINUTES)
                        .map(i -> noon + i * STEP_MINUTES * MINUTE_MILLIS));
    }

    /** The sun at one hour of solar time, from the June solstice to December's. */
    public static SunPath ofHour(Ephemeris ephemeris, int hour) {
        return of(
                hour + " h",
                ephemeris,
                LocalDate.of(YEAR, 6, 21)
                        .datesUntil(LocalDate.of(YEAR, 12, 22))
                        .mapToLong(date -> noon(ephemeris, date) + (hour - 12) * 60 * MINUTE_MILLIS));
    }

    private static long noon(Ephemeris ephemeris, LocalDate date) {
        long midday = date.atTime(12, 0).toInstant(ZoneOffset.UTC).toEpochMilli();
        return midday - Math.round(4 * MINUTE_MILLIS * ephemeris.hourAngleDeg(midday));
    }

    private static SunPath of(String name, Ephemeris ephemeris, LongStream millis) {
        List<Sun> suns = millis.mapToObj(ephemeris::at).toList();
        return new SunPath(
                name,
                suns.stream().mapToDouble(Sun::azimuthDeg).toArray(),
                suns.stream().mapToDouble(Sun::elevationDeg).toArray());
    }
}
