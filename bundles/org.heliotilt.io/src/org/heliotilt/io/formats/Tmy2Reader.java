package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.source.Rows;

/** NREL's second typical meteorological year: fixed width, local standard time, stamped at the end of the hour. */
public final class Tmy2Reader implements StationReader {
    private static final Pattern HEADER = Pattern.compile(
            "\\d{5} +(.*?) +\\w\\w +(-?\\d+) +([NS]) *(\\d+) +(\\d+) +([EW]) *(\\d+) +(\\d+) +(-?\\d+)");

    /** A field from its first to its last character, counted from 1. All nines mean missing, if there are four. */
    private record Field(Quantity quantity, int first, int last, double divisor) {}

    private static final List<Field> FIELDS = List.of(
            new Field(Quantity.GHI, 18, 21, 1),
            new Field(Quantity.DNI, 24, 27, 1),
            new Field(Quantity.DHI, 30, 33, 1),
            new Field(Quantity.CLOUD_COVER, 60, 61, 10),
            new Field(Quantity.AIR_TEMPERATURE, 68, 71, 10),
            new Field(Quantity.DEW_POINT, 74, 77, 10),
            new Field(Quantity.HUMIDITY, 80, 82, 1),
            new Field(Quantity.PRESSURE, 85, 88, 1),
            new Field(Quantity.WIND_DIRECTION, 91, 93, 1),
            new Field(Quantity.WIND_SPEED, 96, 98, 10),
            new Field(Quantity.PRECIPITABLE_WATER, 124, 126, 10));

    @Override
    public boolean recognises(Source source) {
        return HEADER.matcher(Formats.line(source, 0)).matches();
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Matcher header = HEADER.matcher(Formats.line(source, 0));
        if (!header.matches()) {
            throw InputException.at(
                    source.path(), 1, "This is not the header of a TMY2 file.", "Choose another reader.");
        }
        Records records = new Records(
                source.path(),
                FIELDS.stream().map(field -> Heading.of(field.quantity())).toList(),
                options);
        try (Rows rows = new Rows(source, Rows.BLANKS)) {
            rows.next();
            while (rows.next()) {
                if (rows.filled() > 0) {
                    readRow(rows, records);
                }
            }
        }
        Site site = new Site(angle(header, 3), angle(header, 6), Double.parseDouble(header.group(9)));
        Clock clock = Clock.of(Clock.offset(Integer.parseInt(header.group(2))), Stamp.END)
                .ofTypicalYear();
        return Formats.at(header.group(1), site, records.finish(clock), records.notes());
    }

    private static void readRow(Rows rows, Records records) {
        String line = " " + rows.whole().strip();
        int hour = integer(rows, line, 8, 9);
        if (hour < 1 || hour > 24) {
            throw rows.error("The hour is " + hour + ", not 1 to 24.", "Mend the line, or fetch the file again.");
        }
        records.addRow(
                rows.line(),
                1900 + integer(rows, line, 2, 3),
                integer(rows, line, 4, 5),
                integer(rows, line, 6, 7),
                hour * Clock.HOUR);
        for (int column = 0; column < FIELDS.size(); column++) {
            Field field = FIELDS.get(column);
            int value = integer(rows, line, field.first(), field.last());
            boolean missing = value == Math.pow(10, field.last() - field.first() + 1) - 1;
            records.add(column, missing ? Double.NaN : value / field.divisor());
        }
    }

    private static int integer(Rows rows, String line, int first, int last) {
        try {
            return Integer.parseInt(line.substring(first - 1, last).strip());
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw rows.error(
                    "Characters " + first + " to " + last + " are not a number.",
                    "Mend the line, or fetch the file again.");
        }
    }

    private static double angle(Matcher header, int group) {
        double degrees = Double.parseDouble(header.group(group + 1)) + Double.parseDouble(header.group(group + 2)) / 60;
        return "SW".contains(header.group(group)) ? -degrees : degrees;
    }
}
