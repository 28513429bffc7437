package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The candidates on one target, or on all pooled, the best first.
 *
 * @param blocks the number of days with records, or of months where months are averaged
 */
public record Ranking(String target, int blocks, List<Score> scores) {
    /** Errors that differ by less than this share are the same number, rounded in two ways. */
    private static final double ROUNDING = 1e-12;

    /** Gives the sums of one candidate in one block. */
    interface Sums {
        ErrorSums of(int candidate, int block);
    }

    /** Ranks by the size of a statistic, so that a bias counts the same in either direction. */
    static Ranking of(
            String target, List<Candidate> candidates, int blocks, Sums sums, Statistic by, boolean withIntervals) {
        List<ErrorSums> totals = IntStream.range(0, candidates.size())
                .mapToObj(candidate -> {
                    ErrorSums total = new ErrorSums();
                    IntStream.range(0, blocks).forEach(block -> total.add(sums.of(candidate, block)));
                    return total;
                })
                .toList();
        double[] size =
                totals.stream().mapToDouble(total -> Math.abs(total.get(by))).toArray();
        List<Integer> order = IntStream.range(0, size.length)
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> size[candidate]))
                .toList();
        IntUnaryOperator rank = candidate -> 1
                + (int) Arrays.stream(size)
                        .filter(other -> other < size[candidate] * (1 - ROUNDING))
                        .count();
        if (!withIntervals || blocks < DayBootstrap.FEWEST_DAYS || Double.isNaN(size[order.getFirst()])) {
            return new Ranking(
                    target,
                    blocks,
                    order.stream()
                            .map(candidate -> {
                                boolean best = rank.applyAsInt(candidate) == 1 && !Double.isNaN(size[candidate]);
                                return new Score(
                                        candidates.get(candidate),
                                        rank.applyAsInt(candidate),
                                        best ? Score.Standing.BEST : Score.Standing.UNTESTED,
                                        totals.get(candidate),
                                        Map.of());
                            })
                            .toList());
        }
        DayBootstrap bootstrap = new DayBootstrap(
                blocks,
                Persistence.blockDays(IntStream.range(0, blocks)
                        .mapToObj(block -> sums.of(order.getFirst(), block))
                        .toList()));
        double[] best =
                bootstrap.resample(block -> sums.of(order.getFirst(), block)).get(by);
        return new Ranking(
                target,
                blocks,
                order.parallelStream()
                        .map(candidate -> {
                            Map<Statistic, double[]> draws = bootstrap.resample(block -> sums.of(candidate, block));
                            Map<Statistic, Interval> intervals = new EnumMap<>(Statistic.class);
                            draws.forEach((statistic, values) -> intervals.put(statistic, bootstrap.interval(values)));
                            int place = rank.applyAsInt(candidate);
                            return new Score(
                                    candidates.get(candidate),
                                    place,
                                    place == 1 ? Score.Standing.BEST : standing(bootstrap, draws.get(by), best),
                                    totals.get(candidate),
                                    intervals);
                        })
                        .toList());
    }

    private static Score.Standing standing(DayBootstrap bootstrap, double[] draws, double[] best) {
        double[] lead = new double[draws.length];
        Arrays.setAll(lead, i -> Math.abs(draws[i]) - Math.abs(best[i]));
        Interval interval = bootstrap.interval(lead);
        if (!interval.isKnown()) {
            return Score.Standing.UNTESTED;
        }
        return interval.low() > 0 ? Score.Standing.WORSE : Score.Standing.TIED;
    }
}
