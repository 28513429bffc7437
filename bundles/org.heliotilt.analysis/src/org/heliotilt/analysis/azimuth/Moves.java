package org.heliotilt.analysis.azimuth;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the jumps in a series of daily estimates, by cutting it where the two sides differ most and cutting those again. */
final class Moves {
    /** Each side of a jump needs so many days. */
    private static final int FEWEST_DAYS = 4;

    /** The method drifts with the seasons by nearly this much. */
    private static final double LEAST_JUMP_DEG = 5;

    /** A jump must also be this many standard errors: many, since the best of all cuts is tested and neighbouring days share their haze. */
    private static final double LEAST_STANDARD_ERRORS = 6;

    /** A day is compared with the median of so many to each side; fewer than a jump needs. */
    private static final int NEIGHBOURS = FEWEST_DAYS - 1;

    /** A stray lies this many mean distances from that median: about three standard deviations. */
    private static final double STRAY_DISTANCES = 4;

    private Moves() {}

    /** The index of the first day after each jump, in order. */
    static int[] in(double[] series) {
        return between(series, 0, series.length).toArray();
    }

    /** The indices of the days that do not stand far from their neighbours, as one with unseen cloud does. A jump has no such day. */
    static int[] withoutStrays(double[] series) {
        if (series.length <= 2 * NEIGHBOURS) {
            return IntStream.range(0, series.length).toArray();
        }
        double[] apart = IntStream.range(0, series.length)
                .mapToDouble(i -> Math.abs(series[i]
                        - StatUtils.percentile(
                                series,
                                Math.clamp(i - NEIGHBOURS, 0, series.length - 2 * NEIGHBOURS - 1),
                                2 * NEIGHBOURS + 1,
                                50)))
                .toArray();
        double limit = Math.max(LEAST_JUMP_DEG, STRAY_DISTANCES * StatUtils.mean(apart));
        return IntStream.range(0, series.length).filter(i -> apart[i] <= limit).toArray();
    }

    private static IntStream between(double[] series, int from, int to) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int cut = from + FEWEST_DAYS; cut <= to - FEWEST_DAYS; cut++) {
            double squares = squares(series, from, cut) + squares(series, cut, to);
            if (squares < least) {
                least = squares;
                best = cut;
            }
        }
        if (best < 0) {
            return IntStream.empty();
        }
        double jump = Math.abs(StatUtils.mean(series, from, best - from) - StatUtils.mean(series, best, to - best));
        // Differences between neighbours give the scatter even where the series holds further jumps.
        int cut = best;
        double variance = IntStream.range(from + 1, to)
                .filter(i -> i != cut)
                .mapToDouble(i -> Math.pow(series[i] - series[i - 1], 2) / 2)
                .average()
                .orElseThrow();
        double standardError = Math.sqrt(variance / (cut - from) + variance / (to - cut));
        if (jump < Math.max(LEAST_JUMP_DEG, LEAST_STANDARD_ERRORS * standardError)) {
            return IntStream.empty();
        }
        return IntStream.concat(
                IntStream.concat(between(series, from, best), IntStream.of(best)), between(series, best, to));
    }

    private static double squares(double[] series, int from, int to) {
        return StatUtils.populationVariance(series, from, to - from) * (to - from);
    }
}
