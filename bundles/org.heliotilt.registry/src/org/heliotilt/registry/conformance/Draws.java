package org.heliotilt.registry.conformance;

import java.time.LocalDate;
import java.util.Random;
import java.util.function.Predicate;
import org.heliotilt.core.Site;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.Textbook;

/** Seeded inputs, rounded so that a failing one can be typed in again. */
final class Draws {
    private final Random random = new Random(1990);

    double between(double low, double high) {
        return Math.rint(1000 * random.nextDouble(low, high)) / 1000;
    }

    /** A value for an input that is among those given, else NaN. */
    double input(Predicate<String> given, String id, double low, double high) {
        double value = between(low, high);
        return given.test(id) ? value : Double.NaN;
    }

    /** A day at a latitude in a range. */
    SolarDay day(double fromLatitude, double toLatitude) {
        int day = random.nextInt(1, 366);
        return new SolarDay(
                between(fromLatitude, toLatitude),
                day,
                Math.rint(100 * Textbook.declinationCooper(day)) / 100,
                Math.rint(Textbook.extraterrestrialSimple(day)));
    }

    /** A real place and time at which the sun has a zenith angle in a range. */
    SolarMoment moment(double fromZenith, double toZenith, boolean south) {
        while (true) {
            SolarDay day = south ? day(-70, 0) : day(0, 70);
            double hours = between(0, 24);
            double latitude = Math.toRadians(day.latitudeDeg());
            double declination = Math.toRadians(day.declinationDeg());
            double angle = Math.toRadians(15 * (hours - 12));
            double meridian = Math.cos(declination) * Math.cos(angle);
            double zenith = Math.rint(1000
                            * Math.toDegrees(Math.acos(
                                    Math.sin(latitude) * Math.sin(declination) + Math.cos(latitude) * meridian)))
                    / 1000;
            double azimuth = Math.atan2(
                    Math.cos(declination) * Math.sin(angle),
                    Math.sin(latitude) * meridian - Math.cos(latitude) * Math.sin(declination));
            if (zenith >= fromZenith && zenith <= toZenith) {
                Sun sun = new Sun(zenith, Math.rint(Math.toDegrees(azimuth) + 180) % 360, day.extraterrestrial());
                return new SolarMoment(
                        new Site(day.latitudeDeg(), 0, Math.rint(between(0, 2000))),
                        LocalDate.ofYearDay(2021, day.dayOfYear()),
                        sun,
                        hours,
                        zenith);
            }
        }
    }

    Sun sun(double zenithDeg) {
        return new Sun(zenithDeg, Math.rint(between(0, 359)), Math.rint(between(1322, 1412)));
    }

    /** A sky between overcast and clear, whose components add up. */
    Sky sky(double zenithDeg) {
        Sun sun = sun(zenithDeg);
        double clearness = Math.max(0, between(-0.3, 1));
        double dni = Math.rint(clearness * 1367 * Math.pow(0.7, Math.pow(AirMass.kastenYoung(zenithDeg), 0.678)));
        double dhi = Math.rint((10 + 1367 * sun.cosZenith() * between(0.1, 0.4 - 0.25 * clearness)) * 10) / 10;
        return new Sky(
                sun, new Irradiance(Math.rint(10 * (dhi + dni * sun.cosZenith())) / 10, dni, dhi), between(0.1, 0.4));
    }
}
