package org.heliotilt.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.source.Rows;
import org.heliotilt.io.source.TextSource;

/**
 * How a table is laid out, as far as its first lines show.
 *
 * @param preamble the rows above the data, the header among them
 * @param names a name for every column
 * @param units the row of units, empty if there is none
 * @param sample the first rows of data
 */
public record TableShape(
        char delimiter,
        List<List<String>> preamble,
        List<String> names,
        List<String> units,
        List<List<String>> sample) {
    private static final String DELIMITERS = "\t;,|" + Rows.BLANKS;

    /** Loggers put up to two rows between the names and the data, and people add a remark. */
    private static final int HEADER_REACH = 5;

    /** More than a day of hours, which tells hours from minutes. */
    private static final int SAMPLE_ROWS = 40;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d+)?");

    private static final Pattern DAMAGED_STAMP = Pattern.compile("\\d.*\\d:\\d.*");

    /** Finds the delimiter, the header and the first row that has a time. */
    public static Optional<TableShape> find(Source source, ReadOptions options) throws IOException {
        return find(source, options, row -> true);
    }

    /** The same, for a format that can tell its header from the other rows above the data. */
    static Optional<TableShape> find(Source source, ReadOptions options, Predicate<List<String>> isHeader)
            throws IOException {
        String named = options.get(ReadOptions.TIME).orElse("");
        for (boolean headed : new boolean[] {true, false}) {
            for (char delimiter : DELIMITERS.toCharArray()) {
                List<List<String>> rows = head(source, delimiter);
                for (int first = 0; first < rows.size(); first++) {
                    Optional<TableShape> shape =
                            isData(rows.get(first)) ? at(rows, first, delimiter, headed, isHeader) : Optional.empty();
                    if (shape.isPresent() && shape.get().time(named).isPresent()) {
                        return shape;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The first rows of a file, split at a delimiter; empty if the file has no such character. */
    public static List<List<String>> head(Source source, char delimiter) throws IOException {
        String text = String.join("\n", source.head());
        List<List<String>> head = new ArrayList<>();
        if (text.indexOf(delimiter) < 0) {
            return head;
        }
        try (Rows rows = new Rows(new TextSource(source.path(), text), delimiter)) {
            while (rows.next()) {
                head.add(rows.texts());
            }
        } catch (InputException e) {
            // The rows so far tell the shape; reading the table meets the fault again, and reports it.
            return head;
        }
        return head;
    }

    Optional<TimeColumns> time(String named) {
        return TimeColumns.find(names, sample, named);
    }

    /** The names of the columns that hold the time. */
    public List<String> timeNames(ReadOptions options) {
        return time(options.get(ReadOptions.TIME).orElse("")).stream()
                .flatMap(time -> time.columns().stream())
                .map(names::get)
                .toList();
    }

    private static boolean isData(List<String> row) {
        if (row.isEmpty()) {
            return false;
        }
        return isValue(row.getFirst())
                || NUMBER.matcher(row.getLast()).matches()
                        && DAMAGED_STAMP.matcher(row.getFirst()).matches()
                || row.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())
                        && row.stream().filter(TableShape::isValue).count() * 2 > row.size();
    }

    /** The cells of a row up to its last value, which leaves out a remark beside it. */
    private static int values(List<String> row) {
        return IntStream.range(0, row.size())
                        .filter(i -> isValue(row.get(i)))
                        .max()
                        .orElse(0)
                + 1;
    }

    /** Meets the fault, such as a limit passed, that may have hidden a table in the first rows. */
    static void checkStart(Source source) throws IOException {
        String head = String.join("\n", source.head());
        char delimiter = (char) DELIMITERS
                .chars()
                .filter(each -> head.indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
        try (Rows rows = new Rows(source, delimiter)) {
            boolean more = true;
            while (more && rows.line() <= source.head().size() + 1) {
                more = rows.next();
            }
        }
    }

    private static boolean hasDate(List<String> row) {
        return row.stream().anyMatch(cell -> TimeColumns.reads(cell, false));
    }

    private static boolean isValue(String cell) {
        return NUMBER.matcher(cell).matches() || TimeColumns.reads(cell, false);
    }

    private static Optional<TableShape> at(
            List<List<String>> rows, int first, char delimiter, boolean headed, Predicate<List<String>> isHeader) {
        List<List<String>> above = new ArrayList<>();
        for (int i = first - 1; i >= 0 && above.size() < HEADER_REACH && !isData(rows.get(i)); i--) {
            if (rows.get(i).size() > 1) {
                above.addFirst(rows.get(i));
            }
        }
        if (headed
                ? above.stream().noneMatch(isHeader)
                : rows.subList(0, first).stream().anyMatch(row -> row.size() > 1)) {
            return Optional.empty();
        }
        // A damaged first row is not left to decide where the time is; reading the table then reports it.
        boolean pair = first + 1 < rows.size() && isData(rows.get(first + 1));
        int model = pair && !hasDate(rows.get(first)) && hasDate(rows.get(first + 1)) ? first + 1 : first;
        List<List<String>> sample = rows.subList(model, rows.size()).stream()
                .filter(TableShape::isData)
                .limit(SAMPLE_ROWS)
                .toList();
        int width = sample.stream()
                .limit(5)
                .mapToInt(headed ? TableShape::values : List::size)
                .max()
                .orElseThrow();
        List<String> header = above.reversed().stream()
                .filter(isHeader)
                .max(Comparator.comparingInt(row -> likeness(row, width)))
                .orElse(Collections.nCopies(width, ""));
        List<String> units = above.subList(above.indexOf(header) + 1, above.size()).stream()
                .filter(row -> row.stream().anyMatch(cell -> Units.looksLikeUnit(cell.replaceAll("[()\\[\\]]", ""))))
                .findFirst()
                .orElse(List.of());
        List<String> names = new ArrayList<>(header);
        names.set(0, names.getFirst().replaceFirst("^#+\\s*", ""));
        if (delimiter == Rows.BLANKS && headed) {
            alignWords(names, sample.getFirst());
        }
        for (int i = 0; i < names.size(); i++) {
            names.set(i, names.get(i).isEmpty() ? "column" + (i + 1) : names.get(i));
        }
        return names.size() < 2
                ? Optional.empty()
                : Optional.of(new TableShape(delimiter, rows.subList(0, first), names, units, sample));
    }

    /** Between blanks, a comment sign is a cell of its own, and a stamp is two cells under one name. */
    private static void alignWords(List<String> names, List<String> row) {
        names.remove("");
        if (row.size() == names.size() + 1 && row.get(1).contains(":")) {
            names.add(1, "time of day");
        }
    }

    /** How much a row looks like the names of the columns. */
    private static int likeness(List<String> row, int width) {
        int known = 0;
        int units = 0;
        for (String cell : row) {
            known += TimeColumns.isTimeName(cell)
                            || ColumnNames.match(Heading.of(cell, "")).score() > 0
                    ? 1
                    : 0;
            units += Units.looksLikeUnit(cell.replaceAll("[()\\[\\]]", "")) && cell.length() < 9 ? 1 : 0;
        }
        return (row.size() >= width ? 1000 : 0) + 10 * (known - units) + new HashSet<>(row).size();
    }
}
