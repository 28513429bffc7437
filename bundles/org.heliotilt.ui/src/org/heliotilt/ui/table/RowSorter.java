package org.heliotilt.ui.table;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.write.Escapes;

/** Sorts and picks the rows of a table by their indices, without keeping the rows. */
final class RowSorter {
    private RowSorter() {}

    /** Missing values come last in both directions, and equal ones keep their order. */
    static int[] sorted(Table table, int column, boolean descending) {
        int n = table.rowCount();
        boolean text = table.fields().get(column).type() == Field.Type.TEXT;
        double[] numbers = new double[n];
        String[] texts = new String[text ? n : 0];
        for (int row = 0; row < n; row++) {
            Object cell = table.row(row)[column];
            if (text) {
                texts[row] = Cells.shown(table.fields().get(column), cell);
                numbers[row] = texts[row].isEmpty() ? Double.NaN : 0;
            } else {
                numbers[row] = cell instanceof Number number
                        ? number.doubleValue()
                        : cell instanceof OffsetDateTime time ? time.toInstant().toEpochMilli() : Double.NaN;
            }
        }
        Comparator<Integer> rising = text
                ? (a, b) -> texts[a].compareToIgnoreCase(texts[b])
                : (a, b) -> Double.compare(numbers[a], numbers[b]);
        Comparator<Integer> missingLast = Comparator.comparing(row -> !Double.isFinite(numbers[row]));
        return IntStream.range(0, n)
                .boxed()
                .sorted(missingLast.thenComparing(descending ? rising.reversed() : rising))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The table with just these rows, in this order. */
    static Table picked(Table table, int[] rows) {
        return new Table(table.title(), table.fields(), rows.length, index -> table.row(rows[index]), table.notes());
    }

    /** Headings and cells between tabs, as spreadsheets paste them. */
    static String tabbed(Table table) {
        StringBuilder text = new StringBuilder();
        append(text, table.fields().stream().map(Field::heading).toArray());
        for (int row = 0; row < table.rowCount(); row++) {
            append(text, table.row(row));
        }
        return text.toString();
    }

    private static void append(StringBuilder text, @Nullable Object[] cells) {
        for (int i = 0; i < cells.length; i++) {
            Object shown = cells[i] instanceof Named named ? named.name() : cells[i];
            String cell =
                    shown instanceof String words ? Escapes.spreadsheet(Escapes.oneLine(words)) : Cells.exact(shown);
            text.append(cell.startsWith("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .append(i == cells.length - 1 ? '\n' : '\t');
        }
    }
}
