package org.heliotilt.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnRoles;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.source.FileSource;
import org.heliotilt.io.source.Limits;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** Reads a table whose shape is known. A format that is a table adjusts the reading before it runs. */
public final class TableReading {

    private static final Pattern MONTH_ROW = Pattern.compile(
            "(?i)\\W*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\W*?[,;\\s]\\W*\\d+([.,]\\d+)?\\W*([,;\\t][^:]*)?");

    private final Source source;
    private final TableShape shape;
    private ReadOptions options;
    private final TimeColumns time;
    private final Map<Integer, Heading> headings = new TreeMap<>();
    private boolean longRows;
    private boolean legend;

    private TableReading(Source source, TableShape shape, ReadOptions options) {
        this.source = source;
        this.shape = shape;
        this.time = shape.time(options.get(ReadOptions.TIME).orElse("")).orElseThrow();
        this.options = time.dateOrder()
                .map(order -> options.orElse(ReadOptions.DATE_ORDER, order))
                .orElse(options);

        List<Integer> timeColumns = time.columns();
        for (int i = 0; i < shape.names().size(); i++) {
            String name = shape.names().get(i);
            boolean isIndex = i == 0 && (name.equals("column1") || name.equals("Unnamed: 0"));
            if (!timeColumns.contains(i) && !isIndex) {
                headings.put(
                        i,
                        Heading.of(
                                name, i < shape.units().size() ? shape.units().get(i) : ""));
            }
        }
    }

    /** Prepares to read a file as a table. */
    public static TableReading of(Source source, ReadOptions options) throws IOException {
        return of(source, options, row -> true);
    }

    /** The same, for a format whose header has a cell that matches a pattern, in any letter case. */
    public static TableReading headedBy(String cell, Source source, ReadOptions options) throws IOException {
        Predicate<String> fits = Pattern.compile(cell, Pattern.CASE_INSENSITIVE).asMatchPredicate();
        return of(source, options, row -> row.stream().anyMatch(fits));
    }

    private static TableReading of(Source source, ReadOptions options, Predicate<List<String>> isHeader)
            throws IOException {
        if (source.head().size() < 30
                && source.head().stream().filter(MONTH_ROW.asMatchPredicate()).count() == 12) {
            throw InputException.in(
                    source.path(), "It holds a value for each month, and no records with dates.", monthlyMeans());
        }
        Optional<TableShape> found = TableShape.find(source, options, isHeader);
        if (found.isEmpty() || found.get().delimiter() == Rows.BLANKS) {
            TableShape.checkStart(source);
        }
        TableShape shape = found.orElseThrow(() -> InputException.in(
                source.path(),
                "No records with a date and numbers were found in it.",
                "It needs a header and a column of dates such as 2024-07-01 12:00, or columns for year, month"
                        + " and day. If the dates are numbers, name their column with " + ReadingSettings.TIME
                        + "."));
        return new TableReading(source, shape, options);
    }

    /** The way for monthly means. Their setting belongs to an analysis, and is only named here. */
    static String monthlyMeans() {
        return "Twelve monthly means need no file: give them to the monthly analysis with "
                + ReadingSettings.MONTHLY_MEANS + ".";
    }

    public TableShape shape() {
        return shape;
    }

    /** Whether the time has hours but no minutes. */
    public boolean lacksMinutes() {
        return time.lacksMinutes();
    }

    /** Lets the format say what the columns are; a column that it maps to nothing is not read. */
    public TableReading describing(Function<Heading, Optional<Heading>> format) {
        for (int column : List.copyOf(headings.keySet())) {
            format.apply(headings.remove(column)).ifPresent(heading -> headings.put(column, heading));
        }
        return this;
    }

    /** Whether the first rows give a time of day, and not only a date. */
    public boolean hasTimeOfDay() {
        return time.hasTimeOfDay(shape.sample());
    }

    /** Says that the format has described all its irradiance, so that no other column is taken for it by its name. */
    public TableReading withoutGuesses() {
        for (Quantity quantity : Quantity.values()) {
            if (Units.isShortwave(quantity)
                    && headings.values().stream().noneMatch(heading -> heading.quantity() == quantity)) {
                options = options.orElse(quantity.id(), ColumnRoles.NONE);
            }
        }
        return this;
    }

