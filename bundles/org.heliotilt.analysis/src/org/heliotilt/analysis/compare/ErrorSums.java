package org.heliotilt.analysis.compare;

/** The running sums from which every {@link Statistic} follows. For one thread. */
public final class ErrorSums {
    /** Percentage errors leave out measurements up to this many W/m2, unless the study says otherwise. */
    public static final double DEFAULT_FLOOR = 10;

    static final int SIZE = 8;

    private static final int COUNT = 0;
    private static final int MEASURED = 1;
    private static final int ERROR = 2;
    private static final int ABSOLUTE = 3;
    private static final int SQUARED = 4;
    private static final int RELATIVE_COUNT = 5;
    private static final int RELATIVE = 6;
    private static final int ABSOLUTE_RELATIVE = 7;

    /** Open to the package, which stores and resamples sums as plain numbers. */
    final double[] sums = new double[SIZE];

    /** Adds a pair. It counts in MPE and MAPE only if the measurement is above the floor. */
    public void add(double modelled, double measured, double floor) {
        double error = modelled - measured;
        sums[COUNT]++;
        sums[MEASURED] += measured;
        sums[ERROR] += error;
        sums[ABSOLUTE] += Math.abs(error);
        sums[SQUARED] += error * error;
        if (measured > floor) {
            double relative = error / measured;
            sums[RELATIVE_COUNT]++;
            sums[RELATIVE] += relative;
            sums[ABSOLUTE_RELATIVE] += Math.abs(relative);
        }
    }

    public void add(ErrorSums other) {
        add(other.sums, 0);
    }

    void add(double[] stored, int offset) {
        for (int i = 0; i < SIZE; i++) {
            sums[i] += stored[offset + i];
        }
    }

    /** The number of pairs. */
    public long count() {
        return (long) sums[COUNT];
    }

    /** The number of pairs in MPE and MAPE. */
    public long relativeCount() {
        return (long) sums[RELATIVE_COUNT];
    }

    public double meanMeasured() {
        return sums[MEASURED] / sums[COUNT];
    }

    /** NaN without pairs, and for nMBE and nRMSE where the mean measurement is not above 0. */
    public double get(Statistic statistic) {
        return switch (statistic) {
            case MBE -> sums[ERROR] / sums[COUNT];
            case MAE -> sums[ABSOLUTE] / sums[COUNT];
            case RMSE -> Math.sqrt(sums[SQUARED] / sums[COUNT]);
            case MPE -> 100 * sums[RELATIVE] / sums[RELATIVE_COUNT];
            case MAPE -> 100 * sums[ABSOLUTE_RELATIVE] / sums[RELATIVE_COUNT];
            case NMBE -> normalised(Statistic.MBE);
            case NRMSE -> normalised(Statistic.RMSE);
        };
    }

    private double normalised(Statistic statistic) {
        return sums[MEASURED] > 0 ? 100 * get(statistic) / meanMeasured() : Double.NaN;
    }
}
