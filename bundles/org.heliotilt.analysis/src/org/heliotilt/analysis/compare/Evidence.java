package org.heliotilt.analysis.compare;

import java.util.List;
import java.util.Map;

/**
 * All that a ranking rests on, for one target or for several stations.
 *
 * @param days the number of days with records, or of months where months are averaged
 * @param blockDays how many of them were resampled together
 * @param spread reads the resamples
 * @param rankingSpread reads those of the statistic that ranks
 * @param gains by sensor, its error in each of the draws behind {@link Entry#misread}
 */
record Evidence(
        String target,
        int days,
        int blockDays,
        Spread spread,
        Spread rankingSpread,
        List<Entry> entries,
        Map<String, double[]> gains) {

    /**
     * One candidate's results.
     *
     * @param resampled the value in each resample, for the indicators that have intervals
     * @param misread the statistic that ranks in each draw of the sensors' errors; empty without draws
     */
    record Entry(
            Candidate candidate,
            ErrorSums errors,
            Map<Indicator, Double> values,
            Map<Indicator, double[]> resampled,
            double[] misread) {

        double value(Indicator indicator) {
            return values.getOrDefault(indicator, Double.NaN);
        }
    }
}
