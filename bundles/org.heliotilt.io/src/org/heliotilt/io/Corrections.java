package org.heliotilt.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.study.Settings;

/** The corrections among a study's reading options: a shift of the clock or of one column, and a column's scale. */
public final class Corrections {
    /** Minutes to add to every time. */
    public static final String SHIFT = "shift";

    /** Followed by a column: minutes to add to the times of its values, a whole number of steps. */
    public static final String SHIFT_COLUMN = "shift.";

    /** Followed by a column: the factor for its values. */
    public static final String SCALE_COLUMN = "scale.";

    private static final double LARGEST_SHIFT_MINUTES = 366 * 1440;

    private Corrections() {}

    static Measurements apply(Measurements read, Settings reading, List<String> notes) {
        TimeAxis time = read.time();
        List<Column> columns = new ArrayList<>(read.columns());
        for (String name : reading.under(SHIFT_COLUMN).values().keySet()) {
            int at = read.columns().indexOf(StudyLoader.column(read, name, "--shift"));
            long millis = millis(reading, SHIFT_COLUMN + name);
            if (millis % time.stepMillis() != 0) {
                throw reading.invalid(
                        SHIFT_COLUMN + name,
                        "One column can only move by whole steps of " + Clock.span(time.stepMillis()) + ".");
            }
            columns.set(at, moved(columns.get(at), time, millis));
            notes.add(name + " is moved " + describe(millis) + ".");
        }
        for (String name : reading.under(SCALE_COLUMN).values().keySet()) {
            int at = read.columns().indexOf(StudyLoader.column(read, name, "--scale"));
            double factor = reading.number(SCALE_COLUMN + name, 1);
            double[] values = columns.get(at).toArray();
            Arrays.setAll(values, i -> values[i] * factor);
            columns.set(at, columns.get(at).withValues(values));
            notes.add(name + " is multiplied by " + reading.text(SCALE_COLUMN + name, "") + ".");
        }
        long shift = millis(reading, SHIFT);
        if (shift != 0) {
            time = time.shifted(shift);
            notes.add("All records are moved " + describe(shift) + ".");
        }
        return new Measurements(time, columns);
    }

    private static long millis(Settings reading, String option) {
        double minutes = reading.number(option, 0);
        if (Math.abs(minutes) > LARGEST_SHIFT_MINUTES) {
            throw reading.invalid(option, "Give minutes, up to a year's.");
        }
        return Math.round(minutes * Clock.MINUTE);
    }

    private static String describe(long millis) {
        return Clock.span(Math.abs(millis)) + (millis < 0 ? " earlier" : " later");
    }

    private static Column moved(Column column, TimeAxis time, long millis) {
        double[] values = new double[time.size()];
        int from = 0;
        for (int i = 0; i < values.length; i++) {
            long wanted = time.startMillis(i) - millis;
            while (from < values.length - 1 && time.startMillis(from) < wanted) {
                from++;
            }
            values[i] = time.startMillis(from) == wanted ? column.get(from) : Double.NaN;
        }
        return column.withValues(values);
    }
}
