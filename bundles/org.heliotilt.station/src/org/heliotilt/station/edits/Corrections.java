package org.heliotilt.station.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;

/**
 * The edits that shift or scale values, and after them the {@link BandCorrection}. They leave no flag, since a corrected value is still a
 * measurement, so they go before all others. One that holds for the whole record is written as a reading option.
 */
public final class Corrections {
    /** The edit that moves columns by {@link #MINUTES}, and the reading option that moves all times. */
    public static final String SHIFT = "shift";

    /** The edit that multiplies columns by {@link EditKinds#FACTOR}. */
    public static final String SCALE = "scale";

    public static final String MINUTES = "minutes";

    /** Followed by a column: minutes to add to the times of its values, a whole number of steps. */
    public static final String SHIFT_COLUMN = SHIFT + ".";

    /** Followed by a column: the factor for its values. */
    public static final String SCALE_COLUMN = SCALE + ".";

    private final TimeAxis time;
    private final List<Column> columns;
    private final List<String> notes;

    private Corrections(StationFile read, long shiftMillis) {
        time = shiftMillis == 0
                ? read.measurements().time()
                : read.measurements().time().shifted(shiftMillis);
        columns = new ArrayList<>(read.measurements().columns());
        notes = new ArrayList<>(read.notes());
        if (shiftMillis != 0) {
            notes.add("All records are moved " + describe(shiftMillis) + ".");
        }
    }

    /** Whether an edit is one of these. */
    public static boolean includes(Edit edit) {
        return List.of(SHIFT, SCALE, BandCorrection.KIND).contains(edit.kind());
    }

    /** The reading options that concern the readers. */
    public static Settings without(Settings reading) {
        return reading.with(SHIFT, "").without(SHIFT_COLUMN, SCALE_COLUMN, BandCorrection.KIND);
    }

    /** What was read, with a study's corrections and a note on each. */
    public static StationFile apply(StationFile read, Study study) {
        return BandCorrection.apply(shiftedAndScaled(read, study), study);
    }

    private static StationFile shiftedAndScaled(StationFile read, Study study) {
        Settings reading = study.reading();
        Corrections done = new Corrections(read, millis(reading, SHIFT));
        int size = done.time.size();
        for (String kind : List.of(SHIFT, SCALE)) {
            for (String name : reading.under(kind + ".").values().keySet()) {
                done.change(kind, name, reading, kind + "." + name, 0, size, "");
            }
        }
        for (Edit edit : study.edits().stream()
                .filter(each -> List.of(SHIFT, SCALE).contains(each.kind()))
                .toList()) {
            String argument = edit.kind().equals(SHIFT) ? MINUTES : EditKinds.FACTOR;
            if (!edit.arguments().keySet().equals(Set.of(argument))
                    || edit.columns().isEmpty()) {
                throw new InputException("The edit " + edit.kind() + " from " + edit.from() + " needs a column and '"
                        + argument + "', and takes nothing else.");
            }
            for (String name : edit.columns()) {
                done.change(
                        edit.kind(),
                        name,
                        new Settings(edit.arguments()),
                        argument,
                        done.time.firstFrom(edit.from().toInstant().toEpochMilli()),
                        done.time.firstFrom(edit.to().toInstant().toEpochMilli()),
                        " from " + edit.from() + " to " + edit.to());
            }
        }
        return done.notes.size() == read.notes().size()
                ? read
                : new StationFile(
                        new Measurements(done.time, done.columns),
                        read.name(),
                        read.site(),
                        read.surface(),
                        read.horizon(),
                        done.notes);
    }

    private void change(String kind, String name, Settings amounts, String key, int from, int to, String when) {
        Column column = EditedStation.column(new Measurements(time, columns), name);
        double[] values = column.toArray();
        if (kind.equals(SCALE)) {
            double factor = amounts.number(key, 1);
            for (int record = from; record < to; record++) {
                values[record] *= factor;
            }
            notes.add(name + " is multiplied by " + amounts.text(key, "") + when + ".");
        } else {
            long millis = millis(amounts, key);
            if (millis % time.stepMillis() != 0) {
                throw amounts.invalid(
                        key, "One column can only move by whole steps of " + Clock.span(time.stepMillis()) + ".");
            }
            for (int record = from; record < to; record++) {
                int source = time.firstFrom(time.middleMillis(record) - millis);
                boolean exists = source < time.size() && time.startMillis(source) == time.startMillis(record) - millis;
                values[record] = exists ? column.get(source) : Double.NaN;
            }
            notes.add(name + " is moved " + describe(millis) + when + ".");
        }
        columns.set(columns.indexOf(column), column.withValues(values));
    }

    private static long millis(Settings amounts, String key) {
        return Math.round(ReadingSettings.SHIFT.in(Settings.EMPTY.with(SHIFT, amounts.text(key, ""))) * Clock.MINUTE);
    }

    private static String describe(long millis) {
        return Clock.span(Math.abs(millis)) + (millis < 0 ? " earlier" : " later");
    }
}
