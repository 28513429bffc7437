package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.heliotilt.core.Site;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;

/** Models from the catalogue, and the moments at which their check values are given. */
final class Moments {
    static final Catalog CATALOG = Catalog.load();

    private Moments() {}

    /** Takes {@code ID} or {@code ID PARAMETER=VALUE...}. */
    static <M> M model(ModelKind<M> kind, String spec) {
        String[] words = spec.split(" ");
        return CATALOG.create(
                        kind,
                        words[0],
                        Arrays.stream(words)
                                .skip(1)
                                .map(word -> word.split("="))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
                .model();
    }

    /** A sun without refraction, at the mean distance. */
    static SolarMoment at(double zenithDeg, int dayOfYear, double solarHours, double elevationM) {
        return new SolarMoment(
                new Site(40, 0, elevationM),
                LocalDate.ofYearDay(2021, dayOfYear),
                new Sun(zenithDeg, 180, 1367),
                solarHours,
                zenithDeg);
    }

    /** A day whose sunset has this hour angle, up to 90 degrees. */
    static SolarDay dayWithSunset(double sunsetDeg) {
        return new SolarDay(45, 20, -Math.toDegrees(Math.atan(Math.cos(Math.toRadians(sunsetDeg)))), 1367);
    }

    /** One unit in the last digit of a number as it is printed. */
    static void assertDigits(String expected, double actual) {
        assertEquals(Double.parseDouble(expected), actual, Math.pow(10, -new BigDecimal(expected).scale()));
    }
}
