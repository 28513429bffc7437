package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** One model's errors, model minus measured, and their distribution. */
public final class Residuals {
    /** More points add nothing to a probability plot. */
    private static final int MOST_QUANTILES = 400;

    private final double[] errors;
    private final double[] sorted;

    public Residuals(double[] modelled, double[] measured) {
        errors = new double[measured.length];
        Arrays.setAll(errors, i -> modelled[i] - measured[i]);
        sorted = errors.clone();
        Arrays.parallelSort(sorted);
    }

    /** Points of a curve. */
    public record Curve(double[] x, double[] y) {}

    /** In the order given. The array is not copied. */
    public double[] errors() {
        return errors;
    }

    /** The sorted errors against normal quantiles. Of many errors, those are kept that lie evenly along the quantile axis. */
    public Curve againstNormal() {
        int n = sorted.length;
        double reach = -quantile(0);
        int[] ranks = n <= MOST_QUANTILES
                ? IntStream.range(0, n).toArray()
                : IntStream.rangeClosed(0, MOST_QUANTILES)
                        .mapToDouble(i -> reach * (2.0 * i / MOST_QUANTILES - 1))
                        .mapToInt(z -> Math.clamp((long) (n * Erf.erfc(-z / Math.sqrt(2)) / 2), 0, n - 1))
                        .distinct()
                        .toArray();
        return new Curve(
                Arrays.stream(ranks).mapToDouble(this::quantile).toArray(),
                Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray());
    }

    /** The straight line through the quartiles, on which normal errors would lie. */
    public Curve normalLine() {
        int low = sorted.length / 4;
        int high = sorted.length - 1 - low;
        double slope = (sorted[high] - sorted[low]) / (quantile(high) - quantile(low));
        double[] x = {quantile(0), -quantile(0)};
        return new Curve(
                x,
                Arrays.stream(x)
                        .map(z -> sorted[low] + slope * (z - quantile(low)))
                        .toArray());
    }

    /** The error that this share of all errors does not exceed. */
    public double percentile(double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    /** The percentage of the errors in each of some equal classes, against the classes' middles. */
    public Curve histogram(double from, double to, int classes) {
        double width = (to - from) / classes;
        double[] shares = new double[classes];
        for (double error : sorted) {
            if (error >= from && error <= to) {
                shares[Math.min(classes - 1, (int) ((error - from) / width))] += 100.0 / sorted.length;
            }
        }
        return new Curve(
                IntStream.range(0, classes)
                        .mapToDouble(i -> from + (i + 0.5) * width)
                        .toArray(),
                shares);
    }

    private double quantile(int rank) {
        return Math.sqrt(2) * Erf.erfInv(2 * (rank + 0.5) / sorted.length - 1);
    }
}
