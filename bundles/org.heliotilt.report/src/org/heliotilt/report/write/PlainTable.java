package org.heliotilt.report.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** A table aligned for a terminal. Units stand under the headings, and long text is wrapped within its column. */
final class PlainTable {
    private static final int PAGE = 120;
    private static final int NOTE_WIDTH = 100;

    /** A column of prose is not wrapped narrower than this, however wide the table gets. */
    private static final int NARROWEST_PROSE = 40;

    private static final String GAP = "  ";

    private final List<Field> fields;
    private final int[] widths;
    private final Writer out;

    private PlainTable(Table table, Writer out) {
        this.fields = table.fields();
        this.out = out;
        widths = fields.stream()
                .mapToInt(field -> Math.max(width(field.title()), width(unit(field))))
                .toArray();
        int[] least = widths.clone();
        for (int row = 0; row < table.rowCount(); row++) {
            @Nullable Object[] cells = table.row(row);
            for (int i = 0; i < widths.length; i++) {
                String text = Cells.shown(fields.get(i), cells[i]);
                widths[i] = Math.max(widths[i], width(text));
                if (text.length() > NARROWEST_PROSE) {
                    for (String word : text.split(" ")) {
                        least[i] = Math.max(least[i], width(word));
                    }
                }
            }
        }
        narrow(least);
    }

    static void write(Table table, Writer out) throws IOException {
        if (!table.title().isBlank()) {
            out.write(Escapes.oneLine(table.title()) + "\n\n");
        }
        List<Field> fields = table.fields();
        PlainTable plain = new PlainTable(table, out);
        plain.row(i -> fields.get(i).title());
        if (fields.stream().anyMatch(field -> !field.unit().isEmpty())) {
            plain.row(i -> unit(fields.get(i)));
        }
        plain.row(i -> "-".repeat(plain.widths[i]));
        for (int row = 0; row < table.rowCount(); row++) {
            @Nullable Object[] cells = table.row(row);
            plain.row(i -> Cells.shown(fields.get(i), cells[i]));
        }
        if (!table.notes().isEmpty()) {
            out.write('\n');
        }
        for (String note : table.notes()) {
            out.write(String.join("\n  ", wrap(Escapes.oneLine(note), NOTE_WIDTH - 2)) + "\n");
        }
    }

    /** Takes from the widest column that can give, until the table fits the page. */
    private void narrow(int[] least) {
        for (int excess = Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) - PAGE;
                excess > 0;
                excess--) {
            int widest = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > Math.max(least[i], NARROWEST_PROSE) && (widest < 0 || widths[i] > widths[widest])) {
                    widest = i;
                }
            }
            if (widest < 0) {
                return;
            }
            widths[widest]--;
        }
    }

    private void row(IntFunction<String> cell) throws IOException {
        List<List<String>> columns = new ArrayList<>();
        int height = 1;
        for (int i = 0; i < widths.length; i++) {
            columns.add(wrap(Escapes.oneLine(cell.apply(i)), widths[i]));
            height = Math.max(height, columns.get(i).size());
        }
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String part = line < columns.get(i).size() ? columns.get(i).get(line) : "";
                String padding = " ".repeat(Math.max(0, widths[i] - width(part)));
                text.append(fields.get(i).isNumeric() ? padding + part : part + padding)
                        .append(GAP);
            }
            out.write(text.toString().stripTrailing() + "\n");
        }
    }

    private static List<String> wrap(String text, int width) {
        if (width(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    private static String unit(Field field) {
        return field.unit().isEmpty() ? "" : "(" + field.unit() + ")";
    }

    /** Cells of a terminal: an accent takes none, and an East Asian character two. */
    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x2E80 && c <= 0xD7A3) {
                width += 2;
            } else if (c < 0x300 || Character.getType(c) != Character.NON_SPACING_MARK) {
                width++;
            }
        }
        return width;
    }
}
