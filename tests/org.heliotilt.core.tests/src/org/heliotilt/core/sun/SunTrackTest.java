package org.heliotilt.core.sun;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.LongStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sun of an interval. */
class SunTrackTest {
    private static final Site MID_LATITUDE = new Site(45, 0, 0);
    private static final long HOUR = 3_600_000;

    private static SunTrack hourFrom(String start) {
        return new SunTrack(
                TimeAxis.ofIntervals(new long[] {Instant.parse(start).toEpochMilli()}, HOUR, ZoneOffset.UTC),
                new Ephemeris(MID_LATITUDE));
    }

    @Test
    void theSunIsTakenMidIntervalAndNotAtTheStamp() {
        Sun sun = hourFrom("2021-03-21T08:00:00Z").sun(0);
        Sky sky = new Sky(sun, Irradiance.fromDirectAndDiffuse(800, 0, sun), 0.2);
        assertEquals(649.6, new Surface(new Plane(90, 90)).under(sky).beam(), 1);
    }

    @Test
    void theHourOfSunriseGivesNoSpikeInDni() {
        assertEquals(
                250,
                Irradiance.fromGlobalAndDiffuse(
                                25, 15, hourFrom("2021-03-09T06:00:00Z").sun(0))
                        .dni(),
                50);
    }

    @Test
    void anInstantKeepsItsOwnSun() {
        long dawn = Instant.parse("2021-03-09T06:20:00Z").toEpochMilli();
        SunTrack track =
                new SunTrack(TimeAxis.ofInstants(new long[] {dawn}, HOUR, ZoneOffset.UTC), new Ephemeris(MID_LATITUDE));
        assertEquals(dawn, track.sunMillis(0));
        assertEquals(0, track.sunlitFraction(0));
    }

    /** The equator, a mid-latitude, the edges of polar day and polar night, both of those, and whole days. */
    @ParameterizedTest
    @CsvSource({
        "0, 2021-03-20, 60",
        "45, 2021-03-09, 60",
        "45, 2021-03-09, 1",
        "-34, 2021-06-21, 180",
        "65.5, 2021-06-21, 60",
        "66.8, 2021-12-21, 60",
        "80, 2021-06-21, 60",
        "80, 2021-12-21, 60",
        "45, 2021-06-21, 1440"
    })
    void theSunlitPartAgreesWithCountingSeconds(double latitude, LocalDate date, int minutes) {
        Ephemeris ephemeris = new Ephemeris(new Site(latitude, 7, 0));
        long step = minutes * 60_000L;
        long[] starts = LongStream.range(0, 1440 / minutes)
                .map(i -> date.toEpochDay() * 24 * HOUR + i * step)
                .toArray();
        SunTrack track = new SunTrack(TimeAxis.ofIntervals(starts, step, ZoneOffset.UTC), ephemeris);
        for (int record = 0; record < starts.length; record++) {
            long start = starts[record];
            long[] lit = LongStream.range(0, minutes * 60L)
                    .map(second -> start + 1000 * second + 500)
                    .filter(millis -> ephemeris.at(millis).isUp())
                    .toArray();
            assertEquals(lit.length, track.sunlitFraction(record) * minutes * 60, 1.5, "record " + record);
            if (lit.length > 0 && lit[lit.length - 1] - lit[0] < lit.length * 1000L) {
                assertEquals((lit[0] + lit[lit.length - 1]) / 2.0, track.sunMillis(record), 1000);
                assertTrue(track.sun(record).isUp());
            }
        }
    }
}
