package org.heliotilt.report.write;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** Writes tables as the sheets of an xlsx workbook. Text is stored as text, so it is never evaluated. */
public final class Spreadsheet {
    private static final int MOST_ROWS = 1_048_575;
    private static final int ROWS_IN_MEMORY = 10_000;
    private static final int ROWS_MEASURED = 200;
    private static final int WIDEST_COLUMN = 70;
    private static final int LONGEST_NAME = 31;

    private Spreadsheet() {}

    /**
     * Writes a sheet for each table, and their titles and notes on a last sheet. The stream stays open.
     *
     * @throws InputException if a table is longer than a sheet can be
     */
    @SuppressWarnings("resource") // Finishing the workbook finishes its sheets.
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        for (Table table : tables) {
            if (table.rowCount() > MOST_ROWS) {
                throw new InputException("The table has " + table.rowCount() + " rows, and an xlsx sheet holds "
                        + MOST_ROWS + ". Write it as CSV, or choose a shorter period.");
            }
        }
        Workbook book = new Workbook(new KeptOpen(out), "Heliotilt", "1.0");
        Set<String> taken = new HashSet<>(Set.of("notes"));
        for (Table table : tables) {
            fill(book.newWorksheet(sheetName(table.title(), taken)), table);
        }
        Worksheet notes = book.newWorksheet("Notes");
        notes.width(0, 120);
        int row = 0;
        for (Table table : tables) {
            notes.value(row, 0, table.title());
            notes.style(row++, 0).bold().set();
            for (String note : table.notes()) {
                notes.value(row, 0, note);
                notes.style(row++, 0).wrapText(true).set();
            }
            row++;
        }
        book.finish();
        out.flush();
    }

    /** A title as a sheet's name, which is short and unique: the end of a title is what tells it from its like. */
    private static String sheetName(String title, Set<String> taken) {
        String plain = Escapes.oneLine(title)
                .replaceAll("[\\\\/?*\\[\\]:']", " ")
                .replaceAll(" +", " ")
                .strip();
        String whole = plain.isEmpty() ? "Table" : plain;
        String start = whole.length() <= LONGEST_NAME
                ? whole
                : whole.substring(0, LONGEST_NAME + 1).replaceFirst(",? \\S*$|.$", "");
        String name = start;
        if (taken.contains(name.toLowerCase(Locale.ROOT)) && whole.length() > LONGEST_NAME) {
            String end = whole.substring(whole.length() - LONGEST_NAME - 1).replaceFirst("^\\S* |^.", "");
            name = end.substring(0, 1).toUpperCase(Locale.ROOT) + end.substring(1);
        }
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = start.substring(0, Math.min(start.length(), LONGEST_NAME - 5))
                            .strip() + " (" + copy + ")";
        }
        return name;
    }

    private static void fill(Worksheet sheet, Table table) throws IOException {
        List<Field> fields = table.fields();
        int[] widths =
                fields.stream().mapToInt(field -> field.heading().length()).toArray();
        for (int row = 0; row < Math.min(ROWS_MEASURED, table.rowCount()); row++) {
            @Nullable Object[] cells = table.row(row);
            for (int i = 0; i < widths.length; i++) {
                widths[i] =
                        Math.max(widths[i], Cells.shown(fields.get(i), cells[i]).length());
            }
        }
        sheet.freezePane(0, 1);
        for (int i = 0; i < widths.length; i++) {
            sheet.width(i, Math.min(widths[i] + 3, WIDEST_COLUMN));
            sheet.value(0, i, fields.get(i).heading());
            sheet.style(0, i).bold().set();
        }
        for (int first = 1; first <= table.rowCount(); first += ROWS_IN_MEMORY) {
            int last = Math.min(table.rowCount(), first + ROWS_IN_MEMORY - 1);
            for (int row = first; row <= last; row++) {
                @Nullable Object[] cells = table.row(row - 1);
                for (int i = 0; i < cells.length; i++) {
                    put(sheet, row, i, cells[i]);
                }
            }
            for (int i = 0; i < widths.length; i++) {
                int decimals = fields.get(i).decimals();
                if (fields.get(i).isNumeric()) {
                    sheet.range(first, i, last, i)
                            .style()
                            .format(decimals > 0 ? "0." + "0".repeat(decimals) : "0")
                            .set();
                }
            }
            sheet.flush();
        }
        sheet.finish();
    }

    /** Times stay ISO 8601 text, because a spreadsheet's own dates have no offset. */
    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (Cells.isMissing(cell)) {
            return;
        }
        if (cell instanceof Number) {
            sheet.value(row, column, Double.valueOf(Cells.exact(cell)));
        } else if (cell instanceof OffsetDateTime) {
            sheet.inlineString(row, column, Cells.exact(cell));
        } else {
            sheet.value(row, column, Cells.exact(cell));
        }
    }

    /** Shields the caller's stream from the library, which closes what it writes to. */
    @NonNullByDefault({})
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
