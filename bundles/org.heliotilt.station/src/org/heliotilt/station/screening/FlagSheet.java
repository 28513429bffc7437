package org.heliotilt.station.screening;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.series.Column;

/** Where the tests write what they find in one column on one day. A NaN is never tested. */
final class FlagSheet {
    /** A value on a limit passes, however the arithmetic has rounded it. */
    static final double SLACK = 1e-9;

    private static final long OVERRULING = Flag.TREATMENTS | Flag.MANUAL_FAULT.bit();

    private final @Nullable Column column;
    private final long[] tested;
    private final long[] raised;
    private final FlagRuns runs = new FlagRuns();
    private int from;
    private int to;

    /** The day's extremes, NaN if a value is missing. They let most tests pass a whole day at once. */
    private double lowest;

    private double highest;
    private double highestAtNight;

    /** The tests that judge every value of the day. */
    private long everywhere;

    /** Without a column it stands for a sensor that the station lacks. */
    FlagSheet(@Nullable Column column, int longestDay) {
        this.column = column;
        tested = new long[longestDay];
        raised = new long[longestDay];
    }

    boolean exists() {
        return column != null;
    }

    /** Any record's value, also of another day. */
    double at(int record) {
        Column values = column;
        return values == null ? Double.NaN : values.get(record);
    }

    /** Turns to a day, on which the sun is up without a break from one record to before another. */
    void begin(int first, int sunrise, int sunset, int end) {
        from = first;
        to = end;
        everywhere = 0;
        lowest = Double.POSITIVE_INFINITY;
        highest = Double.NEGATIVE_INFINITY;
        Column values = column;
        if (values != null) {
            survey(values, first, sunrise);
            survey(values, sunset, end);
        }
        highestAtNight = highest;
        if (values != null) {
            survey(values, sunrise, sunset);
        }
    }

    private void survey(Column values, int first, int end) {
        double low = lowest;
        double high = highest;
        // The sum shows a missing value. So would Math.min and Math.max, but they are slow until the optimising
        // compiler has come.
        double sum = 0;
        for (int record = first; record < end; record++) {
            double value = values.get(record);
            low = value < low ? value : low;
            high = value > high ? value : high;
            sum += value;
        }
        lowest = Double.isNaN(sum) ? sum : low;
        highest = Double.isNaN(sum) ? sum : high;
    }

    /** Whether the day has all its values, and all within a range. */
    boolean staysWithin(double low, double high) {
        return lowest >= low && highest <= high;
    }

    /** Whether the night has all its values, and none above a limit. */
    boolean nightStaysBelow(double limit) {
        return highestAtNight <= limit;
    }

    /** Notes that some tests judge every value of the day. */
    void testedEverywhere(long set) {
        everywhere |= set;
    }

    /** Notes that some tests judge every value from one record to before another. */
    void testedBetween(int first, int end, long set) {
        for (int i = first - from; i < end - from; i++) {
            tested[i] |= set;
        }
    }

    /** Tests all values of the day against fixed limits. */
    void range(Flag flag, double low, double high) {
        everywhere |= flag.bit();
        if (!staysWithin(low, high)) {
            for (int record = from; record < to; record++) {
                if (isOutside(at(record), low, high)) {
                    raised[record - from] |= flag.bit();
                }
            }
        }
    }

    void flagMissing() {
        if (Double.isNaN(lowest)) {
            for (int record = from; record < to; record++) {
                if (Double.isNaN(at(record))) {
                    judge(record, Flag.MISSING, true);
                }
            }
        }
    }

    void judge(int record, Flag flag, boolean fails) {
        enter(record, flag.bit(), fails ? flag.bit() : 0);
    }

    /** Enters several tests at once. */
    void enter(int record, long testedSet, long raisedSet) {
        tested[record - from] |= testedSet;
        raised[record - from] |= raisedSet;
    }

    /** Flags a value above the limit. */
    void atMost(int record, Flag flag, double value, double limit) {
        if (!Double.isNaN(value + limit)) {
            enter(record, flag.bit(), ifAbove(value, limit, flag.bit()));
        }
    }

    /** Flags a value that reaches the limit. */
    void below(int record, Flag flag, double value, double limit) {
        atMost(record, flag, value, limit - 2 * SLACK);
    }

    /** The set if a value is above a limit, else the empty one. */
    static long ifAbove(double value, double limit, long set) {
        return value > limit + SLACK ? set : 0;
    }

    private static boolean isOutside(double value, double low, double high) {
        return value < low - SLACK || value > high + SLACK;
    }

    /** Whether an edit has treated a value of this day, or declared it faulty. */
    boolean isOverruled(int record) {
        return (raised[record - from] & OVERRULING) != 0;
    }

    long raised(int record) {
        return raised[record - from];
    }

    /** Files the day, and wipes the sheet. */
    void end() {
        int length = to - from;
        int testedUntil = 0;
        int raisedUntil = 0;
        for (int i = 0; i < length; i = Math.min(testedUntil, raisedUntil)) {
            runs.add(from + i, Flag.MISSING.isIn(raised[i]) ? raised[i] : tested[i] | everywhere, raised[i]);
            testedUntil = i < testedUntil ? testedUntil : nextChange(tested, i, length);
            raisedUntil = i < raisedUntil ? raisedUntil : nextChange(raised, i, length);
        }
        Arrays.fill(tested, 0, length, 0);
        Arrays.fill(raised, 0, length, 0);
    }

    private static int nextChange(long[] sets, int start, int length) {
        int alike = Arrays.mismatch(sets, start, length - 1, sets, start + 1, length);
        return alike < 0 ? length : start + alike + 1;
    }

    FlagRuns runs() {
        return runs;
    }
}
