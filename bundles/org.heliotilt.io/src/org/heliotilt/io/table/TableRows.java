package org.heliotilt.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** One pass over the rows of a table. */
final class TableRows {
    /** More lines without a time than this are no footer. */
    private static final int FOOTER_LINES = 200;

    private final Path file;
    private final TableShape shape;
    private final TimeColumns time;
    private final Records records;
    private final int[] cells;
    private final int[] texts;
    private final boolean endsInText;
    private final Set<String> missingWords;
    private final double[] missingNumbers;
    private final ParsedStamp moment = new ParsedStamp();
    private final RowTimes times;
    private final TreeSet<Integer> offsets = new TreeSet<>();
    private int lastOffset;
    private boolean anyTime;
    private boolean anyMidnightEnd;
    private OptionalLong length = OptionalLong.empty();
    private Optional<InputException> untimed = Optional.empty();
    private long footerLine;
    private int footerRows;
    private int shortRows;
    private int remarks;
    private long firstRemark;

    TableRows(Path file, TableShape shape, TimeColumns time, Map<Integer, Heading> headings, ReadOptions options) {
        this.file = file;
        this.shape = shape;
        this.time = time;
        this.times = new RowTimes(time, moment);
        this.records = new Records(file, List.copyOf(headings.values()), options);
        this.cells = headings.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.texts = new int[cells.length];
        int last = shape.names().size() - 1;
        this.endsInText = shape.sample().stream()
                .filter(row -> row.size() > last)
                .limit(1)
                .map(row -> row.get(last).getBytes(StandardCharsets.UTF_8))
                .anyMatch(cell -> new Numbers(Numbers.EITHER).parse(cell, 0, cell.length) == Numbers.TEXT);
        this.missingWords = Set.copyOf(new Settings(options.values()).list(ReadOptions.MISSING));
        this.missingNumbers = missingWords.stream()
                .filter(word -> word.matches("-?\\d+(\\.\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    void expect(int rows) {
        records.expect(rows);
    }

    void readAll(Rows rows, boolean longRows, long shiftMillis) throws IOException {
        for (int i = 0; i < shape.preamble().size(); i++) {
            rows.next();
        }
        while (rows.next()) {
            readRow(rows, longRows, shiftMillis);
        }
    }

    private void readRow(Rows rows, boolean longRows, long shiftMillis) {
        if (!times.read(rows)) {
            passOver(rows);
            return;
        }
        if (untimed.isPresent()) {
            throw untimed.get();
        }
        if (rows.count() != shape.names().size() && !fits(rows, longRows)) {
            return;
        }
        if (records.size() == 0 || moment.offsetSeconds != lastOffset) {
            meetOffset(rows);
        }
        anyTime |= moment.hasTime;
        anyMidnightEnd |= moment.millis == Clock.DAY;
        long offset = lastOffset == ParsedStamp.NO_OFFSET ? 0 : lastOffset * 1000L;
        records.addRow(rows.line(), moment.first, moment.second, moment.third, moment.millis - offset + shiftMillis);
        for (int column = 0; column < cells.length; column++) {
            double value = rows.value(cells[column]);
            for (double code : missingNumbers) {
                value = value == code ? Double.NaN : value;
            }
            records.add(column, value == Numbers.TEXT ? text(rows, column) : value);
        }
    }

    private void meetOffset(Rows rows) {
        if (records.size() == 0) {
            length = time.length(rows, moment);
        } else if (lastOffset == ParsedStamp.NO_OFFSET || moment.offsetSeconds == ParsedStamp.NO_OFFSET) {
            throw rows.error("Some time stamps carry a UTC offset and others do not.", "Write them all alike.");
        }
        lastOffset = moment.offsetSeconds;
        if (lastOffset != ParsedStamp.NO_OFFSET) {
            offsets.add(lastOffset);
        }
    }

    /** Blank rows, comments and a repeated header are skipped. Anything else without a time must be a footer. */
    private void passOver(Rows rows) {
        if (rows.filled() == 0 || rows.startsWith('#') || shape.preamble().contains(rows.texts())) {
            return;
        }
        if (untimed.isEmpty()) {
            String stamp = time.columns().stream().map(rows::quoted).collect(Collectors.joining(" "));
            footerLine = rows.line();
            untimed = Optional.of(rows.error(
                    stamp + " is not a date and time like those of the other rows.",
                    "Mend or remove the line; if the time is in another column, name it with " + ReadingSettings.TIME
                            + "."));
        }
        if (++footerRows > FOOTER_LINES || records.size() == 0) {
            throw untimed.get();
        }
    }

    private boolean fits(Rows rows, boolean longRows) {
        int width = shape.names().size();
        if (rows.filled() > width && !longRows && isRemark(rows, width)) {
            firstRemark = remarks++ == 0 ? rows.line() : firstRemark;
        } else if (rows.filled() > width && !longRows) {
            throw rows.error(
                    "The row has " + rows.filled() + " cells, but the header names " + width + ".",
                    "Name every column, and put numbers with a decimal comma in quotes or between semicolons.");
        }
        if (rows.count() < width) {
            if (rows.isUnterminated()) {
                records.notes().add("Line " + rows.line() + ", the last, is cut off and is left out.");
                return false;
            }
            if (shape.delimiter() == Rows.BLANKS) {
                throw rows.error(
                        "The row has " + rows.count() + " cells, but the header names " + width + ".",
                        "Between blanks an empty cell cannot be seen: write NaN for it.");
            }
            shortRows++;
        }
        return true;
    }

    /** Whether the cells beyond the header were typed beside the row, and were not pushed there by a split number. */
    private boolean isRemark(Rows rows, int width) {
        if (shape.delimiter() != ',' && rows.text(width).isEmpty()) {
            return true;
        }
        return (!endsInText || rows.value(width - 1) == Numbers.TEXT)
                && IntStream.range(width, rows.filled())
                        .allMatch(cell -> rows.text(cell).isEmpty() || rows.value(cell) == Numbers.TEXT);
    }

    private double text(Rows rows, int column) {
        Heading heading = records.headings().get(column);
        if (missingWords.isEmpty() || !missingWords.contains(rows.text(cells[column]))) {
            if (Units.isShortwave(heading.quantity())) {
                throw rows.error(
                        rows.quoted(cells[column]) + " in the column '" + heading.name() + "' is not a number.",
                        "Mend it, or give it to " + ReadingSettings.MISSING + " if it stands for a missing value.");
            }
            texts[column]++;
        }
        return Double.NaN;
    }

    void note(String sentence) {
        records.notes().add(sentence);
    }

    StationFile finish(Clock given, boolean legend) {
        List<String> notes = records.notes();
        if (untimed.isPresent() && !legend) {
            notes.add("The rows from line " + footerLine + " to the end have no readable time, and are left out: "
                    + footerRows + ".");
        }
        if (remarks > 0) {
            notes.add(
                    "Remarks beside the table, the first on line " + firstRemark + ", are left out: " + remarks + ".");
        }
        if (shortRows > 0) {
            notes.add("Rows with fewer cells than the header, whose last columns are read as missing: " + shortRows
                    + ".");
        }
        for (int column = 0; column < cells.length; column++) {
            if (texts[column] > 0) {
                notes.add("Cells of '" + records.headings().get(column).name()
                        + "' that hold text, and are read as missing: " + texts[column] + ".");
            }
        }
        Clock clock = given;
        if (!offsets.isEmpty()) {
            records.setUtc();
            clock = clock.inZone(ZoneOffset.ofTotalSeconds(offsets.first()));
        }
        if (!anyTime) {
            records.setStep(Clock.DAY);
        } else if (length.isPresent()) {
            records.setStep(length.getAsLong());
            clock = clock.marking(length.getAsLong() == 0 ? Stamp.INSTANT : Stamp.START);
        } else if (anyMidnightEnd && clock.stamp().isEmpty()) {
            clock = clock.marking(Stamp.END);
        }
        int rows = records.size();
        Measurements measurements = records.finish(clock);
        if (!anyTime && measurements.size() * 2 <= rows) {
            throw InputException.in(
                    file,
                    "Its dates repeat, but no time of day was found.",
                    "Name the columns of the date and the time, as in " + ReadingSettings.TIME.as("Date,Clock") + ".");
        }
        return new StationFile(measurements, notes);
    }
}
