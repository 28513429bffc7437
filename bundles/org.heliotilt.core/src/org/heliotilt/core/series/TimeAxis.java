package org.heliotilt.core.series;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;

/**
 * When the records were taken. They are in time order and of one length; gaps are allowed. Times are milliseconds
 * since 1970-01-01T00:00Z.
 */
public final class TimeAxis {
    /** The length of a day. */
    public static final long DAY_MILLIS = 86_400_000;

    private final long[] starts;
    private final long stepMillis;
    private final long lengthMillis;
    private final ZoneId zone;

    private TimeAxis(long[] starts, long stepMillis, long lengthMillis, ZoneId zone) {
        if (stepMillis <= 0) {
            throw new IllegalArgumentException("The step must be above 0 ms: " + stepMillis);
        }
        for (int i = 1; i < starts.length; i++) {
            if (starts[i] <= starts[i - 1]) {
                throw new IllegalArgumentException("Records must be in time order, each time once: "
                        + Instant.ofEpochMilli(starts[i]) + " follows " + Instant.ofEpochMilli(starts[i - 1]));
            }
        }
        this.starts = starts;
        this.stepMillis = stepMillis;
        this.lengthMillis = lengthMillis;
        this.zone = zone;
    }

    /** Means over intervals of one step. The array is not copied. The zone is the one in which times are shown. */
    public static TimeAxis ofIntervals(long[] startMillis, long stepMillis, ZoneId zone) {
        return new TimeAxis(startMillis, stepMillis, stepMillis, zone);
    }

    /** Readings at instants, each of which stands for one step in a sum. The array is not copied. */
    public static TimeAxis ofInstants(long[] millis, long stepMillis, ZoneId zone) {
        return new TimeAxis(millis, stepMillis, 0, zone);
    }

    /** The number of records. */
    public int size() {
        return starts.length;
    }

    /** The usual distance between records, and the time that each stands for in a sum. */
    public long stepMillis() {
        return stepMillis;
    }

    /** The step in hours: W/m2 times this is Wh/m2. */
    public double stepHours() {
        return stepMillis / 3_600_000.0;
    }

    /** Whether the records are instants, whose start, middle and end coincide. */
    public boolean isInstants() {
        return lengthMillis == 0;
    }

    /** The zone of the file's stamps, in which times are shown. */
    public ZoneId zone() {
        return zone;
    }

    /** When a record begins. */
    public long startMillis(int record) {
        return starts[record];
    }

    /** The middle of a record, which decides its hour, day and month. */
    public long middleMillis(int record) {
        return starts[record] + lengthMillis / 2;
    }

    /** When a record ends. */
    public long endMillis(int record) {
        return starts[record] + lengthMillis;
    }

    /** A time as the file's clock shows it. */
    public OffsetDateTime show(long millis) {
        return OffsetDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
    }

    /** The first record whose middle is at or after this time; {@link #size()} if there is none. */
    public int firstFrom(long millis) {
        int found = Arrays.binarySearch(starts, millis - lengthMillis / 2);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether a record comes one step after the one before it, with no gap between. */
    public boolean followsPrevious(int record) {
        return record > 0 && starts[record] - starts[record - 1] < stepMillis * 3 / 2;
    }

    /** The same records, all later by this much. */
    public TimeAxis shifted(long millis) {
        return withStarts(Arrays.stream(starts).map(start -> start + millis).toArray());
    }

    /** Records of the same kind, step and zone at other times. The array is not copied. */
    public TimeAxis withStarts(long[] startMillis) {
        return new TimeAxis(startMillis, stepMillis, lengthMillis, zone);
    }
}
