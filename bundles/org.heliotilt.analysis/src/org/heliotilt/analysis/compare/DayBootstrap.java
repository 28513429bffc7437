package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Resamples blocks of consecutive days with replacement, wrapping round at the end. The errors within a day are never
 * independent, and {@link Persistence} says whether those of neighbouring days are. The draws are seeded, and every model
 * resampled by one instance meets the same days, so differences between models are paired.
 */
public final class DayBootstrap {
    public static final int RESAMPLES = 1000;
    /** Fewer days give no interval. */
    public static final int FEWEST_DAYS = 5;

    private static final long SEED = 1367;

    /** How often each day occurs in each resample. */
    private final double[][] weights;

    private record Summed(double[] daily, double[] totals) {}

    /** The sums of the model before. Those of the measurements alone are the same for the next. */
    private volatile Summed[] last = {};

    private final int blockDays;
    private final Spread spread;

    /** Draws the resamples of so many days, one by one. */
    public DayBootstrap(int days) {
        this(days, 1);
    }

    /** Draws the resamples of so many days in time order, in blocks of a length that {@link Persistence} gives. */
    public DayBootstrap(int days, int blockDays) {
        this.blockDays = blockDays;
        spread = new Spread(days, blockDays);
        weights = new double[days][RESAMPLES];
        SplittableRandom random = new SplittableRandom(SEED);
        for (int resample = 0; resample < RESAMPLES; resample++) {
            int day = 0;
            for (int draw = 0; draw < days; draw++) {
                day = draw % blockDays == 0 ? random.nextInt(days) : (day + 1) % days;
                weights[day][resample]++;
            }
        }
    }

    public int blockDays() {
        return blockDays;
    }

    /** What the resamples of these blocks can tell. */
    Spread spread() {
        return spread;
    }

    /** How often a day occurs in a resample. */
    public double weight(int day, int resample) {
        return weights[day][resample];
    }

    /** The sum of a daily quantity in every resample. */
    public double[] sums(double[] daily) {
        double[] total = new double[RESAMPLES];
        int day = 0;
        for (; day + 4 <= weights.length; day += 4) {
            addFourDays(total, daily, day);
        }
        for (; day < weights.length; day++) {
            addScaled(total, weights[day], daily[day]);
        }
        return total;
    }

    /** Every statistic in every resample, from the sums of each day. */
    public Map<Statistic, double[]> resample(IntFunction<ErrorSums> ofDay) {
        double[][] daily = new double[ErrorSums.OF_STATISTICS][weights.length];
        for (int day = 0; day < weights.length; day++) {
            double[] sums = ofDay.apply(day).sums;
            for (int i = 0; i < daily.length; i++) {
                daily[i][day] = sums[i];
            }
        }
        Summed[] known = last;
        Summed[] own = new Summed[daily.length];
        double[][] totals = new double[daily.length][];
        for (int i = 0; i < daily.length; i++) {
            own[i] = i < known.length && Arrays.equals(known[i].daily, daily[i])
                    ? known[i]
                    : new Summed(daily[i], sums(daily[i]));
            totals[i] = own[i].totals;
        }
        last = own;
        return statistics(totals);
    }

    private static Map<Statistic, double[]> statistics(double[][] totals) {
        Statistic[] all = Statistic.values();
        double[][] values = new double[all.length][RESAMPLES];
        ErrorSums sums = new ErrorSums();
        for (int resample = 0; resample < RESAMPLES; resample++) {
            for (int i = 0; i < ErrorSums.OF_STATISTICS; i++) {
                sums.sums[i] = totals[i][resample];
            }
            for (int i = 0; i < all.length; i++) {
                values[i][resample] = sums.get(all[i]);
            }
        }
        Map<Statistic, double[]> draws = new EnumMap<>(Statistic.class);
        for (Statistic statistic : all) {
            draws.put(statistic, values[statistic.ordinal()]);
        }
        return draws;
    }

    /** The same sums in the same order as day by day, in a quarter of the passes. */
    private void addFourDays(double[] total, double[] daily, int day) {
        double[] first = weights[day];
        double[] second = weights[day + 1];
        double[] third = weights[day + 2];
        double[] fourth = weights[day + 3];
        double a = daily[day];
        double b = daily[day + 1];
        double c = daily[day + 2];
        double d = daily[day + 3];
        for (int i = 0; i < RESAMPLES; i++) {
            total[i] = total[i] + first[i] * a + second[i] * b + third[i] * c + fourth[i] * d;
        }
    }

    private static void addScaled(double[] total, double[] weight, double value) {
        for (int i = 0; i < RESAMPLES; i++) {
            total[i] += weight[i] * value;
        }
    }

    /** The interval of a quantity from its value in each resample. */
    public Interval interval(double[] draws) {
        return spread.interval(draws);
    }
}
