package org.heliotilt.analysis.orientation;

import java.util.stream.IntStream;

/**
 * Sums, over the whole degrees of azimuth, of polynomials in x = cos(azimuth - the sun's azimuth), each over an arc
 * centred on the sun.
 *
 * <p>A polynomial of second degree in x is a sum of five harmonics of the azimuth. Their amplitudes are added where an
 * arc begins and taken off where it ends, so an arc costs the same whatever its length.
 */
final class Arcs {
    private static final int N = Grid.AZIMUTHS;
    private static final int TERMS = 5;
    static final double[] COS =
            IntStream.range(0, N).mapToDouble(a -> Math.cos(Math.toRadians(a))).toArray();
    static final double[] SIN =
            IntStream.range(0, N).mapToDouble(a -> Math.sin(Math.toRadians(a))).toArray();

    private final double[] steps = new double[(N + 1) * TERMS];

    /** Adds k0 + k1 x + k2 x^2 at {@code count} azimuths from {@code first}, which is 0 to 359. */
    void add(int first, int count, double cosSun, double sinSun, double k0, double k1, double k2) {
        double level = k0 + k2 / 2;
        double cos = k1 * cosSun;
        double sin = k1 * sinSun;
        int end = first + count;
        boolean wraps = end > N;
        end -= wraps ? N : 0;
        step(first * TERMS, level, cos, sin);
        step(end * TERMS, -level, -cos, -sin);
        if (wraps) {
            step(0, level, cos, sin);
        }
        if (k2 != 0) {
            double cos2 = k2 * (cosSun * cosSun - 0.5);
            double sin2 = k2 * cosSun * sinSun;
            step(first * TERMS + 2, 0, cos2, sin2);
            step(end * TERMS + 2, 0, -cos2, -sin2);
            if (wraps) {
                step(2, 0, cos2, sin2);
            }
        }
    }

    private void step(int at, double first, double second, double third) {
        steps[at] += first;
        steps[at + 1] += second;
        steps[at + 2] += third;
    }

    /** Adds the sums to 360 cells. */
    void addTo(double[] cells, int offset) {
        double[] running = new double[TERMS];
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

    /** The arc cosine in degrees, to about a millionth of one and several times faster than the library's. */
    static double acosDeg(double x) {
        // Abramowitz and Stegun, formula 4.4.46.
        double a = Math.abs(x);
        double a2 = a * a;
        double series = 1.5707963050
                - 0.2145988016 * a
                + a2 * (0.0889789874 - 0.0501743046 * a)
                + a2 * a2 * (0.0308918810 - 0.0170881256 * a + a2 * (0.0066700901 - 0.0012624911 * a));
        double angle = Math.toDegrees(Math.sqrt(a < 1 ? 1 - a : 0) * series);
        return x < 0 ? 180 - angle : angle;
    }
}
