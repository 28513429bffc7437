package org.heliotilt.analysis.refit;

import java.util.Arrays;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.models.diffuse.PerezDriesse;

/**
 * The normal equations of one Gauss-Newton step, summed over days. The unknowns are the coefficients, row by row, and
 * then a gain for each sensor.
 *
 * <p>The Perez model is linear in its coefficients, apart from the limits on F1 and on the total; where one of those
 * acts, the derivative is 0. A reading's derivative by F1 is called a, that by F2 h, and its error e. All planes of a
 * record share its regressors, so their products of a, h and e are summed first and spread over the matrix once.
 */
final class Normals {
    private static final int TERMS = Regressors.TERMS;

    /** Each record of the day in hand has these places in {@link #work}. */
    private static final int F1 = 0;

    private static final int F2 = 1;
    private static final int F1_IS_FREE = 2;
    private static final int AA = 3;
    private static final int AH = 4;
    private static final int HH = 5;
    private static final int AE = 6;
    private static final int HE = 7;
    private static final int PLACES = 8;

    final double[] gradient;

    /** The sum of the squared errors, or of Huber's loss on the same scale. */
    double loss;

    int count;

    private final double[] values;
    private final int firstGain;
    private final boolean limited;
    private final double ceiling;
    private final double threshold;
    private final Regressors regressors;

    /** By a record's first row: aa, ah and hh for each pair of regressors. */
    private final double[][] moments;

    /** The matrix's rows for the gains. */
    private final double[][] gainRows;

    private double[] work = new double[0];
    private double[] errorSizes = new double[0];

    /**
     * @param limited false for the linear model without its limits
     * @param threshold the error in W/m2 beyond which the loss grows only linearly
     */
    Normals(PerezForm form, double[] values, boolean limited, double threshold) {
        this.values = values;
        this.limited = limited;
        this.threshold = threshold;
        firstGain = form.rows() * Cell.COLUMNS;
        ceiling = ceiling(form);
        regressors = new Regressors(form);
        moments = new double[form.rows() + 1 - regressors.width / TERMS]
                [3 * regressors.width * (regressors.width + 1) / 2];
        gainRows = new double[values.length - firstGain][values.length];
        gradient = new double[values.length];
    }

    static double ceiling(PerezForm form) {
        return form == PerezForm.SPLINE ? PerezDriesse.MAX_CIRCUMSOLAR : Double.POSITIVE_INFINITY;
    }

    /** Has the size of each error written into an array, as far as it reaches. */
    void keepErrorSizes(double[] sizes) {
        errorSizes = sizes;
    }

    /** Adds some planes under some skies, each with its weight. */
    void add(Day.Skies skies, Day.Track[] tracks, double[] weights) {
        int records = skies.dhi().length;
        if (work.length < records * PLACES) {
            work = new double[2 * records * PLACES];
        }
        Arrays.fill(work, 0, records * PLACES, 0);
        regressors.load(skies);
        for (int record = 0; record < records; record++) {
            findFactors(record);
        }
        for (int i = 0; i < tracks.length; i++) {
            addTrack(skies.dhi(), tracks[i], weights[i]);
        }
        for (int record = 0; record < records; record++) {
            spread(record);
        }
    }

    private void findFactors(int record) {
        int first = regressors.firstRows[record] * Cell.COLUMNS;
        double f1 = 0;
        double f2 = 0;
        for (int i = 0; i < regressors.width; i++) {
            double regressor = regressors.values[record * regressors.width + i];
            f1 += values[first + regressors.offsets[i]] * regressor;
            f2 += values[first + regressors.offsets[i] + TERMS] * regressor;
        }
        boolean free = !limited || f1 >= 0 && f1 <= ceiling;
        work[record * PLACES + F1] = free ? f1 : f1 < 0 ? 0 : ceiling;
        work[record * PLACES + F2] = f2;
        work[record * PLACES + F1_IS_FREE] = free ? 1 : 0;
    }

