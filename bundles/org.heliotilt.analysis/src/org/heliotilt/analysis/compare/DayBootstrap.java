package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * Resamples whole days with replacement, because the errors within a day are not independent. The draws are seeded, and
 * every model resampled by one instance meets the same days, so differences between models are paired.
 *
 * <p>Plain percentile intervals are too narrow for few days. The percentiles are therefore widened to the coverage of
 * Student's t, which is known as the expanded percentile interval.
 */
public final class DayBootstrap {
    public static final int RESAMPLES = 1000;
    /** Fewer days give no interval. */
    public static final int FEWEST_DAYS = 5;

    private static final long SEED = 1367;

    /** How often each day occurs in each resample. */
    private final double[][] weights;

    private final double tail;

    /** Draws the resamples of so many days. */
    public DayBootstrap(int days) {
        weights = new double[days][RESAMPLES];
        SplittableRandom random = new SplittableRandom(SEED);
        for (int resample = 0; resample < RESAMPLES; resample++) {
            for (int draw = 0; draw < days; draw++) {
                weights[random.nextInt(days)][resample]++;
            }
        }
        tail = days < FEWEST_DAYS ? Double.NaN : tail(days);
    }

    private static double tail(int days) {
        double t = new TDistribution(null, days - 1).inverseCumulativeProbability(0.975);
        return Erf.erfc(t * Math.sqrt(days / (days - 1.0) / 2)) / 2;
    }

    /** Every statistic in every resample, from the sums of each day. */
    public Map<Statistic, double[]> resample(IntFunction<ErrorSums> ofDay) {
        double[][] totals = new double[ErrorSums.SIZE][RESAMPLES];
        for (int day = 0; day < weights.length; day++) {
            double[] sums = ofDay.apply(day).sums;
            for (int i = 0; i < ErrorSums.SIZE; i++) {
                addScaled(totals[i], weights[day], sums[i]);
            }
        }
        Map<Statistic, double[]> draws = new EnumMap<>(Statistic.class);
        ErrorSums sums = new ErrorSums();
        for (Statistic statistic : Statistic.values()) {
            double[] values = new double[RESAMPLES];
            for (int resample = 0; resample < RESAMPLES; resample++) {
                for (int i = 0; i < ErrorSums.SIZE; i++) {
                    sums.sums[i] = totals[i][resample];
                }
                values[resample] = sums.get(statistic);
            }
            draws.put(statistic, values);
        }
        return draws;
    }

    private static void addScaled(double[] total, double[] weight, double value) {
        for (int i = 0; i < RESAMPLES; i++) {
            total[i] += weight[i] * value;
        }
    }

    /** The interval of a quantity from its value in each resample. */
    public Interval interval(double[] draws) {
        if (Double.isNaN(tail)) {
            return Interval.UNKNOWN;
        }
        int beyond = (int) (tail * (draws.length - 1));
        double[] lowest = new double[beyond + 1];
        double[] highest = new double[beyond + 1];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        for (double draw : draws) {
            if (Double.isNaN(draw)) {
                return Interval.UNKNOWN;
            }
            keepIfSmall(lowest, draw);
            keepIfSmall(highest, -draw);
        }
        return new Interval(lowest[beyond], -highest[beyond]);
    }

    /** Only the two tails are put in order: sorting all draws took most of a ranking's time. */
    private static void keepIfSmall(double[] smallest, double value) {
        int place = smallest.length - 1;
        if (value < smallest[place]) {
            for (; place > 0 && smallest[place - 1] > value; place--) {
                smallest[place] = smallest[place - 1];
            }
            smallest[place] = value;
        }
    }
}
