package org.heliotilt.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.heliotilt.core.InputException;
import org.heliotilt.core.daily.Coefficient;

/** Least squares for a formula with a few coefficients. Data that do not determine them give an InputException. */
public final class CurveFit {
    private static final int MOST_ITERATIONS = 500;

    /** The step of a numerical derivative, as a share of the coefficient. */
    private static final double STEP = 1e-7;

    /** A term that the others explain but for less than this is one of them in disguise. */
    private static final double SINGULAR = 1e-8;

    private CurveFit() {}

    /** Model minus measurement in one row. */
    @FunctionalInterface
    public interface Residual {
        double of(int row, double[] values);
    }

    /** For a formula that is linear in its coefficients. */
    public static double[] solve(int count, int rows, Residual residual) {
        double[] zero = new double[count];
        RealVector atZero = residuals(rows, residual, zero);
        DecompositionSolver solver =
                new QRDecomposition(slopes(residual, zero, atZero, value -> 1), SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            throw new InputException("The inputs vary too little to determine the coefficients.");
        }
        return solver.solve(atZero.mapMultiply(-1)).toArray();
    }

    /** For any other, by Levenberg-Marquardt within the coefficients' bounds. */
    public static double[] iterate(List<Coefficient> coefficients, int rows, Residual residual) {
        try {
            return new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(coefficients.stream()
                                    .mapToDouble(Coefficient::start)
                                    .toArray())
                            .target(new double[rows])
                            .model(point -> {
                                RealVector here = residuals(rows, residual, point.toArray());
                                return new Pair<>(
                                        here,
                                        slopes(
                                                residual,
                                                point.toArray(),
                                                here,
                                                value -> STEP * Math.max(Math.abs(value), 0.01)));
                            })
                            .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, coefficients.size())
                                    .mapToDouble(i -> Math.clamp(
                                            point.getEntry(i),
                                            coefficients.get(i).min(),
                                            coefficients.get(i).max()))
                                    .toArray()))
                            .maxIterations(MOST_ITERATIONS)
                            .maxEvaluations(2 * MOST_ITERATIONS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathIllegalStateException e) {
            throw new InputException("The fit does not settle on these data.", e);
        }
    }

    private static RealVector residuals(int rows, Residual residual, double[] values) {
        double[] all = new double[rows];
        Arrays.setAll(all, row -> residual.of(row, values));
        if (!Arrays.stream(all).allMatch(Double::isFinite)) {
            throw new InputException("The formula gives no number for some of the data.");
        }
        return new ArrayRealVector(all, false);
    }

    private static RealMatrix slopes(Residual residual, double[] values, RealVector here, DoubleUnaryOperator stepAt) {
        RealMatrix slopes = new Array2DRowRealMatrix(here.getDimension(), values.length);
        for (int i = 0; i < values.length; i++) {
            double[] moved = values.clone();
            double step = stepAt.applyAsDouble(values[i]);
            moved[i] += step;
            slopes.setColumnVector(
                    i,
                    residuals(here.getDimension(), residual, moved)
                            .subtract(here)
                            .mapDivide(step));
        }
        return slopes;
    }
}
