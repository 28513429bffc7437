package org.heliotilt.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.formats.JsonDownloadReader;
import org.heliotilt.io.formats.WorkbookReader;
import org.heliotilt.io.source.FileSource;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.table.TableShape;

/**
 * A first look at a file, which needs none of the options that reading it may need.
 *
 * @param format the id of its reader
 * @param lines its first lines as text
 * @param columns the names in its header other than those of the time, if it is a table
 */
public record FilePreview(String format, List<String> lines, List<String> columns) {
    private static final int REMARK_LINES = 5;

    public FilePreview {
        lines = List.copyOf(lines);
        columns = List.copyOf(columns);
    }

    /** The comment with which a plain table begins, where its maker says what the data are; empty if there is none. */
    public String remark() {
        return !format.equals("table")
                ? ""
                : lines.stream()
                        .takeWhile(line -> line.startsWith("#"))
                        .limit(REMARK_LINES)
                        .filter(line -> columns.isEmpty() || !columns.stream().allMatch(line::contains))
                        .map(line -> line.replaceFirst("^#+", "").strip())
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    /** Looks at the start of a file, or throws {@link InputException}. */
    public static FilePreview of(SourceFile file, ReadOptions options, Map<String, StationReader> readers) {
        file.checkPresent();
        try {
            Source source = new FileSource(file.path(), options, position -> {});
            String format = StationFiles.format(source, options, readers);
            Source text = readers.get(format) instanceof WorkbookReader
                    ? WorkbookReader.cells(source, options, new ArrayList<>())
                    : readers.get(format) instanceof JsonDownloadReader ? JsonDownloadReader.asCsv(source) : source;
            List<String> columns = new ArrayList<>();
            TableShape.find(text, options).ifPresent(shape -> {
                columns.addAll(shape.names());
                columns.removeAll(shape.timeNames(options));
            });
            return new FilePreview(format, text.head(), columns);
        } catch (IOException e) {
            throw StationFiles.unreadable(file.path(), e);
        }
    }
}
