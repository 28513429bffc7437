package org.heliotilt.station.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.testing.Outlines;
import org.junit.jupiter.api.Test;

class HorizonTest {
    @Test
    void theSunIsSeenUnderAnOverhangWhereverTheTraceBeginsAndWhicheverWayItRuns() {
        List<HorizonPoint> points = new ArrayList<>(Outlines.tree());
        for (int turn = 0; turn < 2 * points.size(); turn++) {
            Collections.rotate(points, 1);
            Horizon horizon = new Horizon(turn < points.size() ? points : points.reversed());
            assertFalse(horizon.isCompleted());
            assertEquals(
                    List.of(false, true, false, true),
                    DoubleStream.of(2, 15, 35, 55)
                            .mapToObj(altitude -> horizon.isOpen(210, altitude))
                            .toList());
            assertFalse(horizon.isOpen(220, 15), "the trunk");
            assertFalse(horizon.isOpen(100, 11.9), "a corner");
            assertTrue(horizon.isOpen(100, 12.1));
            assertFalse(horizon.isOpen(330, 6.4), "half way along the edge that ends at north");
            assertTrue(horizon.isOpen(330, 6.6));
        }
    }

    @Test
    void aTraceThatDoesNotGoRoundIsCompletedAtZero() {
        for (List<HorizonPoint> wall : List.of(Outlines.of(330, 30, 30, 30), Outlines.of(30, 30, 0, 30, 330, 30))) {
            Horizon horizon = new Horizon(wall);
            assertTrue(horizon.isCompleted());
            assertFalse(horizon.isOpen(350, 25));
            assertFalse(horizon.isOpen(10, 25));
            assertTrue(horizon.isOpen(180, 0.1));
        }
    }

    @Test
    void aRisingTableMayHaveWideSteps() {
        Horizon horizon = new Horizon(Outlines.of(0, 20, 360, 20));
        assertFalse(horizon.isOpen(200, 19));
        assertTrue(horizon.isOpen(200, 21));
    }

    @Test
    void aTraceThatGoesRoundTwiceIsRefused() {
        assertThrows(InputException.class, () -> new Horizon(Outlines.of(0, 1, 120, 1, 240, 1, 0, 2, 120, 2, 240, 2)));
    }

    @Test
    void aUniformHorizonLeavesThePublishedViewFactors() {
        SkyView view = new SkyView(new Horizon(Outlines.uniform(20)));
        assertEquals(0.883, view.of(new Plane(0, 0)), 5e-4);
        assertEquals(0.824, view.of(new Plane(30, 123)), 5e-4);
        assertEquals(0.573, view.of(new Plane(90, 359.5)), 5e-4);
    }

    @Test
    void theViewFactorEqualsASumOverSkyCells() {
        Horizon horizon = new Horizon(Outlines.tree());
        for (Plane plane :
                List.of(new Plane(35.5, 200.4), new Plane(90, 220), new Plane(90, 40), new Plane(130, 250))) {
            double tilt = Math.toRadians(plane.tiltDeg());
            double open = 0;
            double all = 0;
            for (double azimuth = 0.5; azimuth < 360; azimuth++) {
                for (double altitude = 0.05; altitude < 90; altitude += 0.1) {
                    double h = Math.toRadians(altitude);
                    double weight = Math.max(
                                    0,
                                    Math.sin(h) * Math.cos(tilt)
                                            + Math.cos(h)
                                                    * Math.sin(tilt)
                                                    * Math.cos(Math.toRadians(azimuth - plane.azimuthDeg())))
                            * Math.cos(h);
                    all += weight;
                    open += horizon.isOpen(azimuth, altitude) ? weight : 0;
                }
            }
            assertEquals(open / all, new SkyView(horizon).of(plane), 3e-4, plane.toString());
        }
    }

    @Test
    void aDrawnPointJoinsTheEdgeAtItsAzimuthAcrossNorthToo() {
        List<HorizonPoint> points = Sketch.adding(
                        Sketch.adding(List.of(), -10, 40).points(), 10, 40)
                .points();
        Horizon horizon = new Horizon(points);
        assertFalse(horizon.isCompleted());
        assertFalse(horizon.isOpen(350, 39));
        assertFalse(horizon.isOpen(10, 39));
        assertTrue(horizon.isOpen(180, 1));
    }
}
