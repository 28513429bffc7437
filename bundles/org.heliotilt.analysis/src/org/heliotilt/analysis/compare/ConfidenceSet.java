package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The model confidence set: the models among which the best one is, with 95 % confidence, however many were tried.
 *
 * <p>Source: the range statistic of Hansen, Lunde and Nason (2011), Econometrica 79, 453-497.
 *
 * <p>Our additions each make the set larger. The statistic is corrected for the number of blocks, as intervals are. A model
 * stays while one with a larger loss does. A bias is no mean loss: one counts as larger than another only if it lies beyond
 * both that bias and its mirror image, and the test allows for all those differences.
 */
final class ConfidenceSet {

    /** The set holds the models whose p-value is above this. */
    static final double LEVEL = 0.05;

    /** Differences that scatter by less than this share of the losses are rounding. */
    private static final double ROUNDING = 1e-10;

    private final double[] losses;

    /** By model and resample, the loss less that of the record. */
    private final double[][] centred;

    /** By sign, then the later and the earlier model: one over the standard deviation of their difference, or 0. */
    private final double[][][] precisions;

    private ConfidenceSet(double[] losses, double[][] resampled, boolean signed) {
        this.losses = losses;
        centred = new double[losses.length][];
        Arrays.setAll(centred, i -> less(resampled[i], losses[i]));
        precisions = new double[signed ? 2 : 1][losses.length][];
        for (int sign = 0; sign < precisions.length; sign++) {
            int factor = 1 - 2 * sign;
            Arrays.setAll(precisions[sign], i -> precisions(i, factor));
        }
    }

    private static double[] less(double[] values, double amount) {
        double[] left = values.clone();
        for (int i = 0; i < left.length; i++) {
            left[i] -= amount;
        }
        return left;
    }

    private double[] precisions(int i, int sign) {
        double[] row = new double[i];
        for (int j = 0; j < i; j++) {
            row[j] = precision(i, j, sign);
        }
        return row;
    }

    /**
     * Each model's p-value.
     *
     * @param losses in rising order, none of them NaN
     * @param resampled by model and resample
     * @param signed whether they are biases, each turned so that its value in the record is not negative
     */
    static double[] pValues(double[] losses, double[][] resampled, boolean signed, Spread spread) {
        return new ConfidenceSet(losses, resampled, signed).pValues(spread);
    }

    /** The order of elimination does not depend on the resamples, so the sets can be built up from the smallest. */
    private double[] pValues(Spread spread) {
        double[] excess = new double[losses.length];
        Arrays.setAll(excess, this::largestExcess);
        int[] order = IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> excess[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] largest = new double[centred[0].length];
        double[] p = new double[losses.length];
        for (int step = 0; step < order.length; step++) {
            admit(largest, order, step);
            double limit = spread.asNormal(excess[order[step]]);
            p[order[step]] = excess[order[step]] == 0 ? 1 : shareAbove(largest, limit);
        }
        for (int step = order.length - 2; step >= 0; step--) {
            p[order[step]] = Math.max(p[order[step]], p[order[step + 1]]);
        }
        for (int i = p.length - 2; i >= 0; i--) {
            p[i] = Math.max(p[i], p[i + 1]);
        }
        return p;
    }

    /** Takes one more model's differences from those before it into the largest of each resample. */
    private void admit(double[] largest, int[] order, int step) {
        for (int earlier = 0; earlier < step; earlier++) {
            widen(largest, Math.max(order[step], order[earlier]), Math.min(order[step], order[earlier]));
        }
    }

    private double largestExcess(int i) {
        double largest = 0;
        for (int j = 0; j < i; j++) {
            largest = Math.max(largest, excess(i, j));
        }
        return largest;
    }

    /** By how many standard deviations a model is worse than an earlier one. */
    private double excess(int i, int j) {
        double least = Double.POSITIVE_INFINITY;
        for (int sign = 0; sign < precisions.length; sign++) {
            double lead = losses[i] - (1 - 2 * sign) * losses[j];
            double precision = precisions[sign][i][j];
            boolean same = lead <= ROUNDING * Math.abs(losses[i]);
            least = Math.min(least, same ? 0 : precision == 0 ? Double.POSITIVE_INFINITY : lead * precision);
        }
        return least;
    }

    private double precision(int i, int j, int sign) {
        double squares = 0;
        for (int draw = 0; draw < centred[i].length; draw++) {
            double difference = centred[i][draw] - sign * centred[j][draw];
            squares += difference * difference;
        }
        double deviation = Math.sqrt(squares / centred[i].length);
        return deviation > ROUNDING * Math.abs(losses[i]) ? 1 / deviation : 0;
    }

    private void widen(double[] largest, int i, int j) {
        for (int sign = 0; sign < precisions.length; sign++) {
            double precision = precisions[sign][i][j];
            double factor = 1 - 2 * sign;
            for (int draw = 0; draw < largest.length; draw++) {
                largest[draw] =
                        Math.max(largest[draw], Math.abs(centred[i][draw] - factor * centred[j][draw]) * precision);
            }
        }
    }

    private static double shareAbove(double[] values, double limit) {
        double above = 0;
        for (double value : values) {
            above += value > limit ? 1 : 0;
        }
        return above / values.length;
    }
}
