package org.heliotilt.io.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.source.Rows;

/** What several readers need. */
final class Formats {
    private static final String REMEDY = "Mend the line, or fetch the file again.";

    static final int TITLE_LINES = 15;
    static final String NO_ELEVATION = "The file gives no elevation, so 0 m is assumed unless you give one.";
    private static final int HEADER_LINES = 100;

    private Formats() {}

    /** A line of the file's head, counted from 0, without quotes; empty if there is none. */
    static String line(Source source, int index) {
        return index < source.head().size()
                ? source.head().get(index).replace("\"", "").strip()
                : "";
    }

    /** Whether one of the first lines has all these words, which are in lower case. A title may stand above it. */
    static boolean hasLineWith(Source source, String... words) {
        return source.head().stream()
                .limit(TITLE_LINES)
                .map(line -> line.toLowerCase(Locale.ROOT))
                .anyMatch(line -> Arrays.stream(words).allMatch(line::contains));
    }

    /** What parts the cells of a line: a comma as published, or what a spreadsheet has put in its place. */
    static char delimiter(String line) {
        return line.contains("\t") ? '\t' : line.split(";").length > line.split(",").length / 2 + 1 ? ';' : ',';
    }

    /** A number in a file's header, with either decimal mark. */
    static double number(Source source, List<String> cells, int index, String what) {
        String text = index >= 0 && index < cells.size() ? cells.get(index) : "";
        if (!text.matches("[-+]?\\d*[.,]?\\d+")) {
            throw InputException.in(source.path(), "Its header gives '" + text + "' as the " + what + ".", REMEDY);
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Whether a row has all its cells. A blank row has not, nor has a last row that was cut off; any other is an error. */
    static boolean isComplete(Rows rows, int cells, List<String> notes) {
        if (rows.count() >= cells && rows.filled() > 0) {
            return true;
        }
        if (rows.filled() > 0 && !rows.isUnterminated()) {
            throw rows.error("The row has " + rows.count() + " fields instead of " + cells + ".", REMEDY);
        }
        if (rows.filled() > 0) {
            notes.add("Line " + rows.line() + ", the last, is cut off and is left out.");
        }
        return false;
    }

    /** A cell that must hold a whole number within a range. */
    static int within(Rows rows, int cell, int least, int most, String what) {
        int value = rows.integer(cell);
        if (value < least || value > most) {
            throw rows.error("The " + what + " is " + value + ", not " + least + " to " + most + ".", REMEDY);
        }
        return value;
    }

    /** The first group of the first of the head's lines in which a pattern is found, in any letter case. */
    static Optional<String> find(Source source, String pattern) {
        Pattern wanted = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        return IntStream.range(0, Math.min(source.head().size(), HEADER_LINES))
                .mapToObj(i -> wanted.matcher(line(source, i)))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }

    /** The number that follows a pattern in the head, with either decimal mark. */
    static Optional<Double> after(Source source, String pattern) {
        return find(source, pattern + "[\\s,;]*([-+]?\\d{1,5}(?:[.,]\\d+)?)")
                .map(text -> Double.valueOf(text.replace(',', '.')));
    }

    /** The same for a number that the header must give. */
    static double required(Source source, String pattern, String what) {
        return after(source, pattern)
                .orElseThrow(() -> InputException.in(source.path(), "Its header gives no " + what + ".", REMEDY));
    }

    /** A format's columns by their names in capitals. */
    static Map<String, Heading> byName(Heading... headings) {
        return Arrays.stream(headings)
                .collect(Collectors.toMap(heading -> heading.name().toUpperCase(Locale.ROOT), heading -> heading));
    }

    /** The file without its column of the station's number, which must be the same throughout. */
    static StationFile ofOneStation(Source source, StationFile file, String column, String network) {
        Column station = file.measurements()
                .column(column)
                .orElseThrow(() -> InputException.in(
                        source.path(), "Its column " + column + " is empty.", "Fetch the file again."));
        if (file.notes().stream().anyMatch(note -> note.contains("values differ"))
                || Arrays.stream(station.toArray()).distinct().count() > 1) {
            throw InputException.in(source.path(), "It holds several stations.", "Fetch one station to a file.");
        }
        Measurements others = new Measurements(
                file.measurements().time(),
                file.measurements().columns().stream()
                        .filter(each -> each != station)
                        .toList());
        return new StationFile(
                others, network + " station " + (int) station.get(0), Optional.empty(), "", List.of(), file.notes());
    }

    /** The same station with other measurements and further notes. */
    static StationFile with(StationFile file, Measurements measurements, List<String> notes) {
        return new StationFile(
                measurements,
                file.name(),
                file.site(),
                file.surface(),
                file.horizon(),
                Stream.concat(file.notes().stream(), notes.stream()).toList());
    }

    static StationFile at(String name, Site site, Measurements measurements, List<String> notes) {
        return new StationFile(measurements, name, Optional.of(site), "", List.of(), notes);
    }

    /** The same measurements with the values of some columns changed; a column left without values is dropped. */
    static Measurements changed(Measurements measurements, Predicate<Column> which, DoubleUnaryOperator change) {
        return new Measurements(
                measurements.time(),
                measurements.columns().stream()
                        .map(column -> which.test(column)
                                ? column.withValues(Arrays.stream(column.toArray())
                                        .map(change)
                                        .toArray())
                                : column)
                        .filter(column -> !which.test(column)
                                || IntStream.range(0, column.size()).anyMatch(i -> !Double.isNaN(column.get(i))))
                        .toList());
    }

    /** Weather files write an albedo that is not known as 0. */
    static Measurements withoutUnknownAlbedo(Measurements measurements) {
        return changed(
                measurements,
                column -> column.quantity() == Quantity.ALBEDO,
                value -> value > 0 && value <= 1 ? value : Double.NaN);
    }
}
