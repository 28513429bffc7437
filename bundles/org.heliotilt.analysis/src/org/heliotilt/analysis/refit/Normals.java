package org.heliotilt.analysis.refit;

import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.models.diffuse.PerezDriesse;

/**
 * The normal equations of one Gauss-Newton step, summed over days. The unknowns are the coefficients, row by row, and
 * then a gain for each sensor.
 *
 * <p>The Perez model is linear in its coefficients, apart from the limits on F1 and on the total; where one of those
 * acts, the derivative is 0. All planes of a record share the regressors 1, brightness and z, so the planes are summed
 * first and the matrix is touched once for each record.
 */
final class Normals {
    private static final int TERMS = 3;

    final double[][] matrix;
    final double[] gradient;

    /** The sum of the squared errors, or of Huber's loss on the same scale. */
    double loss;

    long count;

    private final PerezForm form;
    private final double[] values;
    private final int firstGain;
    private final boolean withGains;
    private final boolean limited;
    private final double threshold;
    private @Nullable DoubleConsumer onError;

    /** The record's regressors: the place of each among the unknowns of F1, and its value. */
    private final int[] places = new int[TERMS * 3];

    private final double[] regressors = new double[TERMS * 3];
    private int used;

    /**
     * @param limited false for the linear model without its limits
     * @param threshold the error in W/m2 beyond which the loss grows only linearly
     */
    Normals(PerezForm form, double[] values, boolean limited, double threshold) {
        this.form = form;
        this.values = values;
        this.firstGain = form.rows() * Cell.COLUMNS;
        this.withGains = values.length > firstGain;
        this.limited = limited;
        this.threshold = threshold;
        matrix = new double[values.length][values.length];
        gradient = new double[values.length];
    }

    static double ceiling(PerezForm form) {
        return form == PerezForm.SPLINE ? PerezDriesse.MAX_CIRCUMSOLAR : Double.POSITIVE_INFINITY;
    }

    void onError(DoubleConsumer listener) {
        onError = listener;
    }

    /** Adds some planes under some skies, each with its weight. */
    void add(Day.Skies skies, Day.Track[] tracks, double[] weights) {
        for (int record = 0; record < skies.dhi().length; record++) {
            expand(skies, record);
            addRecord(skies.dhi()[record], record, tracks, weights);
        }
    }

    private void expand(Day.Skies skies, int record) {
        PerezForm.Blend blend = form.blend(skies.clearness()[record]);
        used = 0;
        for (int row = blend.firstRow(); row < blend.firstRow() + 3; row++) {
            double weight = blend.weight(row);
            if (weight != 0) {
                for (int term = 0; term < TERMS; term++) {
                    places[used + term] = row * Cell.COLUMNS + term;
                }
                regressors[used++] = weight;
                regressors[used++] = weight * skies.brightness()[record];
                regressors[used++] = weight * skies.zenithRad()[record];
            }
        }
    }

    private double factor(int offset) {
        double sum = 0;
        for (int i = 0; i < used; i++) {
            sum += values[places[i] + offset] * regressors[i];
        }
        return sum;
    }

    /** The derivative by F1 is called a, and that by F2 is called h. */
    private void addRecord(double dhi, int record, Day.Track[] tracks, double[] weights) {
        double unlimited = factor(0);
        double f1 = limited ? Math.max(0, Math.min(ceiling(form), unlimited)) : unlimited;
        double f2 = factor(TERMS);
        double aa = 0;
        double ah = 0;
        double hh = 0;
        double ae = 0;
        double he = 0;
        for (int t = 0; t < tracks.length; t++) {
            Day.Track track = tracks[t];
            double measured = track.measured()[record];
            if (Double.isNaN(measured)) {
                continue;
            }
            Tilt tilt = track.surface().tilt();
            double circumsolar = dhi * (track.beamRatio()[record] - tilt.skyView());
            double horizon = dhi * tilt.sin();
            double sky = dhi * tilt.skyView() + f1 * circumsolar + f2 * horizon;
            boolean dark = limited && sky < 0;
            double global = track.rest()[record] + (dark ? 0 : sky);
            double gain = withGains ? values[firstGain + track.sensor()] : 1;
            double a = dark || f1 != unlimited ? 0 : gain * circumsolar;
            double h = dark ? 0 : gain * horizon;
            double error = gain * global - measured;
            double weight = weights[t] * weigh(error);
            aa += weight * a * a;
            ah += weight * a * h;
            hh += weight * h * h;
            ae += weight * a * error;
            he += weight * h * error;
            if (withGains) {
                addGain(firstGain + track.sensor(), weight * global, a, h, global, error);
            }
        }
        for (int i = 0; i < used; i++) {
            double[] first = matrix[places[i]];
            double[] second = matrix[places[i] + TERMS];
            gradient[places[i]] += ae * regressors[i];
            gradient[places[i] + TERMS] += he * regressors[i];
            for (int j = 0; j < used; j++) {
                double product = regressors[i] * regressors[j];
                first[places[j]] += aa * product;
                first[places[j] + TERMS] += ah * product;
                second[places[j]] += ah * product;
                second[places[j] + TERMS] += hh * product;
            }
        }
    }

    /** Books an error's loss, and returns its weight. */
    private double weigh(double error) {
        double size = Math.abs(error);
        count++;
        DoubleConsumer listener = onError;
        if (listener != null) {
            listener.accept(size);
        }
        if (size <= threshold) {
            loss += size * size;
            return 1;
        }
        loss += threshold * (2 * size - threshold);
        return threshold / size;
    }

    private void addGain(int gain, double weighted, double a, double h, double global, double error) {
        matrix[gain][gain] += weighted * global;
        gradient[gain] += weighted * error;
        for (int i = 0; i < used; i++) {
            int place = places[i];
            matrix[gain][place] += weighted * a * regressors[i];
            matrix[gain][place + TERMS] += weighted * h * regressors[i];
            matrix[place][gain] = matrix[gain][place];
            matrix[place + TERMS][gain] = matrix[gain][place + TERMS];
        }
    }
}
