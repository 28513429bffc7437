package org.heliotilt.station;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.TimeAxis;

/**
 * The test of Reno and Hansen (2016) for clear periods, in the form that pvlib gives it: a record is clear if, in some
 * window that holds it, the measured curve has the level and the shape of a scaled clear-sky curve.
 *
 * <p>Our additions: no window spans a gap, and a window's mean must be above 0, since a negative night offset would
 * pass the test of variability.
 *
 * @param clear the records found clear
 * @param scale the factor that brings the clear-sky curve to the measurements at those records
 * @param settled false if that factor was still changing after the last round
 */
public record RenoHansen(BitSet clear, double scale, boolean settled) {
    /** No limits have been published for longer records. */
    public static final int LONGEST_STEP_MINUTES = 30;

    private static final int MOST_ROUNDS = 20;

    private record Limits(
            double windowMinutes,
            double mean,
            double max,
            double shorter,
            double longer,
            double variability,
            double slope) {
        /** Reno and Hansen's own up to one minute; beyond, those of Jordan and Hansen (2023), interpolated. */
        static Limits forStep(double minutes) {
            return minutes <= 1
                    ? new Limits(10, 75, 75, -5, 10, 0.005, 8)
                    : new Limits(
                            between(minutes, 50, 60, 90, 120),
                            75,
                            between(minutes, 60, 65, 75, 90),
                            -45,
                            80,
                            between(minutes, 0.005, 0.01, 0.032, 0.07),
                            between(minutes, 50, 60, 75, 96));
        }

        private static double between(double minutes, double... values) {
            return new LinearInterpolator()
                    .interpolate(new double[] {1, 5, 15, 30}, values)
                    .value(minutes);
        }
    }

    /** Whether records of this length can be tested. */
    public static boolean suits(TimeAxis time) {
        return time.stepMillis() <= LONGEST_STEP_MINUTES * 60_000L;
    }

    /** Tests measured irradiance against a clear-sky model's, both in W/m2 with a value for each record. */
    public static RenoHansen test(TimeAxis time, double[] measured, double[] modelled) {
        if (!suits(time)) {
            throw new InputException("Clear periods cannot be told in records of " + time.stepMillis() / 60_000
                    + " minutes. The Reno-Hansen test needs a step of " + LONGEST_STEP_MINUTES + " minutes or less.");
        }
        Windows windows = new Windows(time, measured, modelled);
        double scale = 1;
        for (int round = 1; ; round++) {
            BitSet clear = windows.clear(scale);
            double next = clear.isEmpty()
                    ? scale
                    : clear.stream().mapToDouble(i -> measured[i] * modelled[i]).sum()
                            / clear.stream()
                                    .mapToDouble(i -> modelled[i] * modelled[i])
                                    .sum();
            boolean settled = Math.round(next * 1e4) == Math.round(scale * 1e4);
            if (settled || round == MOST_ROUNDS) {
                return new RenoHansen(clear, next, settled);
            }
            scale = next;
        }
    }

    private static final class Windows {
        private final double[] x;
        private final double[] y;
        private final double minutes;
        private final Limits limits;
        private final int size;

        /** The first records of the windows that pass the tests in which the scale plays no part. */
        private final int[] steady;

        Windows(TimeAxis time, double[] x, double[] y) {
            this.x = x;
            this.y = y;
            minutes = time.stepMillis() / 60_000.0;
            limits = Limits.forStep(minutes);
            size = Math.max(3, (int) (limits.windowMinutes / minutes + 1e-9));
            steady = IntStream.rangeClosed(0, x.length - size)
                    .filter(first -> isSteady(time, first))
                    .toArray();
        }

        BitSet clear(double scale) {
            BitSet clear = new BitSet(x.length);
            for (int first : steady) {
                if (matches(first, scale)) {
                    clear.set(first, first + size);
                }
            }
            return clear;
        }

        private boolean isSteady(TimeAxis time, int first) {
            double sumX = x[first];
            double sumY = y[first];
            double meanSlope = (x[first + size - 1] - x[first]) / (size - 1) / minutes;
            double squares = 0;
            for (int i = first + 1; i < first + size; i++) {
                if (!time.followsPrevious(i)) {
                    return false;
                }
                sumX += x[i];
                sumY += y[i];
                double departure = (x[i] - x[i - 1]) / minutes - meanSlope;
                squares += departure * departure;
            }
            return sumX > 0 && sumY > 0 && Math.sqrt(squares / (size - 2)) / (sumX / size) < limits.variability;
        }

        private boolean matches(int first, double scale) {
            double excess = x[first] - scale * y[first];
            double maxX = x[first];
            double maxY = y[first];
            double longer = 0;
            for (int i = first + 1; i < first + size; i++) {
                double dx = x[i] - x[i - 1];
                double ds = scale * (y[i] - y[i - 1]);
                if (Math.abs(dx - ds) >= limits.slope) {
                    return false;
                }
                excess += x[i] - scale * y[i];
                maxX = Math.max(maxX, x[i]);
                maxY = Math.max(maxY, y[i]);
                longer += Math.sqrt(dx * dx + minutes * minutes) - Math.sqrt(ds * ds + minutes * minutes);
            }
            return Math.abs(excess / size) < limits.mean
                    && Math.abs(maxX - scale * maxY) < limits.max
                    && longer > limits.shorter
                    && longer < limits.longer;
        }
    }
}
