package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds where a daily quantity changes its level. A drift comes out as a flight of steps. */
final class LevelSteps {

    /** In standard errors. So many places are tried that the usual two would find steps in any noise. */
    private static final double SURE = 5;

    /** A stretch is tried for less, since a raised middle part shows only after a first cut. */
    private static final double WORTH_A_CUT = 3;

    /** A period of fewer days needs a larger step in proportion, since one spell of weather can fill it. */
    private static final double LONG_DAYS = 20;

    private static final int NEIGHBOURS = 2;

    private final int shortest;
    private final double noise;

    /** Running sums of the weights, their squares and the weighted values. */
    private final double[][] sums;

    private LevelSteps(DaySeries series, int shortest) {

        this.shortest = shortest;
        double[] values = series.values();
        noise = Math.max(1e-9, series.noise());
        sums = new double[3][values.length + 1];
        for (int i = 0; i < values.length; i++) {
            int from = Math.clamp(i - NEIGHBOURS, 0, values.length - 2 * NEIGHBOURS - 1);
            double around = DaySeries.median(Arrays.copyOfRange(values, from, from + 2 * NEIGHBOURS + 1));
            double weight = series.weights()[i];
            sums[0][i + 1] = sums[0][i] + weight;
            sums[1][i + 1] = sums[1][i] + weight * weight;
            sums[2][i + 1] = sums[2][i] + weight * Math.clamp(values[i], around - 3 * noise, around + 3 * noise);
        }
    }

    /**
     * The first day of each period but the first.
     *
     * @param least the smallest step that is reported
     * @param shortest the fewest days of the series in a period, 3 or more
     */
    static int[] find(DaySeries series, double least, int shortest) {
        if (series.size() < 2 * shortest) {
            return new int[0];
        }
        LevelSteps steps = new LevelSteps(series, shortest);
        List<Integer> edges = new ArrayList<>(List.of(0));
        steps.cut(0, series.size(), edges);
        steps.merge(edges, least);
        return IntStream.range(1, edges.size() - 1)
                .map(edges::get)
                .map(edge -> (series.days()[edge - 1] + series.days()[edge] + 1) / 2)
                .toArray();
    }

    private void cut(int from, int to, List<Integer> edges) {
        int best = bestCut(from, to);
        if (best > from && sureness(from, best, to) > WORTH_A_CUT) {
            cut(from, best, edges);
            cut(best, to, edges);
        } else {
            edges.add(to);
        }
    }

    private int bestCut(int from, int to) {
        return IntStream.rangeClosed(from + shortest, to - shortest)
                .boxed()
                .max(Comparator.comparingDouble(edge -> sureness(from, edge, to)))
                .orElse(from);
    }

    /** Drops the weakest step until all are large and sure, and lets the others find their best place again. */
    private void merge(List<Integer> edges, double least) {
        IntToDoubleFunction strength = i -> Math.min(
                Math.abs(mean(edges.get(i - 1), edges.get(i)) - mean(edges.get(i), edges.get(i + 1)))
                        / least
                        * Math.min(
                                1,
                                Math.min(edges.get(i) - edges.get(i - 1), edges.get(i + 1) - edges.get(i)) / LONG_DAYS),
                sureness(edges.get(i - 1), edges.get(i), edges.get(i + 1)) / SURE);
        while (edges.size() > 2) {
            int weakest = IntStream.range(1, edges.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(strength::applyAsDouble))
                    .orElseThrow();
            if (strength.applyAsDouble(weakest) >= 1) {
                return;
            }
            edges.remove(weakest);
            for (int i = 1; i < edges.size() - 1; i++) {
                edges.set(i, bestCut(edges.get(i - 1), edges.get(i + 1)));
            }
        }
    }

    private double sureness(int from, int edge, int to) {
        return Math.abs(mean(from, edge) - mean(edge, to))
                / (noise * Math.sqrt(1 / count(from, edge) + 1 / count(edge, to)));
    }

    private double mean(int from, int to) {
        return (sums[2][to] - sums[2][from]) / (sums[0][to] - sums[0][from]);
    }

    /** As how many days of equal weight a stretch counts. */
    private double count(int from, int to) {
        double weight = sums[0][to] - sums[0][from];
        return weight * weight / (sums[1][to] - sums[1][from]);
    }
}