    private void addTrack(double[] dhi, Day.Track track, double trackWeight) {
        int stride = track.skyView().length == 1 ? 0 : 1;
        boolean withGain = gainRows.length > 0;
        double gain = withGain ? values[firstGain + track.sensor()] : 1;
        double[] measured = track.measured();
        float[] beamRatio = track.beamRatio();
        float[] rest = track.rest();
        double[] sums = work;
        double trackLoss = 0;
        int readings = count;
        for (int record = 0, at = 0; record < dhi.length; record++, at += PLACES) {
            if (Double.isNaN(measured[record])) {
                continue;
            }
            double skyView = track.skyView()[stride * record];
            double circumsolar = dhi[record] * (beamRatio[record] - skyView);
            double horizon = dhi[record] * track.sinTilt()[stride * record];
            double sky = dhi[record] * skyView + sums[at + F1] * circumsolar + sums[at + F2] * horizon;
            double lit = sky < 0 && limited ? 0 : 1;
            double global = rest[record] + lit * sky;
            double a = lit * gain * circumsolar * sums[at + F1_IS_FREE];
            double h = lit * gain * horizon;
            double e = gain * global - measured[record];
            double size = Math.abs(e);
            double weight = size <= threshold ? trackWeight : trackWeight * threshold / size;
            trackLoss += size <= threshold ? size * size : threshold * (2 * size - threshold);
            sums[at + AA] += weight * a * a;
            sums[at + AH] += weight * a * h;
            sums[at + HH] += weight * h * h;
            sums[at + AE] += weight * a * e;
            sums[at + HE] += weight * h * e;
            if (withGain) {
                addGain(track.sensor(), record, weight * global, a, h, global, e);
            }
            if (readings < errorSizes.length) {
                errorSizes[readings] = size;
            }
            readings++;
        }
        loss += trackLoss;
        count = readings;
    }

    private void addGain(int sensor, int record, double weighted, double a, double h, double global, double e) {
        double[] row = gainRows[sensor];
        row[firstGain + sensor] += weighted * global;
        gradient[firstGain + sensor] += weighted * e;
        int first = regressors.firstRows[record] * Cell.COLUMNS;
        for (int i = 0; i < regressors.width; i++) {
            double regressor = weighted * regressors.values[record * regressors.width + i];
            row[first + regressors.offsets[i]] += a * regressor;
            row[first + regressors.offsets[i] + TERMS] += h * regressor;
        }
    }

    private void spread(int record) {
        int at = record * PLACES;
        double aa = work[at + AA];
        double ah = work[at + AH];
        double hh = work[at + HH];
        int width = regressors.width;
        double[] x = regressors.values;
        double[] sums = moments[regressors.firstRows[record]];
        int first = regressors.firstRows[record] * Cell.COLUMNS;
        for (int i = 0, pair = 0; i < width; i++) {
            double regressor = x[record * width + i];
            gradient[first + regressors.offsets[i]] += work[at + AE] * regressor;
            gradient[first + regressors.offsets[i] + TERMS] += work[at + HE] * regressor;
            for (int j = 0; j <= i; j++, pair += 3) {
                double product = regressor * x[record * width + j];
                sums[pair] += aa * product;
                sums[pair + 1] += ah * product;
                sums[pair + 2] += hh * product;
            }
        }
    }

    /** The sum of the products of all derivatives. */
    double[][] matrix() {
        double[][] matrix = new double[values.length][values.length];
        for (int row = 0; row < moments.length; row++) {
            for (int i = 0; i < regressors.width; i++) {
                for (int j = 0; j < regressors.width; j++) {
                    int pair = 3 * (Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j));
                    int down = row * Cell.COLUMNS + regressors.offsets[i];
                    int across = row * Cell.COLUMNS + regressors.offsets[j];
                    matrix[down][across] += moments[row][pair];
                    matrix[down][across + TERMS] += moments[row][pair + 1];
                    matrix[down + TERMS][across] += moments[row][pair + 1];
                    matrix[down + TERMS][across + TERMS] += moments[row][pair + 2];
                }
            }
        }
        for (int sensor = 0; sensor < gainRows.length; sensor++) {
            for (int place = 0; place < values.length; place++) {
                matrix[firstGain + sensor][place] = gainRows[sensor][place];
                matrix[place][firstGain + sensor] = gainRows[sensor][place];
            }
        }
        return matrix;
    }
}
