package org.heliotilt.core.sun;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Random;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.junit.jupiter.api.Test;

/** The sun at an instant. */
class EphemerisTest {
    @Test
    void staysWithinAThousandthOfADegreeOfTheFullAlgorithm() {
        Random random = new Random(7);
        long first = Instant.parse("1950-01-01T00:00:00Z").toEpochMilli();
        long last = Instant.parse("2080-01-01T00:00:00Z").toEpochMilli();
        for (int s = 0; s < 200; s++) {
            Site site = new Site(
                    s < 2 ? 180 * s - 90 : random.nextDouble(-90, 90),
                    random.nextDouble(-180, 180),
                    random.nextDouble(-400, 5000));
            Ephemeris ephemeris = new Ephemeris(site);
            for (int t = 0; t < 50; t++) {
                ZonedDateTime time = Instant.ofEpochSecond(random.nextLong(first, last) / 1000)
                        .atZone(ZoneOffset.UTC);
                SolarPosition full = SPA.calculateSolarPosition(
                        time,
                        site.latitudeDeg(),
                        site.longitudeDeg(),
                        site.elevationM(),
                        DeltaT.estimate(time.toLocalDate()),
                        site.standardPressureHpa(),
                        12);
                Sun sun = ephemeris.at(time.toInstant().toEpochMilli());
                double across = Math.IEEEremainder(sun.azimuthDeg() - full.azimuth(), 360)
                        * Math.sin(Math.toRadians(sun.zenithDeg()));
                assertEquals(0, Math.hypot(sun.zenithDeg() - full.zenithAngle(), across), 0.001, site + " " + time);
            }
        }
    }

    /** Reda and Andreas, NREL/TP-560-34302. Their air is at 820 hPa and 11 deg C, which moves the sun by 0.0002 deg. */
    @Test
    void givesThePublishedExampleOfSpa() {
        Sun sun = new Ephemeris(new Site(39.742476, -105.1786, 1830.14))
                .at(Instant.parse("2003-10-17T19:30:30Z").toEpochMilli());
        assertEquals(50.11162, sun.zenithDeg(), 0.0005);
        assertEquals(194.34024, sun.azimuthDeg(), 0.0005);
        assertEquals(1367 / (0.9965422974 * 0.9965422974), sun.extraterrestrial(), 0.02);
    }

    @Test
    void theSouthernMorningSunLightsTheEastWall() {
        Sun sun = new Ephemeris(new Site(-34, 150, 0))
                .at(Instant.parse("2021-06-20T23:00:00Z").toEpochMilli());
        Sky sky = new Sky(sun, Irradiance.fromDirectAndDiffuse(800, 0, sun), 0.2);
        assertEquals(522.9, new Surface(new Plane(90, 90)).under(sky).beam(), 1);
        assertEquals(0, new Surface(new Plane(90, 270)).under(sky).beam());
    }

    /** Cooper's declination is 23.45 deg on day 172; at 6.23 N and an hour angle of -45 deg pvlib gives these angles. */
    @Test
    void aTropicalSunCanStandInTheNorth() {
        Ephemeris ephemeris = new Ephemeris(new Site(6.23, 0, 0), Geometry.COOPER);
        Sun sun = ephemeris.at(Instant.parse("2011-06-21T09:00:00Z").toEpochMilli()
                - Math.round(Textbook.equationOfTimeSimple(172) * 60_000));
        assertEquals(46.523, sun.zenithDeg(), 0.001);
        assertEquals(180 - 116.625, sun.azimuthDeg(), 0.001);
    }

    @Test
    void textbookFormulasGiveTheirCheckValues() {
        assertEquals(-12.9546, Textbook.declinationCooper(47), 1e-4);
        assertEquals(-15.3634, Textbook.declinationCooper(305), 1e-4);
        assertEquals(-12.6090, Textbook.declinationSpencer(47), 1e-4);
        assertEquals(-14.1892, Textbook.declinationSpencer(305), 1e-4);
        assertEquals(-14.247, Textbook.equationOfTimeSpencer(47), 1e-3);
        assertEquals(16.364, Textbook.equationOfTimeSpencer(305), 1e-3);
        assertEquals(-14.542, Textbook.equationOfTimeSimple(47), 1e-3);
        assertEquals(1398.13, Textbook.extraterrestrialSimple(47), 0.01);
        assertEquals(1401.35, Textbook.extraterrestrialSpencer(47), 0.01);
        assertEquals(98.895, Textbook.sunsetHourAngleDeg(43, Textbook.declinationCooper(105)), 1e-3);
        assertEquals(0, Textbook.sunsetHourAngleDeg(80, -20));
        assertEquals(180, Textbook.sunsetHourAngleDeg(80, 20));
    }

    @Test
    void airMassAndPressureAgreeWithPvlib() {
        assertEquals(1.99429, AirMass.kastenYoung(60), 1e-5);
        assertEquals(37.920, AirMass.kastenYoung(90), 1e-3);
        assertEquals(1.99276, AirMass.kasten1966(60), 1e-5);
        assertEquals(Double.NaN, AirMass.kastenYoung(90.1));
        assertEquals(898.75, new Site(0, 0, 1000).standardPressureHpa(), 0.01);
    }
}
