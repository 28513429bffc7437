package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Days;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/**
 * The statistics that need all pairs at once. Resampling them would take a thousand times as long, so the one that ranks is
 * computed again without each of some stretches of days, and those jackknife pseudo-values are resampled.
 */
final class SeriesScores {

    /** Bounds the memory of many models' series. */
    private static final long VALUES_AT_ONCE = 5_000_000;

    /** A record is cut into more stretches the fewer pairs it has, within these bounds and its number of blocks. */
    private static final int FEWEST_STRETCHES = 10;

    private static final int MOST_STRETCHES = 40;
    private static final int PAIRS_TIMES_STRETCHES = 2_000_000;

    private final List<Indicator.Contributed> statistics;
    private final Indicator by;

    /** By target name, candidate and statistic. */
    private final double[][][] values;

    /** By target name and candidate. */
    private final double[][][] pseudoValues;

    private final List<NotRun> failed = new ArrayList<>();

    /** Runs the models again if there are such statistics. {@code blocks} gives a target's number of independent pieces. */
    SeriesScores(Comparison comparison, long pairs, ToDoubleFunction<String> blocks, Progress progress) {
        by = comparison.indicators().rankBy();
        statistics = comparison.indicators().contributed();
        failed.addAll(comparison.indicators().broken());
        List<String> names = comparison.setup().targetNames();
        List<Candidate> candidates = comparison.candidates();
        values = new double[names.size()][candidates.size()][statistics.size()];
        pseudoValues = new double[names.size()][candidates.size()][0];
        int atOnce = (int) Math.clamp(VALUES_AT_ONCE / Math.max(1, pairs), 1, (long) candidates.size());
        int most = Math.clamp(PAIRS_TIMES_STRETCHES / Math.max(1, pairs), FEWEST_STRETCHES, MOST_STRETCHES);
        int distinct = comparison.setup().targets().size() == 1 ? 1 : names.size();
        Parallel parallel = new Parallel(progress);
        for (int from = 0; from < candidates.size() && !statistics.isEmpty(); from += atOnce) {
            int first = from;
            Series series = Series.of(
                    comparison,
                    candidates.subList(from, Math.min(candidates.size(), from + atOnce)),
                    ComparisonSetup.POOLED,
                    progress);
            for (int name = 0; name < distinct; name++) {
                int target = name;
                int[] own = IntStream.range(0, series.size())
                        .filter(pair -> target == 0 || series.targets()[pair] == target - 1)
                        .toArray();
                int count = Math.min(most, (int) blocks.applyAsDouble(names.get(name)));
                int[] stretches = stretches(series, own, count);
                parallel.forEach("Computing the statistics", series.candidates().size(), (i, guard) -> {
                    double[] modelled = series.modelled()[i];
                    for (int s = 0; s < statistics.size(); s++) {
                        double value = statistics.get(s).of(pick(modelled, own), pick(series.measured(), own), guard);
                        values[target][first + i][s] = value;
                        if (statistics.get(s).equals(by) && count >= DayBootstrap.FEWEST_DAYS) {
                            pseudoValues[target][first + i] = jackknife(count, value, left -> {
                                int[] rest = IntStream.range(0, own.length)
                                        .filter(k -> stretches[k] != left)
                                        .map(k -> own[k])
                                        .toArray();
                                return ((Indicator.Contributed) by)
                                        .of(pick(modelled, rest), pick(series.measured(), rest), guard);
                            });
                        }
                    }
                });
            }
        }
        statistics.forEach(statistic -> parallel.failure(statistic.code()).ifPresent(reason -> {
            if (statistic.equals(by)) {
                throw Indicators.cannotRank(by.id(), reason);
            }
            failed.add(new NotRun(statistic.id(), reason));
        }));
    }

    /** The statistics that failed, and have no values. */
    List<NotRun> failed() {
        return failed;
    }

    /** Adds a candidate's values on the target at a place in {@link ComparisonSetup#targetNames}. */
    void addTo(Map<Indicator, Double> all, int target, int candidate) {
        for (int s = 0; s < statistics.size(); s++) {
            String id = statistics.get(s).id();
            if (failed.stream().noneMatch(failure -> failure.model().equals(id))) {
                all.put(statistics.get(s), values[target][candidate][s]);
            }
        }
    }

    /** Numbers whose mean is the statistic that ranks, and scatters as it does. Empty where there are none. */
    double[] pseudoValues(int target, int candidate) {
        return pseudoValues[target][candidate];
    }

    private static double[] jackknife(int count, double value, IntToDoubleFunction without) {
        double[] partial = IntStream.range(0, count).mapToDouble(without).toArray();
        double mean = Arrays.stream(partial).sum() / count;
        return Arrays.stream(partial)
                .map(each -> value + (count - 1) * (mean - each))
                .toArray();
    }

    /** For some pairs, the stretch of days that each lies in. */
    private static int[] stretches(Series series, int[] pairs, int count) {
        Days days = series.comparison().setup().days();
        int[] starts =
                IntStream.range(0, days.count()).map(days::from).distinct().toArray();
        int[] dayOf = new int[pairs.length];
        BitSet present = new BitSet();
        Arrays.setAll(dayOf, k -> {
            int found = Arrays.binarySearch(starts, series.firstRecords()[pairs[k]]);
            return found >= 0 ? found : -found - 2;
        });
        Arrays.stream(dayOf).forEach(present::set);
        int[] order = present.stream().toArray();
        return Arrays.stream(dayOf)
                .map(day -> Folding.CONTIGUOUS.foldOf(Arrays.binarySearch(order, day), order.length, count))
                .toArray();
    }

    private static double[] pick(double[] values, int[] places) {
        double[] picked = new double[places.length];
        Arrays.setAll(picked, i -> values[places[i]]);
        return picked;
    }
}
