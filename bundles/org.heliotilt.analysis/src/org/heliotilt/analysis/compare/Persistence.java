package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How many consecutive days must be resampled together, because their errors are alike.
 *
 * <p>Source: the rule for circular blocks of Politis and White (2004), Econometric Reviews 23, as corrected by Patton,
 * Politis and White (2009), Econometric Reviews 28.
 *
 * <p>Our change: their length is the best for a variance, which it leaves too low for an interval. It is doubled.
 */
public final class Persistence {

    /** A record is cut into so many blocks at least. */
    private static final int FEWEST_BLOCKS = 10;

    /** The correlation has ended where so many lags in a row show none. */
    private static final int QUIET_LAGS = 5;

    private static final double LENGTHENING = 2;

    private Persistence() {}

    /** The length of a block for the mean of daily values in time order: 1 where they do not persist. */
    public static int blockDays(double[] daily) {
        int n = daily.length;
        if (n < 2 * FEWEST_BLOCKS) {
            return 1;
        }
        int farthest = Math.min(n / 2, (int) Math.ceil(Math.sqrt(n)) + QUIET_LAGS);
        double[] correlation = correlations(daily, farthest);
        double noise = 2 * Math.sqrt(Math.log10(n) / n);
        int last = 0;
        for (int lag = 1; lag <= Math.min(farthest, last + QUIET_LAGS); lag++) {
            last = Math.abs(correlation[lag]) > noise ? lag : last;
        }
        int window = Math.min(farthest, 2 * (last + 1));
        double spectrum = 1;
        double moment = 0;
        for (int lag = 1; lag <= window; lag++) {
            double weighted = 2 * Math.min(1, 2 - 2.0 * lag / window) * correlation[lag];
            spectrum += weighted;
            moment += lag * weighted;
        }
        if (!(moment > 0 && spectrum > 1)) {
            return 1;
        }
        double length = LENGTHENING * Math.cbrt(1.5 * n * Math.pow(moment / spectrum, 2));
        return Math.clamp((long) length, 1, n / FEWEST_BLOCKS);
    }

    /** The length for the bias and the squared error of some days in time order, whichever persists longer. */
    public static int blockDays(List<ErrorSums> days) {
        return Math.max(
                blockDays(shares(days, day -> day.get(Statistic.MBE))),
                blockDays(shares(days, day -> Math.pow(day.get(Statistic.RMSE), 2))));
    }

    /** The length for the difference in squared error between two models on the same days. */
    public static int blockDays(List<ErrorSums> one, List<ErrorSums> other) {
        double[] difference = shares(one, day -> Math.pow(day.get(Statistic.RMSE), 2));
        double[] taken = shares(other, day -> Math.pow(day.get(Statistic.RMSE), 2));
        Arrays.setAll(difference, day -> difference[day] - taken[day]);
        return blockDays(difference);
    }

    /** The length that suffices for three in four of some models, alone and against the first. */
    static int ofRanking(List<List<ErrorSums>> models) {
        int[] lengths = models.stream()
                .mapToInt(days -> Math.max(blockDays(days), blockDays(days, models.getFirst())))
                .sorted()
                .toArray();
        return lengths[lengths.length * 3 / 4];
    }

    /** By how much each day pulls a mean over all records away from its value: a day of few records pulls little. */
    private static double[] shares(List<ErrorSums> days, ToDoubleFunction<ErrorSums> mean) {
        double[] shares = new double[days.size()];
        double sum = 0;
        double count = 0;
        for (int day = 0; day < shares.length; day++) {
            ErrorSums errors = days.get(day);
            shares[day] = errors.count() == 0 ? 0 : errors.count() * mean.applyAsDouble(errors);
            sum += shares[day];
            count += errors.count();
        }
        for (int day = 0; day < shares.length; day++) {
            shares[day] -= days.get(day).count() * sum / count;
        }
        return shares;
    }

    private static double[] correlations(double[] values, int farthest) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double[] products = new double[farthest + 1];
        for (int i = 0; i < values.length; i++) {
            for (int lag = Math.min(i, farthest); lag >= 0; lag--) {
                products[lag] += (values[i] - mean) * (values[i - lag] - mean);
            }
        }
        for (int lag = farthest; lag >= 0; lag--) {
            products[lag] /= products[0];
        }
        return products;
    }
}
