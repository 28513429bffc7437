package org.heliotilt.analysis.calibration;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.analysis.compare.Interval;
import org.heliotilt.analysis.compare.Persistence;

/** The uncertainty of estimates from what each of so many days adds to them. */
final class DaySpread {

    private final int days;
    private final Map<Integer, DayBootstrap> byBlock = new HashMap<>();

    DaySpread(int days) {
        this.days = days;
    }

    /**
     * Half the 95 % interval. It is Student's for independent days, and wider where resampling blocks of days shows that
     * their errors persist.
     *
     * @param influence of each day, in time order
     */
    double halfWidth(double[] influence) {
        if (days < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double independent = new TDistribution(null, days - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(days * StatUtils.variance(influence));
        int block = Persistence.blockDays(influence);
        if (block == 1) {
            return independent;
        }
        DayBootstrap bootstrap = byBlock.computeIfAbsent(block, length -> new DayBootstrap(days, length));
        Interval interval = bootstrap.interval(bootstrap.sums(influence));
        return interval.isKnown() ? Math.max(independent, (interval.high() - interval.low()) / 2) : independent;
    }
}
