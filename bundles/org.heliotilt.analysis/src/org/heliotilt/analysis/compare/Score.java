package org.heliotilt.analysis.compare;

import java.util.Map;

/**
 * How one candidate did on one target.
 *
 * @param rank from 1; candidates with equal errors share a rank
 * @param intervals empty where none were computed
 */
public record Score(
        Candidate candidate, int rank, Standing standing, ErrorSums errors, Map<Statistic, Interval> intervals) {
    /** Where a candidate stands against the best, by a paired test on whole days. */
    public enum Standing {
        BEST,
        /** The data cannot tell it from the best. */
        TIED,
        WORSE,
        /** There was no test. */
        UNTESTED
    }

    public Interval interval(Statistic statistic) {
        return intervals.getOrDefault(statistic, Interval.UNKNOWN);
    }
}
