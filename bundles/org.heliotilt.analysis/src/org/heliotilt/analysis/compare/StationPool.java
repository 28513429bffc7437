package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Adds up the evidence of stations so that each counts the same. A pooled statistic is the mean of the stations' values; a
 * pooled RMSE is the root of the mean of their squares. Only running sums are kept.
 */
final class StationPool {

    private Indicator by = Statistic.RMSE;

    /** The candidates that every station so far has scored. */
    private final Map<String, Evidence.Entry> sums = new LinkedHashMap<>();

    private final Map<String, double[]> gains = new LinkedHashMap<>();
    private int stations;
    private int days;
    private int blockDays;
    private Spread spread = new Spread(0, 1);
    private Spread rankingSpread = spread;

    /** All stations draw from one seed. Each takes the draws from another {@code turn} on, which makes them independent. */
    void add(String name, int turn, Evidence station, Indicator rankBy) {
        by = rankBy;
        Map<String, Evidence.Entry> own = new LinkedHashMap<>();
        station.entries()
                .forEach(entry -> own.put(entry.candidate().id(), mapped(entry, 2 * turn, value -> value * value, 1)));
        if (stations++ == 0) {
            sums.putAll(own);
        } else {
            sums.keySet().retainAll(own.keySet());
            sums.replaceAll((id, sum) -> plus(sum, own.get(id)));
        }
        station.gains()
                .forEach((sensor, draws) -> gains.put(sensor + " at " + name, turned(draws, 2 * turn, gain -> gain)));
        days += station.days();
        blockDays = Math.max(blockDays, station.blockDays());
        spread = stations == 1 ? station.spread() : spread.orWider(station.spread());
        rankingSpread = stations == 1 ? station.rankingSpread() : rankingSpread.orWider(station.rankingSpread());
    }

    /** The intervals are widened as for the station with the fewest blocks. */
    Evidence pooled() {
        List<Evidence.Entry> entries = sums.values().stream()
                .map(sum -> mapped(sum, 0, Math::sqrt, 1.0 / stations))
                .toList();
        return new Evidence(ComparisonSetup.POOLED, days, blockDays, spread, rankingSpread, entries, gains);
    }

    /** Every number times a factor, and then changed by {@code ofRoots} if it is an RMSE. */
    private Evidence.Entry mapped(Evidence.Entry entry, int turn, DoubleUnaryOperator ofRoots, double factor) {
        Function<Indicator, DoubleUnaryOperator> change =
                indicator -> indicator instanceof Statistic own && own.isRoot()
                        ? value -> ofRoots.applyAsDouble(factor * value)
                        : value -> factor * value;
        Map<Indicator, Double> values = new HashMap<>(entry.values());
        values.replaceAll((indicator, value) -> change.apply(indicator).applyAsDouble(value));
        Map<Indicator, double[]> resampled = new HashMap<>(entry.resampled());
        resampled.replaceAll((indicator, draws) -> turned(draws, turn, change.apply(indicator)));
        return new Evidence.Entry(
                entry.candidate(), entry.errors(), values, resampled, turned(entry.misread(), turn, change.apply(by)));
    }

    /** What one of the two lacks, the sum lacks. */
    private static Evidence.Entry plus(Evidence.Entry sum, Evidence.Entry own) {
        ErrorSums errors = new ErrorSums();
        errors.add(sum.errors());
        errors.add(own.errors());
        sum.values().replaceAll((indicator, value) -> value + own.value(indicator));
        sum.resampled().keySet().retainAll(own.resampled().keySet());
        sum.resampled()
                .replaceAll((indicator, draws) -> plus(draws, own.resampled().get(indicator)));
        Candidate candidate =
                own.candidate().fit().compareTo(sum.candidate().fit()) > 0 ? own.candidate() : sum.candidate();
        return new Evidence.Entry(candidate, errors, sum.values(), sum.resampled(), plus(sum.misread(), own.misread()));
    }

    private static double[] plus(double[] one, double[] other) {
        double[] sum = new double[Math.min(one.length, other.length)];
        Arrays.setAll(sum, i -> one[i] + other[i]);
        return sum;
    }

    private static double[] turned(double[] draws, int turn, DoubleUnaryOperator change) {
        double[] turned = new double[draws.length];
        Arrays.setAll(turned, i -> change.applyAsDouble(draws[(i + turn) % draws.length]));
        return turned;
    }
}
