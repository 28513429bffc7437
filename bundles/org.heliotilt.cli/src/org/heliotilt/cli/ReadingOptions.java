package org.heliotilt.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.edits.Corrections;
import picocli.CommandLine.Option;

/** What settles the doubts that a file leaves. They state their order, because Java lists methods in none. */
public final class ReadingOptions implements StudyChange {
    private final Map<String, String> given = new TreeMap<>();

    @Option(
            names = "--column",
            paramLabel = "QUANTITY=COLUMN",
            description = "The column of another quantity, such as air_temperature=T1. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--shift",
            paramLabel = "[COLUMN=]MINUTES",
            description = "Moves all records, or one column, later; earlier if negative. Repeatable.")
    private List<String> shifts = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "COLUMN=FACTOR", description = "Multiplies a column. Repeatable.")
    private List<String> scales = new ArrayList<>();

    @Option(
            order = 1,
            names = "--tz",
            paramLabel = "ZONE",
            description = "The zone of stamps that carry no offset: -07:00 or Europe/Berlin.")
    void zone(String zone) {

        given.put(ReadOptions.ZONE, zone);
    }

    @Option(
            order = 2,
            names = "--stamp",
            paramLabel = "WHAT",
            description = "What a time stamp marks: start, middle, end or instant.")
    void stamp(Stamp stamp) {
        given.put(ReadOptions.STAMP, stamp.id());
    }

    @Option(
            order = 3,
            names = "--time",
            paramLabel = "COLUMN",
            description = "The column of the time stamps, or those of date and time as DATE,TIME.")
    void time(String column) {
        given.put(ReadOptions.TIME, column);
    }

    @Option(
            order = 4,
            names = "--ghi",
            paramLabel = "COLUMN",
            description = "The column of global horizontal irradiance.")
    void ghi(String column) {
        given.put(Quantity.GHI.id(), column);
    }

    @Option(order = 5, names = "--dni", paramLabel = "COLUMN", description = "The column of direct normal irradiance.")
    void dni(String column) {
        given.put(Quantity.DNI.id(), column);
    }

    @Option(
            order = 6,
            names = "--dhi",
            paramLabel = "COLUMN",
            description = "The column of diffuse horizontal irradiance.")
    void dhi(String column) {
        given.put(Quantity.DHI.id(), column);
    }

    @Option(
            order = 7,
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of the file's irradiance, such as kW/m2 or MJ/m2.")
    void unit(String unit) {
        given.put(ReadOptions.UNIT, unit);
    }

    @Option(
            order = 8,
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the dates leave doubt.")
    void dateOrder(String order) {
        given.put(ReadOptions.DATE_ORDER, order);
    }

    @Option(
            order = 9,
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where the numbers leave doubt.")
    void decimal(String mark) {
        given.put(ReadOptions.DECIMAL, mark);
    }

    @Option(
            order = 10,
            names = "--missing",
            paramLabel = "TEXT,...",
            description = "Further words or numbers for a missing value.")
    void missing(String codes) {
        given.merge(ReadOptions.MISSING, codes, (before, more) -> before + "," + more);
    }

    @Option(
            order = 11,
            names = "--step",
            paramLabel = "MINUTES",
            description = "The length of a record, where the stamps do not show it.")
    void step(String minutes) {
        given.put(ReadOptions.STEP, minutes);
    }

    @Option(
            order = 12,
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's code page, such as windows-1250.")
    void encoding(String name) {
        given.put(ReadOptions.ENCODING, name);
    }

    @Option(order = 13, names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    void sheet(String name) {
        given.put(ReadOptions.SHEET, name);
    }

    @Option(
            order = 14,
            names = "--reader",
            paramLabel = "ID",
            description = "The file's format, if it is not recognised: table, bsrn, epw...")
    void reader(String id) {
        given.put(ReadOptions.READER, id);
    }

    /** Rejects a value that is wrong whatever the data. */
    private static String checked(String option, String value) {
        if (option.equals(ReadOptions.ZONE)) {
            UsageException.check(() -> Clock.parseZone(value));
        }
        return switch (option) {
            case ReadOptions.UNIT ->
                Units.isOfIrradiance(value)
                        ? value
                        : oneOf("--unit", value, Units.OF_IRRADIANCE.toArray(String[]::new));
            case ReadOptions.DATE_ORDER -> oneOf("--date-order", value, "dmy", "mdy", "ymd");
            case ReadOptions.DECIMAL -> oneOf("--decimal", value, "point", "comma");
            case ReadOptions.STEP -> number("--step", value);
            default -> value;
        };
    }

    private static String oneOf(String option, String value, String... choices) {
        if (!List.of(choices).contains(value.toLowerCase(Locale.ROOT))) {
            throw new UsageException(
                    option + " cannot be '" + value + "'. Choose one of " + String.join(", ", choices) + ".");
        }
        return value.toLowerCase(Locale.ROOT);
    }

    private static String number(String option, String value) {
        UsageException.check(() -> new Settings(Map.of(option, value)).number(option));
        return value;
    }

    /** Adds the options that are written as a name and a value. */
    private void addPairs() {
        String[] quantities = Arrays.stream(Quantity.values())
                .filter(quantity -> !quantity.repeats())
                .map(Quantity::id)
                .toArray(String[]::new);
        for (String column : columns) {
            String[] sides = column.split("=", 2);
            if (sides.length < 2) {
                throw new UsageException("--column cannot be '" + column + "'. Write QUANTITY=COLUMN.");
            }
            given.put(oneOf("The quantity of --column", sides[0], quantities), sides[1]);
        }
        for (String shift : shifts) {
            int equals = shift.lastIndexOf('=');
            given.put(
                    equals < 0 ? Corrections.SHIFT : Corrections.SHIFT_COLUMN + shift.substring(0, equals),
                    number("--shift", shift.substring(equals + 1)));
        }
        for (String scale : scales) {
            int equals = scale.lastIndexOf('=');
            if (equals < 1) {
                throw new UsageException("--scale cannot be '" + scale + "'. Write COLUMN=FACTOR.");
            }
            given.put(
                    Corrections.SCALE_COLUMN + scale.substring(0, equals),
                    number("--scale", scale.substring(equals + 1)));
        }
    }

    @Override
    public Study applyTo(Study study) {
        given.replaceAll(ReadingOptions::checked);
        addPairs();
        Study changed = study;
        for (Map.Entry<String, String> option : given.entrySet()) {
            changed = changed.withReading(option.getKey(), option.getValue());
        }
        return changed;
    }
}
