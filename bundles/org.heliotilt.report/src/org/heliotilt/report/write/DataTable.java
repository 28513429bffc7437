package org.heliotilt.report.write;

import com.google.gson.stream.JsonWriter;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** The formats that programs read. Both stream, row by row. */
final class DataTable {
    private DataTable() {}

    static void csv(Table table, Writer out) throws IOException {
        try {
            @SuppressWarnings("resource") // The stream belongs to the caller.
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(table.fields().stream()
                    .map(field -> Escapes.spreadsheet(field.id()))
                    .toList());
            String[] texts = new String[table.fields().size()];
            for (int row = 0; row < table.rowCount(); row++) {
                @Nullable Object[] cells = table.row(row);
                for (int i = 0; i < texts.length; i++) {
                    texts[i] = cells[i] instanceof String text ? Escapes.spreadsheet(text) : Cells.exact(cells[i]);
                }
                csv.writeRecord(texts);
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getCause().getMessage(), e);
        }
    }

    @SuppressWarnings("resource") // The stream belongs to the caller.
    static void json(Table table, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("title").value(table.title()).name("columns").beginArray();
        for (Field field : table.fields()) {
            json.beginObject().name("id").value(field.id()).name("title").value(field.title());
            json.name("unit")
                    .value(field.unit())
                    .name("type")
                    .value(field.type().name().toLowerCase(Locale.ROOT));
            json.endObject();
        }
        json.endArray().name("rows").beginArray();
        for (int row = 0; row < table.rowCount(); row++) {
            @Nullable Object[] cells = table.row(row);
            json.beginObject();
            for (int i = 0; i < cells.length; i++) {
                json.name(table.fields().get(i).id());
                if (Cells.isMissing(cells[i])) {
                    json.nullValue();
                } else if (cells[i] instanceof Number) {
                    json.jsonValue(Cells.exact(cells[i]));
                } else {
                    json.value(Cells.exact(cells[i]));
                }
            }
            json.endObject();
        }
        json.endArray().name("notes").beginArray();
        for (String note : table.notes()) {
            json.value(note);
        }
        json.endArray().endObject();
        out.write('\n');
    }
}
