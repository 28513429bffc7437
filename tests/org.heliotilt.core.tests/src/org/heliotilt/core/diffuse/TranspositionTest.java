package org.heliotilt.core.diffuse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.junit.jupiter.api.Test;

/** The guards that every model gets. */
class TranspositionTest {
    private static final Plane SOUTH_WALL = new Plane(90, 180);
    private static final DiffuseModel UNREACHED = sky -> {
        throw new AssertionError("The guard should have answered");
    };

    private static Sky sky(double zenithDeg, double ghi, double dni, double dhi) {
        return new Sky(new Sun(zenithDeg, 180, 1367), new Irradiance(ghi, dni, dhi), 0.2);
    }

    @Test
    void beamSkyAndGroundAddUp() {
        PlaneIrradiance light =
                Transposition.of(sky -> plane -> new Parts(50, 20, -5), sky(30, 800, 800, 100), SOUTH_WALL);
        assertEquals(400 + 65 + 80, light.global(), 1e-9);
    }

    @Test
    void anyMissingComponentGivesAMissingResult() {
        for (Sky sky : List.of(sky(30, Double.NaN, 1, 1), sky(30, 1, Double.NaN, 0), sky(100, 1, 1, Double.NaN))) {
            assertEquals(
                    Double.NaN, Transposition.of(UNREACHED, sky, SOUTH_WALL).global());
        }
    }

    @Test
    void negativeReadingsCountAsDarkness() {
        assertEquals(
                0, Transposition.of(UNREACHED, sky(30, -2, -1, -3), SOUTH_WALL).global());
    }

    @Test
    void twilightIsIsotropicAndHasNoBeam() {
        assertEquals(
                new PlaneIrradiance(0, new Parts(4, 0, 0), 0),
                Transposition.of(UNREACHED, sky(90, 0, 30, 8), SOUTH_WALL));
    }

    @Test
    void aModelOfTiltAloneKeepsItsFactorInTwilight() {
        DiffuseModel quarter = new DiffuseModel() {
            @Override
            public SkyDome under(Sky sky) {
                return plane -> Parts.ofDhi(sky, 0.25, 0, 0);
            }

            @Override
            public Shape shape() {
                return Shape.TILT_ONLY;
            }
        };
        assertEquals(
                2, Transposition.of(quarter, sky(93, 8, 0, 8), SOUTH_WALL).sky().total());
    }

    @Test
    void aNegativeTotalClearsEveryPart() {
        assertEquals(
                Parts.ZERO,
                Transposition.of(sky -> plane -> new Parts(5, 1, -7), sky(30, 800, 800, 100), SOUTH_WALL)
                        .sky());
    }

    @Test
    void indicesStayInRangeWhenSensorsDisagree() {
        Sky sky = sky(89.9, 40, 1500, 50);
        assertEquals(1, sky.diffuseFraction());
        assertEquals(1, sky.clearnessIndex());
        assertEquals(1, sky.anisotropyIndex());
        assertEquals(1 / 0.01745, new Surface(SOUTH_WALL).under(sky).beamRatio(), 0.001);
        assertEquals(11.4737, new Surface(SOUTH_WALL).under(sky).beamRatio85(), 0.001);
    }

    @Test
    void aDerivedDniIsNeverNegativeNorAboveTheExtraterrestrial() {
        assertEquals(
                0,
                Irradiance.fromGlobalAndDiffuse(5, 50, new Sun(80, 180, 1400)).dni());
        assertEquals(
                1400,
                Irradiance.fromGlobalAndDiffuse(50, 5, new Sun(89.9, 180, 1400)).dni());
        assertEquals(
                Double.NaN,
                Irradiance.fromGlobalAndDiffuse(Double.NaN, 5, new Sun(100, 180, 1400))
                        .dni());
    }

    @Test
    void manySkiesAtOnceMeetTheSameGuards() {
        Sky[] skies = {sky(30, 800, 800, 100), sky(30, 1, Double.NaN, 1), sky(30, 700, 800, 0), sky(93, 8, 0, 8)};
        Exposure[] planes = Stream.of(skies)
                .flatMap(sky -> Stream.of(new Plane(0, 180), SOUTH_WALL).map(plane -> new Surface(plane).under(sky)))
                .toArray(Exposure[]::new);
        double[][] light = new double[2][skies.length];
        new Transposition.Prepared(
                        sky -> plane -> new Parts(sky.dhi() * plane.tilt().cos(), 2, -7))
                .skyDiffuse(skies, planes, light);
        assertArrayEquals(new double[] {95, Double.NaN, 0, 8}, light[0], 1e-9);
        assertArrayEquals(new double[] {0, Double.NaN, 0, 4}, light[1], 1e-9);
    }
}
