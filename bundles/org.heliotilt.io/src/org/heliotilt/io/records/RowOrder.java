package org.heliotilt.io.records;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Puts rows in time order, and folds those of one time into a record: the first value that is not missing wins. */
final class RowOrder {
    private final long[] times;
    private final int[] recordOfRow;
    private final BitSet conflicts = new BitSet();
    private final int rows;
    private final int backwards;

    RowOrder(long[] rowTimes) {
        rows = rowTimes.length;
        int back = 0;
        int equal = 0;
        for (int i = 1; i < rows; i++) {
            if (rowTimes[i] <= rowTimes[i - 1]) {
                back += rowTimes[i] < rowTimes[i - 1] ? 1 : 0;
                equal++;
            }
        }
        backwards = back;
        times = equal == 0 ? rowTimes : distinct(rowTimes.clone());
        recordOfRow = new int[equal == 0 ? 0 : rows];
        Arrays.setAll(recordOfRow, row -> Arrays.binarySearch(times, rowTimes[row]));
    }

    /** Sorts in place and leaves each time once. */
    static long[] distinct(long[] times) {
        Arrays.sort(times);
        int count = 0;
        for (long time : times) {
            if (count == 0 || time != times[count - 1]) {
                times[count++] = time;
            }
        }
        return count == times.length ? times : Arrays.copyOf(times, count);
    }

    long[] times() {
        return times;
    }

    double[] arrange(double[] byRow) {
        if (recordOfRow.length == 0) {
            return byRow;
        }
        double[] values = new double[times.length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < rows; row++) {
            int record = recordOfRow[row];
            if (Double.isNaN(values[record])) {
                values[record] = byRow[row];
            } else if (values[record] != byRow[row] && !Double.isNaN(byRow[row])) {
                conflicts.set(record);
            }
        }
        return values;
    }

    /** Says what was done, once all columns are arranged. */
    void report(ZoneId zone, List<String> notes) {
        if (backwards > 0) {
            notes.add(
                    backwards > rows / 2
                            ? "The rows run newest first, and are turned round."
                            : "The rows are not in time order, and are sorted.");
        }
        if (times.length < rows) {
            String differing = conflicts.isEmpty()
                    ? "Their values agree."
                    : "At " + conflicts.cardinality() + " times the values differ, first at "
                            + Instant.ofEpochMilli(times[conflicts.nextSetBit(0)])
                                    .atZone(zone)
                                    .toOffsetDateTime()
                            + ", and the first row is kept. If the clock follows summer time, name its zone with "
                            + ReadingSettings.ZONE + ".";
            notes.add("Rows that repeat an earlier time are dropped: " + (rows - times.length) + ". " + differing);
        }
    }
}
