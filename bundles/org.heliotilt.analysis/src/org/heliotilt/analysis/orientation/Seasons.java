package org.heliotilt.analysis.orientation;

import java.util.stream.IntStream;
import org.heliotilt.core.Progress;

/** Cuts a ring of days into the seasons whose best planes together collect the most, trying every set of dates. */
final class Seasons {
    private Seasons() {}

    /** The first day of each season, in order. {@code light[day][plane]} is a day's irradiation on a plane. */
    static int[] starts(double[][] light, int count, Progress progress) {
        int days = light.length;
        double[][] best = IntStream.range(0, days)
                .parallel()
                .mapToObj(from -> bestByLength(light, from))
                .toArray(double[][]::new);
        int[] starts = new int[count];
        double most = -1;
        for (int first = 0; first + count <= days; first++) {
            progress.checkCancelled();
            // collected[k][day]: the most that k seasons collect from the first day to before this one.
            double[][] collected = new double[count][days];
            int[][] before = new int[count][days];
            for (int k = 1; k < count; k++) {
                for (int day = first + k; day < days; day++) {
                    collected[k][day] = -1;
                    for (int from = first + k - 1; from < (k == 1 ? first + 1 : day); from++) {
                        double sum = collected[k - 1][from] + best[from][day - from];
                        if (sum > collected[k][day]) {
                            collected[k][day] = sum;
                            before[k][day] = from;
                        }
                    }
                }
            }
            for (int last = first + count - 1; last < days; last++) {
                double sum = collected[count - 1][last] + best[last][first + days - last];
                if (sum > most) {
                    most = sum;
                    starts[count - 1] = last;
                    for (int k = count - 1; k > 0; k--) {
                        starts[k - 1] = before[k][starts[k]];
                    }
                }
            }
        }
        return starts;
    }

    /** What the best plane collects in a season from one day, by the season's length. */
    private static double[] bestByLength(double[][] light, int from) {
        double[] best = new double[light.length + 1];
        double[] sums = new double[light[0].length];
        for (int length = 1; length <= light.length; length++) {
            double[] day = light[(from + length - 1) % light.length];
            double most = 0;
            for (int plane = 0; plane < sums.length; plane++) {
                sums[plane] += day[plane];
                most = sums[plane] > most ? sums[plane] : most;
            }
            best[length] = most;
        }
        return best;
    }
}
