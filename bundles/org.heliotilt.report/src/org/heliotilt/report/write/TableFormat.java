package org.heliotilt.report.write;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.report.table.Table;

/** The forms in which a table can be written. Text is UTF-8 and lines end in a line feed. */
public enum TableFormat {
    /** Aligned for a terminal. */
    TABLE("Plain text", "txt"),
    CSV("CSV", "csv"),
    JSON("JSON", "json"),
    MARKDOWN("Markdown", "md", "markdown"),
    /** Table environments that fit an A4 page, and need only the booktabs package. */
    LATEX("LaTeX", "tex"),
    XLSX("Excel workbook", "xlsx"),
    /** A fragment to put into a page. */
    HTML("HTML", "html", "htm");

    private final String label;
    private final List<String> extensions;

    TableFormat(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    /** The format that the extension of a file stands for. */
    public static Optional<TableFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(end -> name.endsWith("." + end)))
                .findFirst();
    }

    /** The name for people. */
    public String label() {
        return label;
    }

    /** The usual extension, without a dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Writes and flushes, and leaves the stream open. */
    public void write(Table table, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        switch (this) {
            case TABLE -> PlainTable.write(table, text);
            case CSV -> DataTable.csv(table, text);
            case JSON -> DataTable.json(table, text);
            case MARKDOWN -> MarkupTable.markdown(table, text);
            case LATEX -> LatexTable.write(table, text);
            case HTML -> MarkupTable.html(table, text);
            case XLSX -> Spreadsheet.write(List.of(table), out);
        }
        text.flush();
    }

    /** The table as text. Not for {@link #XLSX}. */
    public String text(Table table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(table, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /**
     * Writes a file whole or not at all.
     *
     * @throws InputException if it cannot be written
     */
    public void save(Table table, Path file) {
        AtomicFile.write(file, out -> write(table, out));
    }
}
