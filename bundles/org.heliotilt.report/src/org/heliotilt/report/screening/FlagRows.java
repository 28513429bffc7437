package org.heliotilt.report.screening;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.Usage;

/** The long tables of a screening, whose rows are made when they are asked for. */
public final class FlagRows {
    private static final Field START = Field.time("start", "Start");
    private static final Field END = Field.time("end", "End");

    private FlagRows() {}

    /** A row for each flagged record, column and flag, and one for each run of absent time stamps. */
    public static Table flags(Screening screening, Stretch stretch) {
        List<Column> columns = screening.columns();
        BitSet flagged = new BitSet();
        columns.forEach(column -> flagged.or(screening.flagged(column.name(), -1)));
        int[] records = stretch.records()
                .filter(record -> flagged.get(record) || followsGap(screening, stretch, record))
                .toArray();
        int[] firstRows = new int[records.length + 1];
        for (int i = 0; i < records.length; i++) {
            int rows = followsGap(screening, stretch, records[i]) ? 1 : 0;
            for (Column column : columns) {
                rows += Flag.in(screening.flags(column.name(), records[i])).size();
            }
            firstRows[i + 1] = firstRows[i] + rows;
        }
        return new Table(
                "Flags",
                List.of(
                        START,
                        END,
                        Field.text("column", "Column"),
                        Field.text("flag", "Flag"),
                        Field.text("usage", "Usage")),
                firstRows[records.length],
                row -> {
                    int found = Arrays.binarySearch(firstRows, row);
                    int index = found >= 0 ? found : -found - 2;
                    return flagRow(screening, stretch, records[index], row - firstRows[index]);
                },
                ScreeningTables.notes(screening, stretch));
    }

    /** The values as {@code convert} gives them, then the flags of each screened or edited column. */
    public static Table values(Screening screening, Stretch stretch) {
        Table plain = RecordsReport.table(screening.station().measurements());
        List<Column> columns = screening.columns();
        List<Field> fields = new ArrayList<>(plain.fields());
        for (Column column : columns) {
            String id = column.name() + "_flags";
            while (screening.station().measurements().column(id).isPresent()) {
                id += "_";
            }
            fields.add(Field.text(id, column.name() + " flags"));
        }
        return new Table(
                "Records",
                fields,
                stretch.size(),
                row -> {
                    int record = stretch.from() + row;
                    @Nullable Object[] cells = Arrays.copyOf(plain.row(record), fields.size());
                    for (int i = 0; i < columns.size(); i++) {
                        cells[plain.fields().size() + i] =
                                ids(screening.flags(columns.get(i).name(), record));
                    }
                    return cells;
                },
                List.of());
    }

    /** One column's records with their verdicts, up to a number of rows. */
    public static Table column(Screening screening, Column column, Stretch stretch, int mostRows) {
        TimeAxis time = screening.station().time();
        return new Table(
                "Records of " + column.name(),
                List.of(
                        START,
                        Field.number("value", column.name(), column.quantity().unit(), 2),
                        Field.number("zenith", "Zenith", "deg", 1),
                        Field.text("usage", "Usage"),
                        Field.text("flags", "Flags")),
                Math.min(mostRows, stretch.size()),
                row -> {
                    int record = stretch.from() + row;
                    return new @Nullable Object[] {
                        time.show(time.startMillis(record)),
                        column.get(record),
                        screening.station().sun().zenithDeg(record),
                        screening.usage(column, record).title(),
                        ids(screening.flags(column.name(), record))
                    };
                },
                stretch.size() > mostRows
                        ? List.of("The first " + mostRows + " of the records in view. Zoom in to reach the others.")
                        : List.of());
    }

    private static String ids(long flags) {
        return flags == 0 ? "" : Flag.in(flags).stream().map(Flag::id).collect(Collectors.joining(" "));
    }

    private static boolean followsGap(Screening screening, Stretch stretch, int record) {
        return screening.rules().enabled()
                && record > stretch.from()
                && !screening.station().time().followsPrevious(record);
    }

    private static @Nullable Object[] flagRow(Screening screening, Stretch stretch, int record, int place) {
        TimeAxis time = screening.station().time();
        OffsetDateTime start = time.show(time.startMillis(record));
        int left = place;
        if (followsGap(screening, stretch, record) && left-- == 0) {
            return new @Nullable Object[] {
                time.show(time.startMillis(record - 1) + time.stepMillis()),
                start,
                "time",
                "gap",
                Settings.idOf(Usage.NONE)
            };
        }
        for (Column column : screening.columns()) {
            List<Flag> flags = Flag.in(screening.flags(column.name(), record));
            if (left < flags.size()) {
                return new @Nullable Object[] {
                    start,
                    time.show(time.endMillis(record)),
                    column.name(),
                    flags.get(left).id(),
                    Settings.idOf(screening.usage(column, record))
                };
            }
            left -= flags.size();
        }
        throw new IllegalArgumentException("The record " + record + " has no flag number " + place);
    }
}
