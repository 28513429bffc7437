package org.heliotilt.models.tests;

import static org.heliotilt.models.tests.Cases.plane;
import static org.heliotilt.models.tests.Cases.sky;
import static org.heliotilt.models.tests.Cases.skyDiffuse;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.models.diffuse.Olmo;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model against values worked out from its paper. */
class CheckValuesTest {
    private static final double TOLERANCE = 0.02;

    /** Clear, wall, overcast, sun behind, low sun, flat. */
    static final List<Sky> SKIES = List.of(
            sky(800, 100, 40),
            sky(300, 250, 60),
            sky(0, 200, 50),
            sky(700, 90, 55),
            sky(150, 30, 87),
            sky(800, 100, 50));

    static final List<Plane> PLANES =
            List.of(plane(30, 20), plane(90, 45), plane(40, 0), plane(90, 180), plane(60, 30), plane(0, 0));

    static Stream<Arguments> table() throws IOException {
        return Cases.rows("check-values.csv").stream()
                .map(row -> Arguments.of(
                        row[0],
                        row[1],
                        Arrays.stream(row)
                                .skip(2)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("table")
    void givesItsSixCheckValues(String id, String set, double[] expected) {
        DiffuseModel model = Cases.model(id, set);
        assertArrayEquals(
                expected,
                IntStream.range(0, 6)
                        .mapToDouble(i -> Transposition.of(model, SKIES.get(i), PLANES.get(i))
                                .sky()
                                .total())
                        .toArray(),
                TOLERANCE);
    }

    @Test
    void everyBuiltInModelHasCheckValues() throws IOException {
        assertEquals(30, Cases.builtInIds().size());
        assertEquals(
                Set.copyOf(Cases.builtInIds()),
                Cases.rows("check-values.csv").stream().map(row -> row[0]).collect(Collectors.toSet()));
    }

    @Test
    void olmoOffersItsOwnGlobal() {
        assertArrayEquals(
                new double[] {950.64, 485.31, 236.57, 18.68, 102.34, 636.17},
                IntStream.range(0, 6).mapToDouble(i -> Olmo.global(exposure(i))).toArray(),
                TOLERANCE);
    }

    @Test
    void olmosPartsAddUpToItsPublishedGlobal() {
        assertArrayEquals(
                new double[] {950.64, 485.31, 236.57, 18.68, 102.34, 636.17},
                IntStream.range(0, 6)
                        .mapToDouble(i -> Transposition.of(new Olmo(), SKIES.get(i), PLANES.get(i))
                                .global())
                        .toArray(),
                TOLERANCE);
        Sky withoutDhi = new Sky(SKIES.get(3).sun(), new Irradiance(SKIES.get(3).ghi(), 857, 0), 0.2);
        assertEquals(
                18.68, Transposition.of(new Olmo(), withoutDhi, PLANES.get(3)).global(), TOLERANCE);
    }

    @Test
    void kingGetsNoSecondGroundTerm() {
        assertEquals(
                197.37,
                Transposition.of(Cases.model("king"), SKIES.get(3), PLANES.get(3))
                        .global(),
                TOLERANCE);
    }

    @Test
    void hay1993IgnoresTheSunsDistance() {
        assertEquals(113.12, skyDiffuse("hay-davies", sky(800, 100, 40, 1321), plane(30, 20)), TOLERANCE);
        assertEquals(112.45, skyDiffuse("hay-1993", sky(800, 100, 40, 1321), plane(30, 20)), TOLERANCE);
    }

    @Test
    void aDiscStillLightsAWallWithTheSunJustBehindIt() {
        assertEquals(64.31, skyDiffuse("perez-1987-disc", sky(600, 120, 58), plane(90, 100)), TOLERANCE);
        assertEquals(59.91, skyDiffuse("perez-1990-disc", sky(600, 120, 58), plane(90, 100)), TOLERANCE);
        assertEquals(54.41, skyDiffuse("perez", sky(600, 120, 58), plane(90, 100)), TOLERANCE);
    }

    @Test
    void aSettingDiscLeavesAFlatPlaneShort() {
        assertEquals(56.22, skyDiffuse("perez-1987-disc", sky(900, 60, 72), plane(0, 0)), TOLERANCE);
        assertEquals(56.78, skyDiffuse("perez-1990-disc", sky(900, 60, 72), plane(0, 0)), TOLERANCE);
    }

    @Test
    void theSplineHasItsValuesHalfWay() {
        PerezCoefficients spline = new PerezDriesse().coefficients();
        assertArrayEquals(
                new double[] {0.7338, -0.0879, -0.3321, 0.1751, -0.3067, -0.0095},
                IntStream.range(0, 6)
                        .mapToDouble(column -> spline.at(PerezForm.SPLINE.blend(2), column))
                        .toArray(),
                1e-4);
    }

    /** Case B by hand: V = 0.5, S3 = 0.353553, T = -0.570796, rb = 1.224745, A = 0.219459, kd = 0.625. */
    @ParameterizedTest
    @CsvSource({
        "klucher, 125, 22.55, 26.93",
        "reindl, 97.57, 67.20, 21.12",
        "steven-unsworth, 61.25, 156.15, 30.74",
        "bugler, 121.25, 9.19, 0"
    })
    void splitsItsLightIntoParts(String id, double isotropic, double circumsolar, double horizon) {
        Parts parts =
                Transposition.of(Cases.model(id), SKIES.get(1), PLANES.get(1)).sky();
        assertArrayEquals(
                new double[] {isotropic, circumsolar, horizon},
                new double[] {parts.isotropic(), parts.circumsolar(), parts.horizon()},
                TOLERANCE);
    }

    private static Exposure exposure(int index) {
        return new Surface(PLANES.get(index)).under(SKIES.get(index));
    }
}
