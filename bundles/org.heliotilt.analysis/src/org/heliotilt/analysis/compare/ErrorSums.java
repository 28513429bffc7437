package org.heliotilt.analysis.compare;

/** The running sums from which every {@link Statistic} follows. For one thread. */
public final class ErrorSums {
    /** Percentage errors leave out measurements up to this many W/m2, unless the study says otherwise. */
    public static final double DEFAULT_FLOOR = 10;

    static final int SIZE = 10;

    /** So many of them depend on the model. Only these are kept for each, which chains over many years need. */
    static final int OF_MODEL = 6;

    /** So many of the sums, from the first on, give every {@link Statistic}. */
    static final int OF_STATISTICS = 8;

    private static final int COUNT = 0;
    private static final int MEASURED = 1;
    private static final int ERROR = 2;
    private static final int ABSOLUTE = 3;
    private static final int SQUARED = 4;
    private static final int RELATIVE_COUNT = 5;
    private static final int RELATIVE = 6;
    private static final int ABSOLUTE_RELATIVE = 7;
    private static final int MEASURED_SQUARED = 8;
    private static final int ERROR_TIMES_MEASURED = 9;

    /** Open to the package, which stores and resamples sums as plain numbers. */
    final double[] sums = new double[SIZE];

    /** Measurements that many models meet. What depends on them alone is worked out once, which a year of minutes needs. */
    static final class Against {

        private final double[] measured;

        /** One over each measurement, and 0 up to the floor. */
        private final double[] inverse;

        private final double scale;
        private final double floor;

        Against(double[] values, double scale, double floor) {
            this.scale = scale;
            this.floor = floor;
            measured = new double[values.length];
            inverse = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                measured[i] = values[i] * scale;
                inverse[i] = measured[i] > floor ? 1 / measured[i] : 0;
            }
        }

        /** Writes the {@link #SIZE} sums of some of the measurements alone, which all models share, into an array. */
        void sumOwn(int from, int to, double[] stored, int offset) {
            ErrorSums own = new ErrorSums();
            for (int i = from; i < to; i++) {
                own.add(measured[i], measured[i], floor);
            }
            System.arraycopy(own.sums, 0, stored, offset, SIZE);
        }

        /** The same for one model's {@link #OF_MODEL} sums. */
        void sum(double[] modelled, int from, int to, double[] stored, int offset) {
            double plain = 0;
            double absolute = 0;
            double squared = 0;
            double relative = 0;
            double absoluteRelative = 0;
            double product = 0;
            for (int i = from; i < to; i++) {
                double error = modelled[i] * scale - measured[i];
                plain += error;
                absolute += Math.abs(error);
                squared += error * error;
                relative += error * inverse[i];
                absoluteRelative += Math.abs(error * inverse[i]);
                product += error * measured[i];
            }
            stored[offset] = plain;
            stored[offset + 1] = absolute;
            stored[offset + 2] = squared;
            stored[offset + 3] = relative;
            stored[offset + 4] = absoluteRelative;
            stored[offset + 5] = product;
        }
    }

    /** Adds a pair. It counts in MPE and MAPE only if the measurement is above the floor. */
    public void add(double modelled, double measured, double floor) {
        double error = modelled - measured;
        sums[COUNT]++;
        sums[MEASURED] += measured;
        sums[ERROR] += error;
        sums[ABSOLUTE] += Math.abs(error);
        sums[SQUARED] += error * error;
        sums[MEASURED_SQUARED] += measured * measured;
        sums[ERROR_TIMES_MEASURED] += error * measured;
        if (measured > floor) {
            double relative = error / measured;
            sums[RELATIVE_COUNT]++;
            sums[RELATIVE] += relative;
            sums[ABSOLUTE_RELATIVE] += Math.abs(relative);
        }
    }

    public void add(ErrorSums other) {
        for (int i = 0; i < SIZE; i++) {
            sums[i] += other.sums[i];
        }
    }

    /** Adds what {@link Against} has given. */
    void add(double[] stored, int ownOffset, int offset) {
        for (int i = 0; i < SIZE; i++) {
            sums[i] += stored[ownOffset + i];
        }
        sums[ERROR] += stored[offset];
        sums[ABSOLUTE] += stored[offset + 1];
        sums[SQUARED] += stored[offset + 2];
        sums[RELATIVE] += stored[offset + 3];
        sums[ABSOLUTE_RELATIVE] += stored[offset + 4];
        sums[ERROR_TIMES_MEASURED] += stored[offset + 5];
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

    /** The standard deviation of the model over that of the measurements. */
    public double spreadRatio() {
        double errors = sums[SQUARED] / sums[COUNT] - Math.pow(get(Statistic.MBE), 2);
        return Math.sqrt(Math.max(0, 1 + 2 * errorSlope() + errors / measuredVariance()));
    }

    /** Pearson's correlation of the model with the measurements. */
    public double correlation() {
        return Math.clamp((1 + errorSlope()) / spreadRatio(), -1, 1);
    }

    /** These sums with those of the errors, their squares and the measurements changed. Only MBE, RMSE, nMBE and nRMSE follow. */
    ErrorSums moved(double errors, double squares, double measured) {
        ErrorSums moved = new ErrorSums();
        moved.sums[COUNT] = sums[COUNT];
        moved.sums[ERROR] = sums[ERROR] + errors;
        moved.sums[SQUARED] = Math.max(0, sums[SQUARED] + squares);
        moved.sums[MEASURED] = sums[MEASURED] + measured;
        return moved;
    }

    private double errorSlope() {
        return (sums[ERROR_TIMES_MEASURED] / sums[COUNT] - get(Statistic.MBE) * meanMeasured()) / measuredVariance();
    }

    /** NaN where the measurements are all the same, but for rounding. */
    private double measuredVariance() {
        double square = sums[MEASURED_SQUARED] / sums[COUNT];
        double variance = square - Math.pow(meanMeasured(), 2);
        return variance > 1e-12 * square ? variance : Double.NaN;
    }

    private double normalised(Statistic statistic) {
        return sums[MEASURED] > 0 ? 100 * get(statistic) / meanMeasured() : Double.NaN;
    }
}
