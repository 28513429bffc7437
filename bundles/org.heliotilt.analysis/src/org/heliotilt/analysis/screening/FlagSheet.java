package org.heliotilt.analysis.screening;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.series.Column;

/** Where the tests write what they find in one column on one day. A NaN is never tested. */
final class FlagSheet {
    /** A value on a limit passes, however the arithmetic has rounded it. */
    static final double SLACK = 1e-9;

    private final @Nullable Column column;
    private final long[] tested;
    private final long[] raised;
    private final FlagRuns runs = new FlagRuns();
    private int from;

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

    void begin(int firstRecord) {
        from = firstRecord;
    }

    void judge(int record, Flag flag, boolean fails) {
        enter(record, flag.bit(), fails ? flag.bit() : 0);
    }

    /** Enters several tests at once. */
    void enter(int record, long testedSet, long raisedSet) {
        tested[record - from] |= testedSet;
        raised[record - from] |= raisedSet;
    }

    void within(int record, Flag flag, double value, double low, double high) {
        if (!Double.isNaN(value)) {
            judge(record, flag, isOutside(value, low, high));
        }
    }

    /** Flags a value above the limit. */
    void atMost(int record, Flag flag, double value, double limit) {
        if (!Double.isNaN(value + limit)) {
            judge(record, flag, value > limit + SLACK);
        }
    }

    /** Flags a value that reaches the limit. */
    void below(int record, Flag flag, double value, double limit) {
        if (!Double.isNaN(value + limit)) {
            judge(record, flag, value >= limit - SLACK);
        }
    }

    static boolean isOutside(double value, double low, double high) {
        return value < low - SLACK || value > high + SLACK;
    }

    long raised(int record) {
        return raised[record - from];
    }

    /** Files the day, up to before a record, and wipes the sheet. */
    void end(int to) {
        int length = to - from;
        for (int i = 0; i < length; i++) {
            if (i == 0 || tested[i] != tested[i - 1] || raised[i] != raised[i - 1]) {
                runs.add(from + i, tested[i], raised[i]);
            }
        }
        Arrays.fill(tested, 0, length, 0);
        Arrays.fill(raised, 0, length, 0);
    }

    FlagRuns runs() {
        return runs;
    }
}
