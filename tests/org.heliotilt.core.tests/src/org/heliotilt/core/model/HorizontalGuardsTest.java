package org.heliotilt.core.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Site;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.core.sun.Textbook;
import org.junit.jupiter.api.Test;

class HorizontalGuardsTest {
    private static final Site SITE = new Site(43, 0, 0);
    private static final double MJ_PER_KWH = 3.6;

    private static SolarMoment moment(double zenithDeg) {
        return new SolarMoment(SITE, LocalDate.of(2021, 6, 21), new Sun(zenithDeg, 180, 1367), 12, zenithDeg);
    }

    private static Irradiance split(double zenithDeg, double ghi, double fraction) {
        return Decomposition.of(
                situation -> fraction,
                Situation.alone(Reading.ofInstant(moment(zenithDeg), ghi, Double.NaN, Weather.at(SITE)), 60));
    }

    @Test
    void aDecompositionAddsUpWhateverTheModelSays() {
        assertEquals(600, split(60, 400, 0.25).dni(), 1e-9);
        assertEquals(new Irradiance(400, 0, 400), split(60, 400, 1.3));
        assertEquals(new Irradiance(20, 0, 20), split(87.5, 20, 0.1));
        assertEquals(new Irradiance(-2, 0, 0), split(60, -2, 0.1));
        assertEquals(1367, split(60, 800, -1).dni(), 1e-9);
        assertEquals(116.5, split(60, 800, -1).dhi(), 1e-9);
        assertTrue(split(100, Double.NaN, 0.5).isMissing()
                && split(60, 400, Double.NaN).isMissing());
    }

    @Test
    void aClearSkyIsDarkAtNightAndNeverNegative() {
        ClearSkyModel model = (moment, air) -> new Irradiance(-30, 5, air.linkeTurbidity());
        assertEquals(new Irradiance(0, 0, 0), ClearSky.of(model, moment(90), Atmosphere.at(SITE)));
        assertEquals(new Irradiance(0, 5, Double.NaN), ClearSky.of(model, moment(89), Atmosphere.at(SITE)));
    }

    /** Examples 1.10.1 and 1.10.2 of Duffie and Beckman, which give 33.8 and 3.79 MJ/m2. */
    @Test
    void extraterrestrialSumsMatchTheTextbook() {
        SolarDay day = new SolarDay(43, 105, Textbook.declinationCooper(105), Textbook.extraterrestrialSimple(105));
        assertEquals(33.775, day.extraterrestrialKwh() * MJ_PER_KWH, 0.001);
        assertEquals(3.7905, day.extraterrestrialKwh(-30, -15) * MJ_PER_KWH, 0.0001);
    }

    @Test
    void atThePoleEveryHourIsAlikeAlsoAcrossMidnight() {
        SolarDay summer = new SolarDay(90, 172, 23, 1000);
        assertEquals(Math.sin(Math.toRadians(23)), summer.extraterrestrialKwh(172.5, 187.5), 1e-12);
        assertEquals(1.0 / 24, Daily.shares((day, angle) -> Double.NaN, summer, 24)[0], 1e-12);
        assertEquals(
                0,
                Daily.tiltFactor(
                        (day, plane, fraction, albedo) -> 2,
                        new SolarDay(90, 355, -23, 1000),
                        new Plane(30, 180),
                        1,
                        0.2));
    }

    @Test
    void aDayShorterThanAStepLosesNothing() {
        double[] shares = Daily.shares((day, angle) -> 1, new SolarDay(66.5, 355, -23.44, 1400), 24);
        assertArrayEquals(new double[] {0, 0.5, 0.5, 0}, Arrays.copyOfRange(shares, 10, 14), 1e-9);
    }

    @Test
    void aMomentHasTheSolarDateAndTime() {
        long millis = Instant.parse("2021-03-20T22:07:00Z").toEpochMilli();
        SolarMoment moment = SolarMoment.of(
                new SunTrack(
                        TimeAxis.ofInstants(new long[] {millis}, 60_000, ZoneOffset.UTC),
                        new Ephemeris(new Site(0, 150, 0))),
                0);
        assertEquals(LocalDate.of(2021, 3, 21), moment.date());
        assertEquals(8, moment.solarTimeHours(), 0.01, "the equation of time is -7.3 minutes");
        assertEquals(60, moment.trueZenithDeg(), 0.15);
    }
}
