package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * When GHI first rises through a level and last falls through it, against a clear sky. Cloud can only delay the rise
 * and hasten the fall, so the earliest rises and the latest falls bound the error of the clock from both sides.
 */
final class Envelope {
    /** In W/m2: above twilight, and low enough to be passed while the light still changes fast. */
    private static final double[] LEVELS = {50, 120, 200, 300};

    /** In W/m2 above the night's reading: the sky alone gives this about sunrise and sunset, so a hill hardly moves it. */
    private static final double TWILIGHT = 3;

    private static final int LEAST_TWILIGHTS = 3;

    /** The share of days taken to be clear at dawn, and at dusk. */
    private static final double CLEAR_SHARE = 0.15;

    private static final double DAY_MINUTES = 1440;

    /**
     * How the light lies in the day.
     *
     * @param late the minutes by which it comes after the sun
     * @param shortfall the minutes by which each half of its day is shorter than a clear one: the doubt in {@code late}
     */
    record Timing(double late, double shortfall) {}

    private final double[][] rises;
    private final double[][] falls;
    private final double[] twilights;

    Envelope(Sample sample, double latitudeDeg) {
        rises = new double[LEVELS.length][sample.days()];
        falls = new double[LEVELS.length][sample.days()];
        twilights = new double[sample.days()];
        double[] ghi = sample.values(Sample.GHI);
        double[] minutes = new double[sample.size()];
        Arrays.setAll(
                minutes, block -> sample.ephemeris().hourAngleDeg(sample.millis(block)) * Sample.MINUTES_PER_DEGREE);
        Tally all = new Tally();
        Arrays.stream(ghi).forEach(all::add);
        double faint = TWILIGHT + Math.max(0, all.quantile(0.1));
        double centre = centre(ghi, minutes);
        Arrays.setAll(minutes, block -> centre + Math.IEEEremainder(minutes[block] - centre, DAY_MINUTES));
        for (int day = 0; day < sample.days(); day++) {
            Daylight daylight = Daylight.of(sample.ephemeris(), sample.dayMillis(day), latitudeDeg);
            int[] order = fromMidnight(minutes, sample.from(day), sample.from(day + 1));
            int[] backwards = new int[order.length];
            Arrays.setAll(backwards, i -> order[order.length - 1 - i]);
            twilights[day] = (crossing(order, minutes, ghi, faint, sample.blockMinutes())
                            + crossing(backwards, minutes, ghi, faint, sample.blockMinutes()))
                    / 2;
            double peak = sample.peak(Sample.GHI, day);
            for (int level = 0; level < LEVELS.length; level++) {
                // Near the day's peak the curve is flat, and a crossing says little about the time.
                double half = LEVELS[level] < 0.7 * peak ? daylight.minutesAbove(LEVELS[level]) : Double.NaN;
                rises[level][day] = crossing(order, minutes, ghi, LEVELS[level], sample.blockMinutes()) + half;
                falls[level][day] = crossing(backwards, minutes, ghi, LEVELS[level], sample.blockMinutes()) - half;
            }
        }
    }

    /** The solar time around which the light lies, in minutes from noon. */
    private static double centre(double[] ghi, double[] minutes) {
        double x = 0;
        double y = 0;
        for (int block = 0; block < ghi.length; block++) {
            if (ghi[block] > 0) {
                x += ghi[block] * Math.cos(2 * Math.PI * minutes[block] / DAY_MINUTES);
                y += ghi[block] * Math.sin(2 * Math.PI * minutes[block] / DAY_MINUTES);
            }
        }
        return Math.atan2(y, x) / (2 * Math.PI) * DAY_MINUTES;
    }

    /** A day's blocks, starting from the light's own midnight. */
    private static int[] fromMidnight(double[] minutes, int from, int to) {
        int first = from;
        for (int block = from; block < to; block++) {
            first = minutes[block] < minutes[first] ? block : first;
        }
        int[] order = new int[to - from];
        for (int i = 0; i < order.length; i++) {
            order[i] = from + (first - from + i) % order.length;
        }
        return order;
    }

    private static double crossing(int[] order, double[] minutes, double[] ghi, double level, double blockMinutes) {
        for (int i = 0; i < order.length; i++) {
            int block = order[i];
            if (ghi[block] >= level) {
                int before = order[Math.max(0, i - 1)];
                double gap = minutes[block] - minutes[before];
                return i == 0 || Math.abs(gap) > 1.5 * blockMinutes
                        ? Double.NaN
                        : minutes[before] + gap * (level - ghi[before]) / (ghi[block] - ghi[before]);
            }
        }
        return Double.NaN;
    }

    /** The minutes by which the middle between first and last light comes after noon; NaN if too few days show it. */
    double twilight(int fromDay, int toDay) {
        Tally middles = new Tally();
        IntStream.range(fromDay, toDay).forEach(day -> middles.add(twilights[day]));
        return middles.count() < LEAST_TWILIGHTS ? Double.NaN : middles.median();
    }

    /** The timing of a range of days, if any has both a dawn and a dusk. */
    Optional<Timing> timing(int fromDay, int toDay) {
        List<Timing> timings = new ArrayList<>();
        for (int level = 0; level < LEVELS.length; level++) {
            Tally early = new Tally();
            Tally late = new Tally();
            for (int day = fromDay; day < toDay; day++) {
                early.add(rises[level][day]);
                late.add(falls[level][day]);
            }
            if (Math.min(early.count(), late.count()) * 4 >= toDay - fromDay) {
                double rise = early.quantile(CLEAR_SHARE);
                double fall = late.quantile(1 - CLEAR_SHARE);
                timings.add(new Timing((rise + fall) / 2, (rise - fall) / 2));
            }
        }
        timings.sort(Comparator.comparingDouble(Timing::shortfall));
        if (timings.size() < 2) {
            return timings.stream().findFirst();
        }
        // The two levels that cloud and horizon have cut least.
        return Optional.of(new Timing(
                (timings.get(0).late() + timings.get(1).late()) / 2,
                (timings.get(0).shortfall() + timings.get(1).shortfall()) / 2));
    }
}
