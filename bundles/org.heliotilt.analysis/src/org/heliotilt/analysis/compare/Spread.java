package org.heliotilt.analysis.compare;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * Reads intervals from resamples. Plain percentile intervals are too narrow for few blocks. The percentiles are therefore
 * widened to the coverage of Student's t, which is known as the expanded percentile interval.
 */
final class Spread {

    private final double blocks;
    private final double tail;

    /** The degrees of freedom of a variance from overlapping blocks. Intervals take fewer, to make up for the persistence that blocks cut off. */
    private final double freedom;

    Spread(int days, int blockDays) {
        blocks = (double) days / blockDays;
        freedom = (blocks - 1) * 3 * blockDays * blockDays / (2.0 * blockDays * blockDays + 1);
        tail = isKnown()
                ? Erf.erfc(new TDistribution(null, blocks - 1).inverseCumulativeProbability(0.975)
                                / shrinkage()
                                / Math.sqrt(2))
                        / 2
                : Double.NaN;
    }

    /** Of two, the one with fewer blocks. */
    Spread orWider(Spread other) {
        return other.blocks < blocks ? other : this;
    }

    boolean isKnown() {
        return blocks >= DayBootstrap.FEWEST_DAYS;
    }

    /** What a difference of so many resampled standard deviations is worth where the deviation is known exactly. */
    double asNormal(double deviations) {
        double beyond =
                new TDistribution(null, freedom).cumulativeProbability(-Math.min(deviations, 1e6) * shrinkage());
        return Math.sqrt(2) * Erf.erfcInv(2 * beyond);
    }

    /** Resamples scatter less than new samples would, by this factor. */
    private double shrinkage() {
        return Math.sqrt((blocks - 1) / blocks);
    }

    /** The 95 % interval of a quantity from its value in each resample. */
    Interval interval(double[] draws) {
        if (!isKnown()) {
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
