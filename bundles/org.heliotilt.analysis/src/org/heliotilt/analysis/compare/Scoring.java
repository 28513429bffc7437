package org.heliotilt.analysis.compare;

import java.util.Map;

/**
 * How a ranking was scored: all that its tables need to know of the comparison, without the data.
 *
 * @param quantity the name of what is measured
 * @param unit that of the errors which are not in per cent
 * @param measuredUnit that of the measurements before any conversion, and of the floor
 * @param byMonth whether whole months are resampled in place of days
 * @param uncertainties by sensor, the per cent to which it is taken as good
 */
public record Scoring(
        String quantity,
        String unit,
        String measuredUnit,
        boolean byMonth,
        ComparisonOptions options,
        Indicators indicators,
        Map<String, Double> uncertainties) {

    public Indicator rankBy() {
        return indicators.rankBy();
    }
}
