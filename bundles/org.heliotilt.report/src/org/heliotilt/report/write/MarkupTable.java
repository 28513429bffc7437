package org.heliotilt.report.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** Tables for documents, rounded as on screen. */
final class MarkupTable {
    private MarkupTable() {}

    static void markdown(Table table, Writer out) throws IOException {
        if (!table.title().isBlank()) {
            out.write("**" + Escapes.markdown(table.title().strip()) + "**\n\n");
        }
        out.write("| " + head(table, " | ", field -> Escapes.markdown(field.heading())) + " |\n");
        out.write("| " + head(table, " | ", field -> field.isNumeric() ? "---:" : ":---") + " |\n");
        for (int row = 0; row < table.rowCount(); row++) {
            out.write("| " + line(table, row, " | ", (field, text) -> Escapes.markdown(text)) + " |\n");
        }
        for (String note : table.notes()) {
            out.write("\n" + Escapes.markdown(note) + "\n");
        }
    }

    static void html(Table table, Writer out) throws IOException {
        out.write("<table>\n<caption>" + Escapes.html(table.title()) + "</caption>\n<thead>\n<tr>");
        out.write(head(table, "", field -> element("th", field, field.heading())) + "</tr>\n</thead>\n<tbody>\n");
        for (int row = 0; row < table.rowCount(); row++) {
            out.write("<tr>" + line(table, row, "", (field, text) -> element("td", field, text)) + "</tr>\n");
        }
        out.write("</tbody>\n</table>\n");
        for (String note : table.notes()) {
            out.write("<p class=\"note\">" + Escapes.html(note) + "</p>\n");
        }
    }

    private static String element(String tag, Field field, String text) {
        return "<" + tag + (field.isNumeric() ? " class=\"number\">" : ">") + Escapes.html(text) + "</" + tag + ">";
    }

    private static String head(Table table, String separator, Function<Field, String> text) {
        return table.fields().stream().map(text).collect(Collectors.joining(separator));
    }

    private static String line(Table table, int row, String separator, BiFunction<Field, String, String> markup) {
        @Nullable Object[] cells = table.row(row);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            Field field = table.fields().get(i);
            texts.add(markup.apply(field, Cells.shown(field, cells[i])));
        }
        return String.join(separator, texts);
    }
}
