package org.heliotilt.analysis.orientation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/** How much of a period's daylight has a usable record, by calendar month and clock hour. */
public final class Coverage {
    private static final long HOUR_MILLIS = 3_600_000;

    /** A gap is walked through in steps of at least this. */
    private static final long SHORTEST_STRIDE_MILLIS = 60_000;

    private final LocalDate first;
    private final LocalDate last;
    private final long startMillis;
    private final int days;
    private final int[] months;
    private final double[][] daylight = new double[12][24];
    private final double[][] covered = new double[12][24];
    private final double[] daylightOfDay;
    private final double[] coveredOfDay;
    private final BitSet recorded = new BitSet();

    Coverage(Dataset data, Selection usable) {
        BitSet period = Selection.period(data).toBitSet();
        Days calendar = data.days();
        TimeAxis time = data.time();
        int firstRecord = period.nextSetBit(0);
        first = calendar.date(calendar.dayOf(firstRecord));
        last = calendar.date(calendar.dayOf(period.length() - 1));
        startMillis = first.atStartOfDay().toInstant(calendar.offset()).toEpochMilli();
        months = first.datesUntil(last.plusDays(1))
                .mapToInt(date -> date.getMonthValue() - 1)
                .toArray();
        daylightOfDay = new double[months.length];
        coveredOfDay = new double[months.length];
        long step = time.stepMillis();
        long firstMiddle = time.middleMillis(firstRecord);
        long expected = firstMiddle;
        for (int record = firstRecord; record < period.length(); record++) {
            long middle = time.middleMillis(record);
            addGap(data, expected, middle - step / 2, true);
            add(middle, step * data.sun().sunlitFraction(record), usable.contains(record), true);
            expected = middle + step;
        }
        // Whole days by another clock, such as a year of UTC in Asia, lack nothing at their ends.
        boolean wholeDays = (expected - firstMiddle) % TimeAxis.DAY_MILLIS == 0;
        days = wholeDays ? (int) ((expected - firstMiddle) / TimeAxis.DAY_MILLIS) : months.length;
        addGap(data, startMillis + (firstMiddle - startMillis) % step, firstMiddle - step / 2, !wholeDays);
        addGap(data, expected, startMillis + months.length * TimeAxis.DAY_MILLIS, !wholeDays);
    }

    private void addGap(Dataset data, long from, long before, boolean inPeriod) {
        long stride = Math.max(data.time().stepMillis(), SHORTEST_STRIDE_MILLIS);
        for (long millis = from; millis < before; millis += stride) {
            if (data.sun().ephemeris().at(millis).isUp()) {
                add(millis, Math.min(stride, before - millis + data.time().stepMillis() / 2), false, inPeriod);
            }
        }
    }

    private void add(long millis, double sunlitMillis, boolean usable, boolean inPeriod) {
        int day = (int) ((millis - startMillis) / TimeAxis.DAY_MILLIS);
        int hour = (int) ((millis - startMillis) % TimeAxis.DAY_MILLIS / HOUR_MILLIS);
        daylight[months[day]][hour] += inPeriod ? sunlitMillis : 0;
        daylightOfDay[day] += sunlitMillis;
        if (usable) {
            covered[months[day]][hour] += sunlitMillis;
            coveredOfDay[day] += sunlitMillis;
            recorded.set(day);
        }
    }

    public LocalDate first() {
        return first;
    }

    public LocalDate last() {
        return last;
    }

    /** The days from the first to the last, with or without records. */
    public int days() {
        return days;
    }

    /** The covered share of all daylight, in percent. */
    public double percent() {
        return 100
                * Arrays.stream(covered).flatMapToDouble(Arrays::stream).sum()
                / Arrays.stream(daylight).flatMapToDouble(Arrays::stream).sum();
    }

    /** The same for a calendar month, from 0; NaN if the period has no daylight in it. */
    public double percent(int month) {
        return 100
                * Arrays.stream(covered[month]).sum()
                / Arrays.stream(daylight[month]).sum();
    }

    /** The same for one clock hour of a calendar month. */
    public double percent(int month, int hour) {
        return 100 * covered[month][hour] / daylight[month][hour];
    }

    /** How many whole days the usable records of a calendar month amount to. */
    double coveredDays(int month) {
        return recorded.stream()
                .filter(day -> months[day] == month)
                .mapToDouble(day -> daylightOfDay[day] > 0 ? coveredOfDay[day] / daylightOfDay[day] : 1)
                .sum();
    }

    /** Whether all daylight has a usable record. */
    public boolean isComplete() {
        return Arrays.deepEquals(covered, daylight);
    }

    /** Whether the period is one year long. */
    public boolean isOneYear() {
        return first.plusYears(1).equals(first.plusDays(days));
    }
}
