package org.heliotilt.models.tests;

import static org.heliotilt.models.tests.Cases.plane;
import static org.heliotilt.models.tests.Cases.sky;
import static org.heliotilt.models.tests.Cases.skyDiffuse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that users of other tools have met. */
class PitfallsTest {
    private static final double TOLERANCE = 0.05;

    @ParameterizedTest
    @MethodSource("org.heliotilt.models.tests.Cases#builtInIds")
    void darknessGivesZeroAndAMissingInputStaysMissing(String id) {
        assertEquals(
                0,
                Transposition.of(Cases.model(id), sky(0, 0, 60), plane(30, 0)).global());
        assertEquals(Double.NaN, skyDiffuse(id, sky(Double.NaN, 100, 60), plane(30, 0)));
    }

    @Test
    void twilightIsKept() {
        assertEquals(7.46, skyDiffuse("perez", sky(0, 8, 90.5), plane(30, 0)), TOLERANCE);
    }

    @Test
    void klucherIsIsotropicWhenDiffuseExceedsGlobal() {
        Sky dawn = new Sky(new Sun(80, 180, 1367), new Irradiance(5, 0, 50), 0.2);
        assertEquals(25.0, skyDiffuse("klucher", dawn, plane(90, 0)), TOLERANCE);
    }

    @Test
    void aSunBehindThePlaneGivesNoCircumsolarLight() {
        assertEquals(20.74, skyDiffuse("hay-davies", sky(800, 100, 60), plane(90, 180)), TOLERANCE);
    }

    @Test
    void anOvercastHorizonIsDarkInPerez() {
        assertEquals(43.22, skyDiffuse("perez", sky(0, 100, 50), plane(90, 0)), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"perez, 312, 183.18", "perez, 313, 205.59", "perez-driesse, 312, 194.54", "perez-driesse, 313, 194.67"})
    void binsStepAtAnEdgeAndTheSplineDoesNot(String id, double dni, double expected) {
        assertEquals(expected, skyDiffuse(id, sky(dni, 150, 60), plane(40, 0)), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"50, 4, 87.79", "49.9, 3, 87.26"})
    void anEdgeBelongsToTheBinAbove(double dni, int bin, double expected) {
        assertEquals(bin, PerezForm.bin(sky(dni, 100, 0).perezClearness()) + 1);
        assertEquals(expected, skyDiffuse("perez", sky(dni, 100, 0), plane(40, 0)), TOLERANCE);
    }
}