    /** The places in a row, from 0, of the columns that will be read as shortwave irradiance. */
    public List<Integer> irradianceCells() {
        List<Integer> cells = List.copyOf(headings.keySet());
        List<Heading> roles =
                ColumnRoles.assign(source.path(), List.copyOf(headings.values()), options, new ArrayList<>());
        return IntStream.range(0, cells.size())
                .filter(i -> Units.isShortwave(roles.get(i).quantity()))
                .mapToObj(cells::get)
                .toList();
    }

    /** Ignores cells beyond the header, which are otherwise taken as a sign of a misread row. */
    public TableReading allowingLongRows() {
        longRows = true;
        return this;
    }

    /** Says that lines of text below the table belong to the format, and need no note. */
    public TableReading expectingLegend() {
        legend = true;
        return this;
    }

    /** Reads all rows. The result names no station. */
    public StationFile read(Clock clock) throws IOException {
        return read(clock, 0);
    }

    /** Reads all rows, with every time moved by so many milliseconds. */
    public StationFile read(Clock clock, long shiftMillis) throws IOException {
        Settings settings = new Settings(options.values());
        char given =
                switch (settings.text(ReadOptions.DECIMAL, "")) {
                    case "" -> Numbers.EITHER;
                    case "point", "." -> '.';
                    case "comma", "," -> ',';
                    default -> throw settings.invalid(ReadOptions.DECIMAL, "Choose point or comma.");
                };
        Numbers numbers = new Numbers(given);
        TableRows rows = rows(numbers, shiftMillis);
        char settled = given == Numbers.EITHER ? markIfMisread(numbers) : Numbers.EITHER;
        if (settled != Numbers.EITHER) {
            rows = rows(new Numbers(settled), shiftMillis);
            rows.note("The decimal mark is '" + settled + "', so the mark in '"
                    + numbers.doubtful(settled == '.' ? ',' : '.') + "' sets off thousands.");
        }
        String named = settings.text(ReadOptions.TIME, "");
        if (!named.isEmpty() && time.indices(named).isEmpty()) {
            rows.note("There is no column '" + named + "' for " + ReadingSettings.TIME + ", so the time is read from '"
                    + String.join("', '", shape.timeNames(options)) + "'.");
        }
        return rows.finish(time.complete(clock), legend);
    }

    private TableRows rows(Numbers numbers, long shiftMillis) throws IOException {
        TableRows table = new TableRows(source.path(), shape, time, headings, options);
        if (source instanceof FileSource file) {
            long lines = file.countLines() - shape.preamble().size();
            Limits.checkRows(source.path(), lines);
            // Each cell takes a byte at least, so blank lines cannot ask for more room than a full file would.
            table.expect(Math.clamp(lines, 0, (int) Math.min(
                    Limits.ROWS, Files.size(source.path()) / shape.names().size())));
        }
        try (Rows rows = new Rows(source, shape.delimiter(), numbers)) {
            table.readAll(rows, longRows, shiftMillis);
        }
        return table;
    }

    /** The decimal mark, if the other mark turned out to set off thousands and the rows must be read again. */
    private char markIfMisread(Numbers numbers) {
        for (char mark : new char[] {'.', ','}) {
            char other = mark == '.' ? ',' : '.';
            String doubtful = numbers.doubtful(mark);
            if (doubtful.isEmpty() || numbers.sawDecimal(mark)) {
                continue;
            }
            if (numbers.sawDecimal(other)) {
                return other;
            }
            if (mark == ',' || shape.delimiter() == ';') {
                throw InputException.in(
                        source.path(),
                        "In '" + doubtful
                                + "' the mark may be decimal or may set off thousands, and no other number tells which.",
                        "Give " + ReadingSettings.DECIMAL.as("point") + " or " + ReadingSettings.DECIMAL.as("comma")
                                + ".");
            }
        }
        return Numbers.EITHER;
    }
}
