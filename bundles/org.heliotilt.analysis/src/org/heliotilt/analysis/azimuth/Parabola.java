package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The least-squares parabola y = a0 + a1 x + a2 x^2. */
record Parabola(double a0, double a1, double a2) {
    /** Fits the points whose indices are given; they need three different values of x, not far from 0. */
    static Parabola through(int[] points, IntToDoubleFunction x, IntToDoubleFunction y) {
        double meanX = Arrays.stream(points).mapToDouble(x).average().orElse(Double.NaN);
        double n = points.length;
        double xx = 0;
        double xxx = 0;
        double xxxx = 0;
        double sum = 0;
        double xy = 0;
        double xxy = 0;
        for (int point : points) {
            double u = x.applyAsDouble(point) - meanX;
            double value = y.applyAsDouble(point);
            xx += u * u;
            xxx += u * u * u;
            xxxx += u * u * u * u;
            sum += value;
            xy += u * value;
            xxy += u * u * value;
        }
        double bend = (xxy - xx * sum / n - xxx * xy / xx) / (xxxx - xx * xx / n - xxx * xxx / xx);
        double slope = (xy - bend * xxx) / xx;
        double level = (sum - bend * xx) / n;
        return new Parabola(level - meanX * (slope - bend * meanX), slope - 2 * bend * meanX, bend);
    }

    double at(double x) {
        return a0 + x * (a1 + x * a2);
    }

    double slopeAt(double x) {
        return a1 + 2 * a2 * x;
    }

    /** Where it is highest; NaN if it opens upwards. */
    double peak() {
        return a2 < 0 ? -a1 / (2 * a2) : Double.NaN;
    }
}
