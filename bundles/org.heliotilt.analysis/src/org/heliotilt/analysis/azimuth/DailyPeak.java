package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.sun.SunTrack;

/**
 * The peak of one day's readings.
 *
 * @param records those near the peak that lie on its parabola
 * @param hourAnglesDeg their hour angles
 */
record DailyPeak(int[] records, double[] hourAnglesDeg, double peakDeg, double height) {
    /** A window needs this share of its records, clear and on the parabola. */
    static final double LEAST_KEPT = 2.0 / 3;

    /** Noise within so many of its standard deviations is no cloud. */
    private static final double NOISE_LIMIT = 3;

    /** The median absolute second difference of white noise, in standard deviations: 0.6745 times the root of 6. */
    private static final double MEDIAN_SECOND_DIFFERENCE = 1.652;

    /** A noisy sensor may widen the tolerance by this factor at most; more scatter than that is weather. */
    private static final double MOST_WIDENING = 4;

    private static final double DEGREES_AN_HOUR = 15;
    private static final int ROUNDS = 3;

    /** Finds the peak among a day's usable records; nothing if the day does not show one cleanly. */
    static Optional<DailyPeak> of(int[] day, Column sensor, SunTrack sun, AzimuthOptions options) {
        double[] angles = Arrays.stream(day).mapToDouble(sun::hourAngleDeg).toArray();
        double[] values = Arrays.stream(day).mapToDouble(sensor::get).toArray();
        double full = 2 * options.windowDeg() / (DEGREES_AN_HOUR * sun.time().stepHours());
        double centre = brightest(angles, values, options.windowDeg());
        Optional<DailyPeak> found = Optional.empty();
        for (int round = 0; round < ROUNDS; round++) {
            double middle = centre;
            int[] kept = IntStream.range(0, day.length)
                    .filter(i -> Math.abs(angles[i] - middle) <= options.windowDeg())
                    .toArray();
            if (kept.length < LEAST_KEPT * full) {
                return Optional.empty();
            }
            kept = onParabola(kept, angles, values, options, LEAST_KEPT * full);
            Parabola fit = Parabola.through(kept, i -> angles[i], i -> values[i]);
            centre = fit.peak();
            if (kept.length < LEAST_KEPT * full || !(Math.abs(centre - middle) <= options.windowDeg())) {
                return Optional.empty();
            }
            found = Optional.of(new DailyPeak(
                    Arrays.stream(kept).map(i -> day[i]).toArray(),
                    Arrays.stream(kept).mapToDouble(i -> angles[i]).toArray(),
                    centre,
                    fit.at(centre)));
        }
        return found.filter(DailyPeak::isFlanked);
    }

    /** A peak with readings on one side only is an extrapolation. */
    private boolean isFlanked() {
        long before =
                Arrays.stream(hourAnglesDeg).filter(angle -> angle < peakDeg).count();
        return Math.min(before, records.length - before) >= records.length / 4;
    }

    /** The middle of the window that holds the most light. */
    private static double brightest(double[] angles, double[] values, double windowDeg) {
        double most = 0;
        double centre = Double.NaN;
        double sum = 0;
        for (int from = 0, to = 0; to < angles.length; to++) {
            sum += values[to];
            while (Math.abs(angles[to] - angles[from]) > 2 * windowDeg) {
                sum -= values[from++];
            }
            if (sum > most) {
                most = sum;
                centre = (angles[from] + angles[to]) / 2;
            }
        }
        return centre;
    }

    /** Drops the worst of the points beyond the tolerance and fits again, so that a cloud does not take its neighbours with it. */
    private static int[] onParabola(
            int[] window, double[] angles, double[] values, AzimuthOptions options, double fewest) {
        double[] bends = IntStream.range(2, window.length)
                .mapToDouble(i -> Math.abs(values[window[i]] - 2 * values[window[i - 1]] + values[window[i - 2]]))
                .sorted()
                .toArray();
        double least = options.tolerancePercent()
                / 100
                * Arrays.stream(window).mapToDouble(i -> values[i]).max().orElseThrow();
        double tolerance = Math.clamp(
                NOISE_LIMIT * bends[bends.length / 2] / MEDIAN_SECOND_DIFFERENCE, least, MOST_WIDENING * least);
        int[] kept = window;
        while (kept.length >= fewest) {
            Parabola fit = Parabola.through(kept, i -> angles[i], i -> values[i]);
            IntToDoubleFunction miss = i -> Math.abs(values[i] - fit.at(angles[i]));
            double worst = Arrays.stream(kept).mapToDouble(miss).max().orElseThrow();
            if (!(worst > tolerance)) {
                break;
            }
            kept = Arrays.stream(kept)
                    .filter(i -> miss.applyAsDouble(i) <= Math.max(tolerance, 0.8 * worst))
                    .toArray();
        }
        return kept;
    }
}
