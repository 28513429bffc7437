package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.heliotilt.station.models.Parallel;

/**
 * A statistic under seeded draws of the sensors' gains, without running a model for any draw. The change that a draw makes
 * to a {@link SensorSample} is added to the value of the whole record.
 */
final class SensorDraws {

    /** For the statistics that follow from sums of errors and of their squares, whose draws cost next to nothing. */
    private static final int DRAWS = 1000;

    /** For the others, which meet every sampled pair in every draw. */
    private static final int DRAWS_BY_PAIR = 200;

    /** A smaller sample cannot stand for a larger record. */
    private static final int FEWEST_PAIRS = 30;

    private final SensorSample sample;

    /** By sensor and draw, the share by which it reads high. */
    private final double[][] gains;

    private final Indicator by;
    private final double floor;

    /** Takes the statistic that ranks, and the floor of MPE and MAPE. */
    SensorDraws(SensorSample sample, List<String> sensors, double[] deviations, Indicator by, double floor) {
        this.sample = sample;
        this.by = by;
        this.floor = floor;
        gains = new double[sensors.size()][isQuadratic() ? DRAWS : DRAWS_BY_PAIR];
        for (int sensor = 0; sensor < gains.length; sensor++) {
            SplittableRandom random = new SplittableRandom(sensors.get(sensor).hashCode());
            for (int draw = 0; draw < gains[sensor].length; draw += 2) {
                gains[sensor][draw] = deviations[sensor] * random.nextGaussian();
                gains[sensor][draw + 1] = -gains[sensor][draw];
            }
        }
    }

    /** A sensor's error in each draw. */
    double[] gains(int sensor) {
        return gains[sensor];
    }

    /** Whether the sample can stand for so many pairs of some targets. */
    boolean covers(int[] targets, long pairs) {
        int sampled = count(targets);
        return sampled > 0 && sampled == pairs
                || sampled >= FEWEST_PAIRS && !(by instanceof Indicator.Contributed own && own.growsWithCount());
    }

    /** A candidate's statistic in each draw, from its errors and its value in the whole record. */
    double[] of(int candidate, int[] targets, ErrorSums errors, double value, Parallel.Guard guard) {
        if (by instanceof Statistic statistic && isQuadratic()) {
            return fromSums(candidate, targets, errors, statistic);
        }
        double unmoved = byPair(candidate, targets, new double[gains.length], guard);
        double[] values = new double[gains[0].length];
        double[] drawn = new double[gains.length];
        for (int draw = 0; draw < values.length; draw++) {
            for (int sensor = 0; sensor < drawn.length; sensor++) {
                drawn[sensor] = gains[sensor][draw];
            }
            values[draw] = value + byPair(candidate, targets, drawn, guard) - unmoved;
        }
        return values;
    }

    private boolean isQuadratic() {
        return by instanceof Statistic statistic && (statistic.isRoot() || by == Statistic.MBE || by == Statistic.NMBE);
    }

    private int count(int[] targets) {
        return Arrays.stream(targets)
                .map(target -> sample.measured[target].length)
                .sum();
    }

    private double[] fromSums(int candidate, int[] targets, ErrorSums whole, Statistic statistic) {
        double weight = (double) whole.count() / count(targets);
        double[] errors = new double[DRAWS];
        double[] squares = new double[DRAWS];
        double[] measured = new double[DRAWS];
        for (int target : targets) {
            double[] error = difference(sample.modelled[candidate][target], sample.measured[target]);
            double[][] slopes = new double[gains.length][];
            for (int s = 0; s < gains.length; s++) {
                slopes[s] = difference(sample.modelledSlopes[s][candidate][target], sample.measuredSlopes[s][target]);
                if (slopes[s].length > 0) {
                    add(errors, 0, gains[s], weight * sum(slopes[s]));
                    add(measured, 0, gains[s], weight * sum(sample.measuredSlopes[s][target]));
                    add(squares, 0, gains[s], 2 * weight * dot(slopes[s], error));
                    double[] bends = sample.modelledBends[s][candidate][target];
                    addProducts(errors, gains[s], gains[s], weight * sum(bends));
                    addProducts(squares, gains[s], gains[s], 2 * weight * dot(bends, error));
                    for (int t = 0; t <= s; t++) {
                        addProducts(squares, gains[s], gains[t], (t == s ? 1 : 2) * weight * dot(slopes[t], slopes[s]));
                    }
                }
            }
        }
        Arrays.setAll(
                errors,
                draw -> whole.moved(errors[draw], squares[draw], measured[draw]).get(statistic));
        return errors;
    }

    private double byPair(int candidate, int[] targets, double[] drawn, Parallel.Guard guard) {
        double[] modelled = new double[count(targets)];
        double[] measured = new double[modelled.length];
        int at = 0;
        for (int target : targets) {
            add(modelled, at, sample.modelled[candidate][target], 1);
            add(measured, at, sample.measured[target], 1);
            for (int sensor = 0; sensor < drawn.length; sensor++) {
                add(modelled, at, sample.modelledSlopes[sensor][candidate][target], drawn[sensor]);
                add(modelled, at, sample.modelledBends[sensor][candidate][target], drawn[sensor] * drawn[sensor]);
                add(measured, at, sample.measuredSlopes[sensor][target], drawn[sensor]);
            }
            at += sample.measured[target].length;
        }
        if (by instanceof Indicator.Contributed own) {
            return own.of(modelled, measured, guard);
        }
        ErrorSums errors = new ErrorSums();
        for (int pair = 0; pair < modelled.length; pair++) {
            errors.add(modelled[pair], measured[pair], floor);
        }
        return errors.get((Statistic) by);
    }

    /** An empty array stands for zeros. */
    private static double[] difference(double[] one, double[] other) {
        double[] difference = Arrays.copyOf(one, Math.max(one.length, other.length));
        add(difference, 0, other, -1);
        return difference;
    }

    private static void add(double[] total, int from, double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            total[from + i] += factor * values[i];
        }
    }

    private static void addProducts(double[] total, double[] one, double[] other, double factor) {
        for (int i = 0; factor != 0 && i < total.length; i++) {
            total[i] += factor * one[i] * other[i];
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
