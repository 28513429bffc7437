package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyPatch;
import org.heliotilt.core.diffuse.SkyRadiance;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The radiance models against a separate program's sums over 360 by 720 patches. */
class RadianceValuesTest {
    @ParameterizedTest
    @CsvSource({
        "perez-1993, 119.52, 206.89, 183.07, 38.94, 39.42, 100",
        "igawa-2004, 120.12, 227.15, 170.64, 24.52, 50.46, 100",
        "igawa-2014, 118.73, 217.72, 175.01, 29.09, 36.04, 100",
        "brunger-hooper, 115.15, 213.72, 190.54, 27.14, 35.08, 100"
    })
    void givesItsSixCheckValues(ArgumentsAccessor row) {
        for (int i = 0; i < 6; i++) {
            assertEquals(
                    row.getDouble(i + 1),
                    Cases.skyDiffuse(row.getString(0), CheckValuesTest.SKIES.get(i), CheckValuesTest.PLANES.get(i)),
                    0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.3792, 0.3792",
        "2, 0.5191, 0.2793",
        "3, 0.4466, 0.4466",
        "4, 0.6079, 0.3272",
        "5, 0.5000, 0.5000",
        "6, 0.6788, 0.3649",
        "7, 0.7939, 0.3251",
        "8, 0.9080, 0.2761",
        "9, 0.8578, 0.4619",
        "10, 0.9891, 0.4118",
        "11, 1.1177, 0.3490",
        "12, 1.2346, 0.3966",
        "13, 1.3552, 0.3019",
        "14, 1.5579, 0.3642",
        "15, 1.6937, 0.2375"
    })
    void theStandardSkiesLightTwoWalls(String number, double towards, double away) {
        DiffuseModel model = Cases.CATALOG
                .create(ModelKind.DIFFUSE, "cie", Map.of("sky", number))
                .model();
        Sky sky = Cases.sky(500, 100, 60);
        assertEquals(
                100 * towards,
                Transposition.of(model, sky, Cases.plane(90, 0)).sky().total(),
                0.1);
        assertEquals(
                100 * away,
                Transposition.of(model, sky, Cases.plane(90, 180)).sky().total(),
                0.1);
    }

    /** The plain sum over patches of half a degree. */
    private static double summed(SkyRadiance radiance, Sky sky, Plane plane) {
        Tilt tilt = new Tilt(plane.tiltDeg());
        double[] fromSun = IntStream.range(0, 720)
                .mapToDouble(
                        j -> Math.cos(Math.toRadians(j / 2.0 + 0.25 - sky.sun().azimuthDeg())))
                .toArray();
        double[] fromPlane = IntStream.range(0, 720)
                .mapToDouble(j -> Math.cos(Math.toRadians(j / 2.0 + 0.25 - plane.azimuthDeg())))
                .toArray();
        double tilted = 0;
        double level = 0;
        for (double zenithDeg = 0.25; zenithDeg < 90; zenithDeg += 0.5) {
            Tilt t = new Tilt(zenithDeg);
            for (int j = 0; j < 720; j++) {
                double light = t.sin()
                        * Math.max(
                                0,
                                radiance.of(new SkyPatch(
                                        t.cos(), t.cos() * sky.cosZenith() + t.sin() * sky.sinZenith() * fromSun[j])));
                tilted += light * Math.max(0, t.cos() * tilt.cos() + t.sin() * tilt.sin() * fromPlane[j]);
                level += light * t.cos();
            }
        }
        return sky.dhi() * tilted / level;
    }

    @ParameterizedTest
    @ValueSource(strings = {"perez-1993", "igawa-2004", "igawa-2014", "brunger-hooper"})
    void theGridHoldsForAnySunAndPlane(String id) {
        RadianceModel model = (RadianceModel) Cases.model(id);
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double zenith = i == 0 ? 0 : random.nextDouble(89);
            double height = Math.cos(Math.toRadians(zenith));
            Sky sky = Cases.sky(
                    i % 5 == 0 ? 0 : random.nextDouble(900) * Math.sqrt(height),
                    5 + height * random.nextDouble(80, 400),
                    zenith);
            Plane plane = new Plane(random.nextDouble(180), random.nextDouble(360));
            assertEquals(
                    summed(model.radiance(sky), sky, plane),
                    Transposition.of(model, sky, plane).sky().total(),
                    0.2,
                    "case " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 0, -1, Double.NaN})
    void anEvenOrUselessRadianceIsTheIsotropicSky(double value) {
        RadianceModel model = sky -> patch -> value;
        for (int tilt = 0; tilt <= 180; tilt += 15) {
            assertEquals(
                    100 * new Tilt(tilt).skyView(),
                    Transposition.of(model, Cases.sky(500, 100, 35), Cases.plane(tilt, 70))
                            .sky()
                            .total(),
                    0.02);
        }
    }

    @Test
    void theyFormAGroupThatMustBeAskedFor() {
        List<ModelInfo> group = Cases.CATALOG.select(ModelKind.DIFFUSE, List.of("radiance"));
        assertEquals(
                List.of("perez-1993", "igawa-2004", "igawa-2014", "brunger-hooper", "cie"),
                group.stream().filter(ModelInfo::isBuiltIn).map(ModelInfo::id).toList());
        assertTrue(Collections.disjoint(
                group.stream().filter(ModelInfo::isBuiltIn).toList(),
                Cases.CATALOG.select(ModelKind.DIFFUSE, List.of(Catalog.DEFAULT))));
    }
}
