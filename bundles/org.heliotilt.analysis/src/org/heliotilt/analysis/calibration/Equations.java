package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The normal equations of one Gauss-Newton step, summed reading by reading. For one thread. */
final class Equations {

    /** A reading farther out than this many standard deviations loses weight quickly: snow, a shadow, a bird. */
    private static final double FAR = 3;

    /** The mean size of normal errors of deviation 1. */
    private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

    /** The sums of one day. */
    record OfDay(int station, int day, double[] gradient, double[] curvature) {}

    final List<OfDay> days = new ArrayList<>();

    /** The sum of the readings' inverse variances. */
    double weight;

    private final double[][] lower;
    private final Noise noise;
    private final double[] sizes;
    private final double[] counts;
    private final int[] places;
    private final double[] slopes;
    private int filled;

    /**
     * The standard deviation of the errors in each class of readings.
     *
     * @param robust whether outliers lose weight
     */
    record Noise(double[] deviations, boolean robust) {}

    Equations(int unknowns, Noise noise) {
        this.noise = noise;
        lower = new double[unknowns][unknowns];
        sizes = new double[noise.deviations.length];
        counts = new double[sizes.length];
        places = new int[unknowns];
        slopes = new double[unknowns];
    }

    void beginDay(int station, int day) {
        days.add(new OfDay(station, day, new double[lower.length], new double[lower.length]));
    }

    /** One derivative of the reading in hand. */
    void slope(int place, double slope) {
        if (slope != 0) {
            places[filled] = place;
            slopes[filled++] = slope;
        }
    }

    /**
     * Ends a reading.
     *
     * @param scale its error is expected to be this multiple of the deviation of its class
     * @param shared a further variance, for errors that it shares with other readings
     */
    void error(double error, double scale, int noiseClass, double shared) {
        double deviation = scale * noise.deviations[noiseClass];
        double size = Math.abs(error) / deviation;
        boolean far = noise.robust && size > FAR;
        double own = (far ? FAR * FAR / (size * size) : 1) / (deviation * deviation + shared);
        sizes[noiseClass] += noise.robust ? Math.min(size, FAR) : size * size;
        counts[noiseClass]++;
        weight += own;
        OfDay day = days.getLast();
        for (int i = 0; i < filled; i++) {
            double weighted = own * slopes[i];
            double[] row = lower[places[i]];
            day.gradient[places[i]] += weighted * error;
            day.curvature[places[i]] += weighted * slopes[i];
            for (int j = 0; j <= i; j++) {
                row[places[j]] += weighted * slopes[j];
            }
        }
        filled = 0;
    }

    void add(Equations other) {
        days.addAll(other.days);
        weight += other.weight;
        addTo(sizes, other.sizes);
        addTo(counts, other.counts);
        for (int i = 0; i < lower.length; i++) {
            addTo(lower[i], other.lower[i]);
        }
    }

    static void addTo(double[] sums, double[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }

    /** Each pair of unknowns was summed on one side of the diagonal or the other. */
    double matrix(int i, int j) {
        return i == j ? lower[i][i] : lower[i][j] + lower[j][i];
    }

    double readings() {
        return Arrays.stream(counts).sum();
    }

    double[] gradient() {
        double[] gradient = new double[lower.length];
        days.forEach(day -> addTo(gradient, day.gradient));
        return gradient;
    }

    /** The errors that a class really had over those expected of it; 1 if it has no readings. */
    double excess(int noiseClass) {
        double mean = sizes[noiseClass] / counts[noiseClass];
        return counts[noiseClass] == 0 ? 1 : noise.robust ? mean / MEAN_SIZE : Math.sqrt(mean);
    }
}
