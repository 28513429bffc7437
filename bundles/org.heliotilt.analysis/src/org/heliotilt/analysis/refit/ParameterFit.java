package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ParameterInfo;

/** The least squares of a model's declared parameters within their ranges, by Levenberg-Marquardt. */
final class ParameterFit {
    private static final int MOST_TRIALS = 300;

    /** In W/m2: the error of a trial that gives no number, which turns the search back. */
    private static final double WILD = 1e6;

    /** Columns of slopes that agree to about the root of this cannot be told apart. */
    private static final double SINGULAR = 1e-10;

    final double[] values;

    /** False if the search was stopped on the move. */
    final boolean settled;

    private final Deviations<?> deviations;
    private final List<Parameter> parameters;
    private final Training training;
    private final double[] gains;
    private double least = Double.POSITIVE_INFINITY;

    /** Fits at once, given the gain of each study's sensors. */
    ParameterFit(Deviations<?> deviations, Training training, double[] gains) {
        this.deviations = deviations;
        this.training = training;
        this.gains = gains;
        parameters = deviations.family.parameters();
        // A start that depends on an earlier fit would have seen the held-out days.
        values = parameters.stream()
                .mapToDouble(each -> each.locked() ? each.initial() : each.published())
                .toArray();
        double[] first = errors(values);
        if (Arrays.stream(first).anyMatch(error -> error == WILD)) {
            throw new ModelException(deviations.family.at(values).id(), "it gives no finite value for some records");
        }
        settled = first.length == 0 || search(first.length);
        Arrays.setAll(values, i -> parameters.get(i).rounded(values[i]));
    }

    private boolean search(int readings) {
        try {
            new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(values.clone())
                            .target(new double[readings])
                            .model(point -> trial(point.toArray()))
                            .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, values.length)
                                    .mapToDouble(i -> parameters.get(i).allowed(point.getEntry(i)))
                                    .toArray()))
                            .maxEvaluations(MOST_TRIALS)
                            .maxIterations(MOST_TRIALS)
                            .build());
            return true;
        } catch (ConvergenceException e) {
            // No step is left that the arithmetic can tell from none.
            return true;
        } catch (MaxCountExceededException e) {
            return false;
        }
    }

    /** Keeps the best values so far. A parameter that presses against its limit gets no slope, so the others can settle. */
    private Pair<RealVector, RealMatrix> trial(double[] point) {
        double[] errors = errors(point);
        RealVector vector = new ArrayRealVector(errors, false);
        double squares = StatUtils.sumSq(errors);
        if (squares < least) {
            least = squares;
            System.arraycopy(point, 0, values, 0, values.length);
        }
        RealMatrix slopes = slopes(point, errors);
        RealVector rise = slopes.preMultiply(vector);
        for (int i = 0; i < point.length; i++) {
            ParameterInfo range = parameters.get(i).info();
            if (point[i] == (rise.getEntry(i) > 0 ? range.min() : range.max())) {
                slopes.setColumn(i, new double[errors.length]);
            }
        }
        return new Pair<>(vector, slopes);
    }

    private double[] errors(double[] point) {
        return Arrays.stream(deviations.of(point, training, gains))
                .flatMapToDouble(Arrays::stream)
                .map(error -> Double.isFinite(error) ? error : WILD)
                .toArray();
    }

    private RealMatrix slopes(double[] point, double[] errors) {
        double[][] slopes = new double[errors.length][point.length];
        for (int i = 0; i < point.length; i++) {
            if (!parameters.get(i).locked()) {
                double step = parameters.get(i).nudge(point[i]);
                double[] nudged = point.clone();
                nudged[i] += step;
                double[] moved = errors(nudged);
                for (int row = 0; row < errors.length; row++) {
                    slopes[row][i] = (moved[row] - errors[row]) / step;
                }
            }
        }
        return new Array2DRowRealMatrix(slopes, false);
    }

    /** Sandwich estimates over whole days. Infinite for a parameter that the data do not fix, and NaN with too few days. */
    double[] standardErrors() {
        double[] errors = errors(values);
        RealMatrix slopes = slopes(values, errors);
        for (int i = 0; i < values.length; i++) {
            ParameterInfo range = parameters.get(i).info();
            if (values[i] == range.min() || values[i] == range.max()) {
                slopes.setColumn(i, new double[errors.length]);
            }
        }
        double[] norms = IntStream.range(0, values.length)
                .mapToDouble(i -> slopes.getColumnVector(i).getNorm())
                .toArray();
        for (int i = 0; i < values.length; i++) {
            slopes.setColumnVector(i, slopes.getColumnVector(i).mapDivide(norms[i] > 0 ? norms[i] : 1));
        }
        RealMatrix curvature = slopes.transpose().multiply(slopes);
        RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(values.length).scalarMultiply(SINGULAR);
        RealMatrix inverse =
                new SingularValueDecomposition(curvature.add(ridge)).getSolver().getInverse();
        List<RealVector> influence =
                dailyGradients(slopes, errors).stream().map(inverse::operate).toList();
        int days = influence.size();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    if (inverse.getEntry(i, i) * SINGULAR > 0.01) {
                        return Double.POSITIVE_INFINITY;
                    }
                    double squares = influence.stream()
                            .mapToDouble(day -> Math.pow(day.getEntry(i), 2))
                            .sum();
                    return days < DayBootstrap.FEWEST_DAYS
                            ? Double.NaN
                            : Math.sqrt(squares * days / (days - 1)) / norms[i];
                })
                .toArray();
    }

    private Collection<RealVector> dailyGradients(RealMatrix slopes, double[] errors) {
        double[][] byDay = deviations.of(values, training, gains);
        Map<LocalDate, RealVector> gradients = new TreeMap<>();
        int row = 0;
        for (int day = 0; day < byDay.length; day++) {
            for (int end = row + byDay[day].length; row < end; row++) {
                gradients.merge(
                        training.days.get(day).date,
                        slopes.getRowVector(row).mapMultiply(errors[row]),
                        RealVector::add);
            }
        }
        return gradients.values();
    }
}
