package org.heliotilt.io.table;

import java.util.Arrays;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.source.Rows;

/**
 * Reads the time of one row after another. In a long file most stamps differ from the one before in their minutes alone, and
 * then only those are read.
 */
final class RowTimes {
    private static final byte[] NONE = {};

    private final TimeColumns time;
    private final ParsedStamp moment;
    private final int column;

    /** The stamp that was last read in full, unless it allows no short cut. */
    private byte[] known = NONE;

    private int minutesAt;
    private long millisAtFullHour;

    /** Takes the object to fill, which nothing else may change. */
    RowTimes(TimeColumns time, ParsedStamp moment) {
        this.time = time;
        this.moment = moment;
        column = time.soleColumn().orElse(-1);
    }

    /** False if the row has no time. */
    boolean read(Rows rows) {
        return known != NONE && readMinutes(rows.buffer(), rows.start(column), rows.end(column)) || readInFull(rows);
    }

    private boolean readMinutes(byte[] bytes, int from, int to) {
        if (to - from != known.length) {
            return false;
        }
        int tens = bytes[from + minutesAt] - '0';
        int ones = bytes[from + minutesAt + 1] - '0';
        known[minutesAt] = bytes[from + minutesAt];
        known[minutesAt + 1] = bytes[from + minutesAt + 1];
        moment.millis = millisAtFullHour + (10 * tens + ones) * Clock.MINUTE;
        return tens >= 0
                && tens <= 5
                && ones >= 0
                && ones <= 9
                && moment.millis <= Clock.DAY
                && Arrays.equals(known, 0, known.length, bytes, from, to);
    }

    private boolean readInFull(Rows rows) {
        boolean read = time.read(rows, moment);
        known = NONE;
        if (read && column >= 0 && moment.minutesAt > 0 && moment.periodEnd == 0) {
            known = Arrays.copyOfRange(rows.buffer(), rows.start(column), rows.end(column));
            minutesAt = moment.minutesAt - rows.start(column);
            millisAtFullHour = moment.millis - moment.millis % Clock.HOUR / Clock.MINUTE * Clock.MINUTE;
        }
        return read;
    }
}
