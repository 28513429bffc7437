package org.heliotilt.station.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;

/**
 * A closed outline around the nadir, traced along the top of the obstacles. It may overhang. A direction is open if
 * the line from the nadir up to it crosses the outline an odd number of times (Ranalli, Caccese and Fox).
 */
public final class Horizon {
    private static final int CIRCLE = 360;

    private final List<HorizonPoint> points;
    private final boolean completed;

    /** The corners, with bearings that run on past north, so that the last lies one turn from the first. */
    private final double[] azimuths;

    private final double[] altitudes;
    private final double highestDeg;
    private final int[][] edgesByDegree = new int[CIRCLE][];

    /** Closes a trace. One that does not go round the site is completed at an altitude of 0. */
    public Horizon(List<HorizonPoint> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("A horizon needs a point");
        }
        this.points = List.copyOf(points);
        List<double[]> corners = unwrapped(points);
        double[] first = corners.getFirst();
        double[] last = corners.getLast();
        double travel = last[0] - first[0];
        long turns = Math.abs(travel) <= CIRCLE / 2.0 ? 0 : Math.round(travel / CIRCLE);
        if (Math.abs(turns) > 1) {
            throw new InputException("The horizon goes round the site " + Math.abs(turns)
                    + " times. List its points once, in the order of the outline.");
        }
        completed = turns == 0;
        double end = first[0] + Math.copySign(CIRCLE, travel);
        if (completed) {
            corners.add(new double[] {last[0], 0});
            corners.add(new double[] {end, 0});
        }
        corners.add(new double[] {end, first[1]});
        azimuths = corners.stream().mapToDouble(corner -> corner[0]).toArray();
        altitudes = corners.stream().mapToDouble(corner -> corner[1]).toArray();
        highestDeg = Arrays.stream(altitudes).max().orElseThrow();
        indexEdges();
    }

    /** Each step goes the short way round, except in a table whose bearings only rise. */
    private static List<double[]> unwrapped(List<HorizonPoint> points) {
        boolean rising = IntStream.range(1, points.size())
                .allMatch(i -> points.get(i).azimuthDeg() >= points.get(i - 1).azimuthDeg());
        List<double[]> corners = new ArrayList<>();
        int turns = 0;
        double before = points.getFirst().azimuthDeg();
        for (HorizonPoint point : points) {
            double step = point.azimuthDeg() - before;
            if (!rising && Math.abs(step) > CIRCLE / 2.0) {
                turns -= (int) Math.signum(step);
            }
            corners.add(new double[] {point.azimuthDeg() + CIRCLE * turns, point.altitudeDeg()});
            before = point.azimuthDeg();
        }
        return corners;
    }

    private void indexEdges() {
        List<BitSet> edges = Stream.generate(BitSet::new).limit(CIRCLE).toList();
        for (int edge = 0; edge + 1 < azimuths.length; edge++) {
            double high = Math.max(azimuths[edge], azimuths[edge + 1]);
            for (int degree = (int) Math.floor(Math.min(azimuths[edge], azimuths[edge + 1]));
                    degree <= high;
                    degree++) {
                edges.get(Math.floorMod(degree, CIRCLE)).set(edge);
            }
        }
        Arrays.setAll(edgesByDegree, degree -> edges.get(degree).stream().toArray());
    }

    /** The points as they were given. */
    public List<HorizonPoint> points() {
        return points;
    }

    /** Whether the trace did not go round the site. */
    public boolean isCompleted() {
        return completed;
    }

    public double highestDeg() {
        return highestDeg;
    }

    /** The bearings of the closed outline's corners. They run on past north, over one turn. */
    public double[] outlineAzimuths() {
        return azimuths.clone();
    }

    public double[] outlineAltitudes() {
        return altitudes.clone();
    }

    /** Whether the sky can be seen in a direction. */
    public boolean isOpen(double azimuthDeg, double altitudeDeg) {
        if (altitudeDeg > highestDeg) {
            return true;
        }
        boolean open = false;
        for (int edge : edgesAt(azimuthDeg)) {
            open ^= altitudeOf(edge, azimuthDeg) < altitudeDeg;
        }
        return open;
    }

    /** The altitudes at which the outline crosses a bearing, from below. Obstacle and sky take turns between them. */
    double[] crossings(double azimuthDeg) {
        return Arrays.stream(edgesAt(azimuthDeg))
                .mapToDouble(edge -> altitudeOf(edge, azimuthDeg))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    private int[] edgesAt(double azimuthDeg) {
        return edgesByDegree[Math.floorMod((int) Math.floor(azimuthDeg), CIRCLE)];
    }

    /** NaN if the edge does not cross the bearing. An edge holds its lower end only, so that no corner counts twice. */
    private double altitudeOf(int edge, double azimuthDeg) {
        double from = azimuths[edge];
        double to = azimuths[edge + 1];
        double low = Math.min(from, to);
        double at = azimuthDeg + CIRCLE * Math.floor((low - azimuthDeg) / CIRCLE);
        at += at < low ? CIRCLE : 0;
        return at < Math.max(from, to)
                ? altitudes[edge] + (altitudes[edge + 1] - altitudes[edge]) * (at - from) / (to - from)
                : Double.NaN;
    }
}
