package org.heliotilt.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A quantity on the days that show it.
 *
 * @param days their places among the station's days, rising
 */
record DaySeries(int[] days, double[] values, double[] weights) {

    /** Fewer days give no value. */
    static final int FEWEST_DAYS = 3;

    /** Values farther out than this many standard deviations count as if they lay there. */
    private static final double CLIP = 3;

    private static final double DEVIATION_PER_MEDIAN = 1.4826;

    /** A weighted mean with the half-width of its 95 % interval. */
    record Level(double value, double halfWidth) {}

    /** Of those days, among so many, whose weight is above 0. */
    static DaySeries of(double[] values, double[] weights) {
        int[] days = IntStream.range(0, values.length)
                .filter(day -> weights[day] > 0)
                .toArray();
        return new DaySeries(
                days,
                Arrays.stream(days).mapToDouble(day -> values[day]).toArray(),
                Arrays.stream(days).mapToDouble(day -> weights[day]).toArray());
    }

    int size() {
        return days.length;
    }

    DaySeries where(IntPredicate day) {
        int[] kept = IntStream.range(0, size()).filter(i -> day.test(days[i])).toArray();
        return new DaySeries(
                Arrays.stream(kept).map(i -> days[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
    }

    /** Robust against odd days; empty if there are too few. */
    Optional<Level> level() {
        if (size() < FEWEST_DAYS) {
            return Optional.empty();
        }
        double middle = median(values);
        double reach = CLIP * deviation(Arrays.stream(values).map(value -> value - middle));
        double total = Arrays.stream(weights).sum();
        double[] clipped = Arrays.stream(values)
                .map(value -> Math.clamp(value, middle - reach, middle + reach))
                .toArray();
        double mean = IntStream.range(0, size())
                        .mapToDouble(i -> weights[i] * clipped[i])
                        .sum()
                / total;
        double[] influence = IntStream.range(0, size())
                .mapToDouble(i -> weights[i] * (clipped[i] - mean) / total)
                .toArray();
        return Optional.of(new Level(mean, new DaySpread(size()).halfWidth(influence)));
    }

    /** The standard deviation of a day, from the differences between neighbours, so that a step does not count. */
    double noise() {
        return size() < 2
                ? 0
                : deviation(IntStream.range(1, size()).mapToDouble(i -> values[i] - values[i - 1])) / Math.sqrt(2);
    }

    static double median(double[] values) {
        return new Median().evaluate(values);
    }

    /** The standard deviation of values around 0, from their median size. */
    static double deviation(DoubleStream values) {
        return DEVIATION_PER_MEDIAN * median(values.map(Math::abs).toArray());
    }
}
