package org.heliotilt.io.records;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.source.Encoding;

/** What settles the doubts that a file leaves. Readers get the values as {@link ReadOptions}. */
public final class ReadingSettings {
    private static final String FROM_FILE = "from the file";

    public static final Setting<String> ZONE = text(ReadOptions.ZONE, "Time zone", "ZONE")
            .checked(Clock::parseZone)
            .help(
                    "The zone of stamps that carry no offset: -07:00, or Europe/Berlin if the clock follows summer time.");
    public static final Setting<Stamp> STAMP = Setting.choice(ReadOptions.STAMP, "A stamp marks", Stamp.END)
            .scope(Setting.Scope.READING)
            .otherwise(FROM_FILE)
            .help("What a time stamp marks in its interval.");
    public static final Setting<String> TIME = text(ReadOptions.TIME, "Time column", "COLUMN")
            .help("The column of the time stamps, or those of date and time as DATE,TIME.");
    public static final Setting<String> GHI = column(Quantity.GHI);
    public static final Setting<String> DNI = column(Quantity.DNI);
    public static final Setting<String> DHI = column(Quantity.DHI);
    public static final Setting<String> UNIT = text(ReadOptions.UNIT, "Unit", "UNIT")
            .checked(ReadingSettings::requireUnit)
            .help("The unit of the file's irradiance, such as kW/m2 or MJ/m2.");
    public static final Setting<String> DATE_ORDER = text(ReadOptions.DATE_ORDER, "Date order", "ORDER")
            .among(settings -> List.of("dmy", "mdy", "ymd"))
            .help("The order of day, month and year, where the dates leave doubt.");
    public static final Setting<String> DECIMAL = text(ReadOptions.DECIMAL, "Decimal mark", "MARK")
            .among(settings -> List.of("point", "comma"))
            .help("The decimal mark, where the numbers leave doubt.");
    public static final Setting<List<String>> MISSING = text(ReadOptions.MISSING, "Missing values", "TEXT")
            .list()
            .otherwise("NaN, -999 and the like")
            .help("Further words or numbers for a missing value.");
    public static final Setting<Double> STEP = Setting.number(ReadOptions.STEP, "Step", "min", Double.NaN)
            .above(0, 1440)
            .scope(Setting.Scope.READING)
            .otherwise(FROM_FILE)
            .help("The length of a record, where the stamps do not show it.");
    public static final Setting<String> ENCODING = Encoding.SETTING;
    public static final Setting<String> SHEET = text(ReadOptions.SHEET, "Sheet", "NAME")
            .otherwise("the first with a table")
            .help("The sheet of a workbook.");
    public static final Setting<String> READER = text(ReadOptions.READER, "Format", "ID")
            .help("The file's format, if it is not recognised: table, bsrn, epw...");

    /** Its names are the ids of quantities, each of which is a key by itself. */
    public static final Setting<String> COLUMN = text("column", "Other columns", "")
            .pairs("QUANTITY=COLUMN")
            .otherwise("by their names")
            .help("The column of another quantity, such as air_temperature=T1.");

    /** The value without a name moves the clock. */
    public static final Setting<Double> SHIFT = Setting.number("shift", "Shift", "min", 0)
            .within(-366 * 1440, 366 * 1440)
            .pairs("[COLUMN=]MINUTES")
            .scope(Setting.Scope.READING)
            .help("Moves all records, or one column, later; earlier if negative.");

    public static final Setting<Double> SCALE = Setting.number("scale", "Scale", "", 1)
            .pairs("COLUMN=FACTOR")
            .scope(Setting.Scope.READING)
            .help("Multiplies a column.");

    /** What takes the place of a file of twelve rows. The monthly analysis offers it. */
    public static final Setting<List<Double>> MONTHLY_MEANS = Setting.number(
                    "monthly.radiation", "Radiation", "kWh/m2/day", Double.NaN)
            .list()
            .written("KWH")
            .otherwise("from the data")
            .help("Twelve means of global horizontal irradiation, from January.");

    /** All, in the order of the help. */
    public static final List<Setting<?>> ALL = List.of(
            ZONE,
            STAMP,
            TIME,
            GHI,
            DNI,
            DHI,
            UNIT,
            DATE_ORDER,
            DECIMAL,
            MISSING,
            STEP,
            ENCODING,
            SHEET,
            READER,
            COLUMN,
            SHIFT,
            SCALE);

    private ReadingSettings() {}

    /** The setting that names a quantity's column. */
    public static Setting<String> column(Quantity quantity) {
        return text(quantity.id(), quantity.name() + " column", "COLUMN")
                .otherwise("by its name")
                .help("The column of " + quantity.title().toLowerCase(Locale.ROOT) + ", or none.");
    }

    /** The quantities whose column can be named. */
    public static List<Quantity> nameable() {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> !quantity.repeats())
                .toList();
    }

    private static Setting<String> text(String key, String label, String written) {
        return Setting.text(key, label, "")
                .scope(Setting.Scope.READING)
                .written(written)
                .otherwise(FROM_FILE);
    }

    private static void requireUnit(String unit) {
        if (!Units.isOfIrradiance(unit)) {
            throw new IllegalArgumentException("Choose one of: " + String.join(", ", Units.OF_IRRADIANCE) + ".");
        }
    }
}
