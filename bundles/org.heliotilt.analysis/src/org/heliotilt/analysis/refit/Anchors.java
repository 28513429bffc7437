package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;

/**
 * Sixteen planes that nobody measured, on which a fit is asked to leave the starting set's predictions alone.
 *
 * <p>A sensor's bias does not average out, so a fixed prior on the coefficients is overrun by a long enough record.
 * These planes count for more as the record grows, and so keep protecting the orientations that it says nothing about.
 * Together they count at most as much as one measured plane.
 */
final class Anchors {
    /** Tilts of 45 and 90 degrees towards the eight points of the compass. */
    static final List<Surface> SURFACES = IntStream.range(0, 16)
            .mapToObj(i -> new Surface(new Plane(i < 8 ? 45 : 90, i % 8 * 45)))
            .toList();

    private Anchors() {}

    /** The weight of each: nothing where a plane is measured, and its full share a right angle away from all of them. */
    static double[] weights(List<Plane> measured) {
        return SURFACES.stream()
                .mapToDouble(anchor -> Math.min(1, degreesToNearest(anchor.plane(), measured) / 90))
                .map(distance -> distance * distance / SURFACES.size())
                .toArray();
    }

    /** The smallest angle between a plane's normal and those of others. */
    static double degreesToNearest(Plane plane, List<Plane> others) {
        Sky alongNormal = new Sky(
                new Sun(plane.tiltDeg(), plane.azimuthDeg(), Sun.SOLAR_CONSTANT), Irradiance.MISSING, Double.NaN);
        return others.stream()
                .mapToDouble(other ->
                        Math.toDegrees(new Surface(other).under(alongNormal).incidenceRad()))
                .min()
                .orElse(180);
    }
}
