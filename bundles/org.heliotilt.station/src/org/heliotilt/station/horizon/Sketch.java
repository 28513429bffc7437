package org.heliotilt.station.horizon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.HorizonPoint;

/**
 * A horizon while it is drawn.
 *
 * @param held the index of the point that was added or moved last
 */
public record Sketch(List<HorizonPoint> points, int held) {
    /** A new horizon starts as a level ring with a point every so many degrees. */
    private static final int RING_STEP_DEG = 30;

    /** A detour in azimuth counts this much more than one in altitude, so that a new point makes no overhang by accident. */
    private static final double AZIMUTH_WEIGHT = 20;

    /** Adds a point where it lengthens the outline least. */
    public static Sketch adding(List<HorizonPoint> before, double azimuthDeg, double altitudeDeg) {
        HorizonPoint point = point(azimuthDeg, altitudeDeg);
        List<HorizonPoint> points = new ArrayList<>(before);
        if (points.isEmpty()) {
            IntStream.range(0, 360 / RING_STEP_DEG).forEach(i -> points.add(new HorizonPoint(i * RING_STEP_DEG, 0)));
        }
        int index = IntStream.rangeClosed(1, points.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> {
                    HorizonPoint from = points.get(i - 1);
                    HorizonPoint to = points.get(i % points.size());
                    return distance(from, point) + distance(point, to) - distance(from, to);
                }))
                .orElseThrow();
        if (index == points.size() && distance(point, points.getFirst()) < distance(point, points.getLast())) {
            index = 0;
        }
        points.add(index, point);
        return new Sketch(List.copyOf(points), index);
    }

    /** Moves the point that is held. */
    public Sketch movedTo(double azimuthDeg, double altitudeDeg) {
        List<HorizonPoint> moved = new ArrayList<>(points);
        moved.set(held, point(azimuthDeg, altitudeDeg));
        return new Sketch(List.copyOf(moved), held);
    }

    /** The points without the one that is held. */
    public List<HorizonPoint> removed() {
        return IntStream.range(0, points.size())
                .filter(i -> i != held)
                .mapToObj(points::get)
                .toList();
    }

    /** To a tenth of a degree, which is finer than a pointer. */
    private static HorizonPoint point(double azimuthDeg, double altitudeDeg) {
        return new HorizonPoint(
                Math.floorMod(Math.round(10 * azimuthDeg), 3600) / 10.0,
                Math.clamp(Math.round(10 * altitudeDeg), 0, 900) / 10.0);
    }

    private static double distance(HorizonPoint one, HorizonPoint other) {
        return AZIMUTH_WEIGHT * Math.abs(Math.IEEEremainder(one.azimuthDeg() - other.azimuthDeg(), 360))
                + Math.abs(one.altitudeDeg() - other.altitudeDeg());
    }
}
