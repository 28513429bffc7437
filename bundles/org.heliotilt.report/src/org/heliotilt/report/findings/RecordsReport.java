package org.heliotilt.report.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** Measurements as they were read. */
public final class RecordsReport {
    private static final List<Quantity> COMPONENTS = List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI);

    private RecordsReport() {}

    /** Start, end, the three components, which are empty where not measured, and then the other columns. */
    public static Table table(Measurements measurements) {
        TimeAxis time = measurements.time();
        List<Field> fields = new ArrayList<>(List.of(Field.time("start", "Start"), Field.time("end", "End")));
        List<Optional<Column>> columns = new ArrayList<>();
        for (Quantity quantity : COMPONENTS) {
            fields.add(Field.number(quantity.id(), quantity.name(), quantity.unit(), 1));
            columns.add(measurements.column(quantity));
        }
        for (Column column : measurements.columns()) {
            if (!COMPONENTS.contains(column.quantity())) {
                boolean taken = fields.stream().anyMatch(field -> field.id().equals(column.name()));
                String id = taken ? column.name() + " (2)" : column.name();
                fields.add(Field.number(
                        id,
                        id,
                        column.quantity().unit(),
                        column.quantity().unit().isEmpty() ? 3 : 1));
                columns.add(Optional.of(column));
            }
        }
        return new Table("Records", fields, time.size(), record -> row(time, columns, record), List.of());
    }

    private static @Nullable Object[] row(TimeAxis time, List<Optional<Column>> columns, int record) {
        @Nullable Object[] cells = new Object[2 + columns.size()];
        cells[0] = time.show(time.startMillis(record));
        cells[1] = time.show(time.endMillis(record));
        for (int i = 0; i < columns.size(); i++) {
            cells[2 + i] = columns.get(i).isPresent() ? columns.get(i).get().get(record) : Double.NaN;
        }
        return cells;
    }

    /** A study's planes. */
    public static Table planes(List<StudyPlane> planes) {
        Table.Builder table = Table.of(
                "Planes",
                Field.text("column", "Column"),
                Field.number("tilt", "Tilt", "deg", 1),
                Field.number("azimuth", "Azimuth", "deg", 1),
                Field.text("details", "Details"));
        planes.forEach(plane -> table.row(
                plane.isMeasured() ? plane.column() : "only modelled",
                plane.moves() ? Double.NaN : plane.plane().tiltDeg(),
                plane.moves() ? Double.NaN : plane.plane().azimuthDeg(),
                plane.details()));
        return table.build();
    }

    /** The number of records, their length and their span, in a sentence. */
    public static String summary(Measurements measurements) {
        TimeAxis time = measurements.time();
        return String.format(
                Locale.ROOT,
                "%,d %s %s, from %s to %s.",
                time.size(),
                time.isInstants() ? "instants, one every" : "records of",
                Clock.span(time.stepMillis()),
                time.show(time.startMillis(0)),
                time.show(time.endMillis(time.size() - 1)));
    }
}
