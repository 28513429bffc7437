package org.heliotilt.analysis.compare;

import java.util.Map;
import java.util.Optional;

/**
 * How one candidate did on one target.
 *
 * @param rank from 1, and 0 for a candidate that takes none; candidates with equal errors share a rank
 * @param errors where stations are pooled, the plain sums of their records; the values count each station the same
 * @param intervals empty where none were computed
 * @param pValue that of the model confidence set, NaN without a test
 * @param survival empty where the sensors' errors were not drawn
 */
public record Score(
        Candidate candidate,
        int rank,
        Standing standing,
        ErrorSums errors,
        Map<Indicator, Double> values,
        Map<Indicator, Interval> intervals,
        double pValue,
        Optional<Survival> survival) {

    /** Where a candidate stands in the model confidence set. */
    public enum Standing {
        BEST,
        /** The data cannot rule out that it is the best. */
        TIED,
        WORSE,
        /** There was no test. */
        UNTESTED,
        /** It was fitted to these days, and takes no rank. */
        FITTED
    }

    /**
     * A candidate's place under draws of the sensors' errors.
     *
     * @param firstChance from 0 to 1; candidates with equal errors share it
     * @param rankLow the best rank in the middle 95 % of the draws
     * @param rankHigh the worst rank in those
     */
    public record Survival(double firstChance, int rankLow, int rankHigh) {}

    /** NaN where it has no value. */
    public double value(Indicator indicator) {
        return values.getOrDefault(indicator, Double.NaN);
    }

    public Interval interval(Indicator indicator) {
        return intervals.getOrDefault(indicator, Interval.UNKNOWN);
    }

    /** Whether it is the best, or cannot be told from the best. */
    public boolean isInBestSet() {
        return standing == Standing.BEST || standing == Standing.TIED;
    }
}
