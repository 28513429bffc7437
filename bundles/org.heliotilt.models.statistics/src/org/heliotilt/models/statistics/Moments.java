package org.heliotilt.models.statistics;

/**
 * The means and variances of some pairs.
 *
 * @param errorVariance the square of SD, the scatter of the errors about their mean
 */
record Moments(
        int count,
        double measuredMean,
        double bias,
        double measuredVariance,
        double modelledVariance,
        double errorVariance) {

    /** A variance under this share of the squared mean is rounding. */
    private static final double ROUNDING = 1e-20;

    static Moments of(double[] modelled, double[] measured) {
        int n = measured.length;
        double mean = 0;
        double bias = 0;
        for (int i = 0; i < n; i++) {
            mean += measured[i];
            bias += modelled[i] - measured[i];
        }
        mean /= n;
        bias /= n;
        double[] squares = new double[3];
        for (int i = 0; i < n; i++) {
            double own = measured[i] - mean;
            double error = modelled[i] - measured[i] - bias;
            squares[0] += own * own;
            squares[1] += (own + error) * (own + error);
            squares[2] += error * error;
        }
        for (int i = 0; i < squares.length; i++) {
            squares[i] = squares[i] / n > ROUNDING * mean * mean ? squares[i] / n : 0;
        }
        return new Moments(n, mean, bias, squares[0], squares[1], squares[2]);
    }

    double meanSquaredError() {
        return errorVariance + bias * bias;
    }

    /** NaN where the divisor is 0. */
    static double ratio(double dividend, double divisor) {
        return divisor > 0 ? dividend / divisor : Double.NaN;
    }
}
