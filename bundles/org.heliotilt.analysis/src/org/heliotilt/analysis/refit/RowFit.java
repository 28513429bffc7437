package org.heliotilt.analysis.refit;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * What became of one bin, or of one control point of a spline.
 *
 * @param readings records times planes
 * @param condition the ratio of the largest to the smallest singular value of the row's free regressors
 */
public record RowFit(Status status, long readings, int days, double condition) {
    private static final int READINGS_PER_COEFFICIENT = 10;

    /** A combination of coefficients is unseen if changing it by 1 moves the readings by under 0.001 % of DHI. */
    private static final double UNSEEN = 1e-5;

    /** Whether the row was fitted, or why it was not. */
    public enum Status {
        FITTED("fitted"),
        LOCKED("kept: locked"),
        EMPTY("kept: no records"),
        TOO_FEW("kept: under " + READINGS_PER_COEFFICIENT + " readings a coefficient"),
        SINGULAR("kept: singular, the data cannot tell its coefficients apart");

        private final String title;

        Status(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** Judges a row by the places of its free coefficients in the matrix of the linear model. */
    static RowFit of(Training.Support support, int[] free, RealMatrix normal) {
        long readings = Math.round(support.readings());
        if (free.length == 0 || readings == 0) {
            return new RowFit(free.length == 0 ? Status.LOCKED : Status.EMPTY, readings, support.days(), Double.NaN);
        }
        double[] squares = new SingularValueDecomposition(normal.getSubMatrix(free, free)).getSingularValues();
        double smallest = squares[squares.length - 1];
        boolean singular = smallest <= UNSEEN * UNSEEN * support.squaredDhi();
        Status status = readings < (long) READINGS_PER_COEFFICIENT * free.length
                ? Status.TOO_FEW
                : singular ? Status.SINGULAR : Status.FITTED;
        return new RowFit(status, readings, support.days(), singular ? Double.NaN : Math.sqrt(squares[0] / smallest));
    }
}
