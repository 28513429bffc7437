package org.heliotilt.models.statistics;

import java.util.Arrays;
import org.heliotilt.core.statistic.ErrorStatistic;

/**
 * How far the distribution of the model lies from that of the measurements, in per cent of Kolmogorov and Smirnov's limit
 * Dc = 1.63 / sqrt(n) over the range. Dn is the distance between the two empirical distribution functions.
 *
 * <p>Our change: the steps are integrated exactly, over the range of both series, where other programs use bins.
 *
 * @param ksi from the integral of Dn
 * @param over from the integral of what Dn has above Dc
 */
record Distances(double ksi, double over) {

    /** A statistic that follows from the distances. */
    interface Index extends ErrorStatistic {

        @Override
        default Unit unit() {
            return Unit.PERCENT;
        }

        @Override
        default boolean growsWithCount() {
            return true;
        }
    }

    /** Sorts both arrays. */
    static Distances of(double[] modelled, double[] measured) {
        Arrays.sort(modelled);
        Arrays.sort(measured);
        int n = measured.length;
        double limit = 1.63 / Math.sqrt(n);
        double first = Math.min(modelled[0], measured[0]);
        double at = first;
        double whole = 0;
        double above = 0;
        int p = 0;
        int o = 0;
        while (p < n || o < n) {
            double distance = (double) Math.abs(p - o) / n;
            double next = o == n || p < n && modelled[p] <= measured[o] ? modelled[p++] : measured[o++];
            whole += distance * (next - at);
            above += Math.max(0, distance - limit) * (next - at);
            at = next;
        }
        double area = limit * (at - first);
        return new Distances(100 * Moments.ratio(whole, area), 100 * Moments.ratio(above, area));
    }
}
