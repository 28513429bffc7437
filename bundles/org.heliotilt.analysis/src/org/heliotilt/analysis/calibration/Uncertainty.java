package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a joint fit knows its unknowns. An interval adds up what whole days say by their scatter, what the priors
 * leave open, what the model's misfit could do, and what is unsure in the gains that were held.
 */
final class Uncertainty {

    /** The half-width of a normal 95 % interval, in standard deviations. */
    static final double Z = 1.96;

    private final JointFit fit;
    private final RealMatrix inverse;

    /** How much of each free unknown's true distance from its prior stays as an error in each estimate. */
    private final RealMatrix shrinkage;

    /** For each free unknown, what each day adds to it. */
    private final double[][] influence;

    private final DaySpread spread;

    Uncertainty(JointFit fit) {
        this.fit = fit;
        inverse = fit.solver(fit.sums).getInverse();
        shrinkage = inverse.multiply(fit.freePrecision());
        Map<LocalDate, double[]> byDate = new TreeMap<>();
        for (Equations.OfDay day : fit.sums.days) {
            Equations.addTo(
                    byDate.computeIfAbsent(
                            fit.setup.layouts().get(day.station()).sample.date(day.day()),
                            date -> new double[fit.free.length]),
                    fit.ofFree(day.gradient()));
        }
        influence = new double[fit.free.length][byDate.size()];
        int day = 0;
        for (double[] gradient : byDate.values()) {
            double[] moved = inverse.operate(gradient);
            for (int i = 0; i < moved.length; i++) {
                influence[i][day] = moved[i];
            }
            day++;
        }
        spread = new DaySpread(byDate.size());
    }

    int days() {
        return influence[0].length;
    }

    /** Half the 95 % interval of an unknown. */
    double halfWidth(int place) {
        int i = Arrays.binarySearch(fit.free, place);
        if (i < 0) {
            return Z * fit.spreads[place];
        }
        double systematic = Arrays.stream(sources(place)).sum();
        double ofReadings = inverse.getEntry(i, i) - shrinkage.getRowVector(i).dotProduct(inverse.getColumnVector(i));
        // A few days fit themselves too well, so their scatter never counts for less than independent readings would.
        double scatter = Math.max(spread.halfWidth(influence[i]), Z * Math.sqrt(Math.max(0, ofReadings)));
        return Math.hypot(scatter, Z * Math.sqrt(Math.max(0, systematic)));
    }

    /** The variance that each unknown's prior, or held value, leaves in one estimate. */
    double[] sources(int place) {
        double[] variances = new double[fit.values.length];
        int i = Arrays.binarySearch(fit.free, place);
        for (int other = 0; i >= 0 && other < variances.length; other++) {
            int j = Arrays.binarySearch(fit.free, other);
            if (j >= 0) {
                double distance = fit.isTerm(other) ? Math.max(fit.spreads[other], Math.abs(fit.values[other])) : 0;
                variances[other] = Math.max(
                        shrinkage.getEntry(i, j) * inverse.getEntry(j, i),
                        Math.pow(shrinkage.getEntry(i, j) * distance, 2));
            } else {
                double passed = 0;
                for (int k = 0; k < fit.free.length; k++) {
                    passed += inverse.getEntry(i, k) * fit.sums.matrix(fit.free[k], other);
                }
                variances[other] = Math.pow(passed * fit.spreads[other], 2);
            }
        }
        return variances;
    }

    /** 0 unless both are free. */
    double correlation(int place, int other) {
        int i = Arrays.binarySearch(fit.free, place);
        int j = Arrays.binarySearch(fit.free, other);
        return i < 0 || j < 0 ? 0 : inverse.getEntry(i, j) / Math.sqrt(inverse.getEntry(i, i) * inverse.getEntry(j, j));
    }

    /** The misfit that the cells show, beyond what the scatter of days would put there. */
    double misfit() {
        int first = fit.setup.first(0);
        int[] cells = IntStream.range(0, fit.free.length)
                .filter(i -> fit.free[i] >= first && !fit.isTerm(fit.free[i]))
                .toArray();
        double excess = 0;
        double seen = 0;
        for (int i : cells) {
            excess += Math.pow(fit.values[fit.free[i]], 2) - days() * StatUtils.populationVariance(influence[i]);
            for (int j : cells) {
                seen += Math.pow((i == j ? 1 : 0) - shrinkage.getEntry(i, j), 2);
            }
        }
        return excess > 0 && seen > 0 ? Math.sqrt(excess / seen) : 0;
    }
}
