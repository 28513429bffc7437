package org.heliotilt.analysis.orientation;

import java.util.stream.IntStream;
import org.heliotilt.core.model.Angles;

/**
 * Sums over the planes of one tilt. At one moment their cosines of incidence are c = p + q x, where x is the cosine of
 * the angle between their azimuth and the sun's, so those above any c form one arc centred on the sun.
 *
 * <p>A polynomial of second degree in c is a sum of five harmonics of the azimuth. Their amplitudes are added where an
 * arc begins and taken off where it ends, so an arc costs the same whatever its length.
 */
final class Arcs {
    private static final int N = Grid.AZIMUTHS;
    private static final int TERMS = 5;
    static final double[] COS =
            IntStream.range(0, N).mapToDouble(a -> Math.cos(Math.toRadians(a))).toArray();
    static final double[] SIN =
            IntStream.range(0, N).mapToDouble(a -> Math.sin(Math.toRadians(a))).toArray();

    private final double[] steps = new double[N * TERMS];

    /** The amplitudes just before north. */
    private double level;

    private double cos;
    private double sin;
    private double cos2;
    private double sin2;

    /** Adds a constant on all planes, and k0 + k1 c + k2 c^2 on those that the sun reaches. */
    void addSides(PreparedRecord moment, double p, double q, double constant, double k0, double k1, double k2) {
        level += constant;
        if (p + q > 0) {
            addAbove(moment, p, q, 0, k0, k1, k2);
        }
    }

    /** Adds k0 + k1 c + k2 c^2 on the planes above a cosine of incidence, and on all if that is their lowest. */
    void addAbove(PreparedRecord moment, double p, double q, double least, double k0, double k1, double k2) {
        double square = q * q * k2;
        double a0 = k0 + p * (k1 + p * k2) + square / 2;
        double slope = q * (k1 + 2 * p * k2);
        double a1 = slope * moment.cos();
        double b1 = slope * moment.sin();
        boolean whole = least <= p - q;
        double half = whole ? Math.PI : Angles.acos((least - p) / q);
        int first = whole ? 0 : edge(moment.azimuthDeg(), -half);
        int end = whole ? N : edge(moment.azimuthDeg(), half);
        addArc(first, end, a0, a1, b1);
        if (k2 != 0) {
            addSecondHarmonic(
                    first, end, square * (moment.cos() * moment.cos() - 0.5), square * moment.cos() * moment.sin());
        }
    }

    /** The first whole degree beyond an angle in radians from an azimuth. One turn is added so that a cast rounds down. */
    static int edge(double azimuthDeg, double angle) {
        return (int) (azimuthDeg + N + Math.toDegrees(angle)) + 1;
    }

    /** Adds a0 + a1 cos g + b1 sin g on the azimuths g from one {@link #edge} to before another. */
    void addArc(int first, int end, double a0, double a1, double b1) {
        if (end - first < N) {
            step(first % N * TERMS, a0, a1, b1);
            step(end % N * TERMS, -a0, -a1, -b1);
        }
        if (first / N != end / N) {
            addAll(a0, a1, b1);
        }
    }

    /** The same on all azimuths. */
    void addAll(double a0, double a1, double b1) {
        level += a0;
        cos += a1;
        sin += b1;
    }

    private void addSecondHarmonic(int first, int end, double a2, double b2) {
        step(first % N * TERMS + 2, 0, a2, b2);
        step(end % N * TERMS + 2, 0, -a2, -b2);
        if (first / N != end / N) {
            cos2 += a2;
            sin2 += b2;
        }
    }

    private void step(int at, double first, double second, double third) {
        steps[at] += first;
        steps[at + 1] += second;
        steps[at + 2] += third;
    }

    /** Adds the sums to 360 cells. */
    void addTo(double[] cells, int offset) {
        double[] running = {level, cos, sin, cos2, sin2};
        for (int a = 0; a < N; a++) {
            for (int term = 0; term < TERMS; term++) {
                running[term] += steps[a * TERMS + term];
            }
            cells[offset + a] += running[0]
                    + running[1] * COS[a]
                    + running[2] * SIN[a]
                    + running[3] * COS[2 * a % N]
                    + running[4] * SIN[2 * a % N];
        }
    }
}
