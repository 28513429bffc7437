package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** Fits wide tables beside a chart. */
public final class Narrow {
    private Narrow() {}

    /** The table without some fields, and without that of the model where there is but one. */
    public static Table of(Table table, String... omitted) {
        boolean oneModel = IntStream.range(0, table.rowCount())
                        .mapToObj(row -> String.valueOf(table.cell(row, Common.MODEL.id())))
                        .distinct()
                        .count()
                == 1;
        int[] kept = IntStream.range(0, table.fields().size())
                .filter(i -> !List.of(omitted).contains(table.fields().get(i).id())
                        && !(oneModel && table.fields().get(i).equals(Common.MODEL)))
                .toArray();
        String title = IntStream.range(0, table.fields().size())
                .filter(i -> oneModel && table.fields().get(i).equals(Common.MODEL))
                .mapToObj(i -> table.title() + ", " + Cells.shown(Common.MODEL, table.row(0)[i]))
                .findFirst()
                .orElse(table.title());
        return new Table(
                title,
                Arrays.stream(kept).mapToObj(table.fields()::get).toList(),
                table.rowCount(),
                row -> {
                    @Nullable Object[] all = table.row(row);
                    @Nullable Object[] cells = new @Nullable Object[kept.length];
                    for (int i = 0; i < kept.length; i++) {
                        cells[i] = all[kept[i]];
                    }
                    return cells;
                },
                table.notes());
    }

    /** A table of few rows, turned so that each row becomes a column, headed by its first cell. */
    public static Table upright(Table table) {
        List<Field> fields = new ArrayList<>(
                List.of(Field.text("quantity", table.fields().getFirst().title())));
        for (int row = 0; row < table.rowCount(); row++) {
            fields.add(
                    Field.text("value_" + (row + 1), Cells.shown(table.fields().getFirst(), table.row(row)[0])));
        }
        return new Table(
                table.title(),
                fields,
                table.fields().size() - 1,
                index -> {
                    Field field = table.fields().get(index + 1);
                    @Nullable Object[] cells = new @Nullable Object[fields.size()];
                    cells[0] = field.heading();
                    for (int row = 0; row < table.rowCount(); row++) {
                        cells[row + 1] = Cells.shown(field, table.row(row)[index + 1]);
                    }
                    return cells;
                },
                table.notes());
    }
}
