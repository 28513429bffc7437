package org.heliotilt.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneTest {
    @ParameterizedTest
    @CsvSource({"-1, 180", "181, 180", "NaN, 180", "30, -90", "30, 360", "30, NaN"})
    void anglesOutsideTheirRangeAreRejected(double tilt, double azimuth) {
        assertThrows(IllegalArgumentException.class, () -> new Plane(tilt, azimuth));
    }

    @ParameterizedTest
    @CsvSource({"-90, 270", "360, 0", "375, 15", "-1e-15, 0"})
    void aBearingIsWrappedOntoTheCompass(double bearing, double expected) {
        assertEquals(expected, Plane.facing(30, bearing).azimuthDeg(), 1e-12);
    }
}
