package org.heliotilt.io.records;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;

/** Collects a file's rows, and makes measurements of them by the rules that all formats share. */
public final class Records {
    private static final double[] MISSING_CODES = {
        -999, -999.9, -999.99, -6999, -7999, -8888, -9900, -9999, -9999.9, -9999.99, -99999, -999999
    };
    private static final double[] IRRADIANCE_CODES = {-99, -99.9, -99.99, 6999, 7999, 9999, 9999.9, 99999, 999999};
    private static final double[] WEATHER_CODES = {-99, -99.9, -99.99, 7999, 9999, 9999.9, 999999};

    /** Nine octas, the code for a sky that cannot be seen. */
    private static final double MOST_CLOUD = 1.125;

    private static final String ASSUMED = "Each time stamp is assumed to mark the ";
    private static final String CONVERTED = "Converted to W/m2 from ";

    private final Map<String, Set<String>> converted = new TreeMap<>();
    private final Path file;
    private final ReadOptions options;
    private final Settings settings;
    private final List<String> notes = new ArrayList<>();
    private final List<Heading> headings;
    private final Values[] values;
    private final Stamps stamps;
    private long knownStep;
    private boolean utc;

    public Records(Path file, List<Heading> headings, ReadOptions options) {
        this.file = file;
        this.options = options;
        this.settings = new Settings(options.values());
        this.headings = ColumnRoles.assign(file, headings, options, notes);
        this.values = new Values[headings.size()];
        Arrays.setAll(values, column -> new Values(0));
        this.stamps = new Stamps(file);
    }

    /** What the stamps of a file were assumed to mark, if that was assumed. */
    public static Optional<Stamp> assumedStamp(StationFile file) {
        return Arrays.stream(Stamp.values())
                .filter(stamp -> file.notes().stream().anyMatch(note -> note.contains(ASSUMED + stamp.id())))
                .findFirst();
    }

    /** Whether a file's irradiance was converted from another unit. */
    public static boolean hasConverted(StationFile file) {
        return file.notes().stream().anyMatch(note -> note.contains(CONVERTED));
    }

    /** Makes room for so many rows, before the first is added. A wrong number costs only time. */
    public void expect(int rows) {
        if (size() == 0) {
            Arrays.setAll(values, column -> new Values(rows));
            stamps.expect(rows);
        }
    }

    /** The columns with the quantities that they were given. */
    public List<Heading> headings() {
        return headings;
    }

    /** The sentences for the user so far, to which a reader may add. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Starts a row, whose every column must then be given a value. The date's numbers are year, month and day if the
     * first is above 31, and otherwise in the file's own order. The time may lie outside the day, as 24:00 does.
     */
    public void addRow(long line, int first, int second, int third, long millisOfDay) {
        stamps.add(line, first, second, third, millisOfDay);
    }

    public void add(int column, double value) {
        values[column].add(value);
    }

    public int size() {
        return stamps.size();
    }

    /** Gives the length of a record, where the format knows it better than the spacing of the stamps does. */
    public void setStep(long millis) {
        knownStep = millis;
    }

    /** Says that the times given are UTC already, so that the clock's zone is only the one to show them in. */
    public void setUtc() {
        utc = true;
    }

    public Measurements finish(Clock clock) {
        if (size() == 0) {
            throw InputException.in(file, "It holds no records.", "Check that it was saved or fetched whole.");
        }
        long[] times = stamps.resolve(options, clock.typicalYear(), notes);
        boolean daily = knownStep == Clock.DAY || times.length > 1 && areMidnights(times);
        ZoneId zone = toInstants(times, clock, daily);
        RowOrder order = new RowOrder(times);
        long[] sorted = order.times();
        long step = step(sorted);
        Stamp stamp = stamp(
                clock,
                daily,
                step,
                sorted[0]
                        + zone.getRules()
                                        .getOffset(Instant.ofEpochMilli(sorted[0]))
                                        .getTotalSeconds()
                                * 1000L);
        List<Steps.Stretch> stretches =
                knownStep > 0 || settings.get(ReadOptions.STEP).isPresent()
                        ? List.of(new Steps.Stretch(0, sorted.length, step))
                        : Steps.stretches(sorted, step, stamp == Stamp.END);
        List<double[]> arranged = new ArrayList<>();
        for (int column = 0; column < values.length; column++) {
            arranged.add(order.arrange(withoutCodes(
                    headings.get(column).quantity(),
                    values[column].drain(),
                    clock.stamp().isEmpty())));
        }
        order.report(zone, notes);
        List<Measurements> parts = new ArrayList<>();
        for (Steps.Stretch stretch : stretches) {
            parts.add(part(stretch, sorted, arranged, stamp, zone));
        }
        converted.forEach((unit, names) -> notes.add(CONVERTED + unit + ": " + String.join(", ", names) + "."));
        Measurements all = Merge.of(parts, notes);
        int crowded = Steps.crowded(all.time());
        if (crowded > 0) {
            notes.add("Records closer to the one before than the step of " + Clock.span(step) + ": " + crowded
                    + ". Each counts for a whole step in sums.");
        }
        return all;
    }

    private static boolean areMidnights(long[] times) {
        for (long time : times) {
            if (time % Clock.DAY != 0) {
                return false;
            }
        }
        return true;
    }

    private ZoneId toInstants(long[] times, Clock clock, boolean daily) {
        Optional<ZoneId> asked = options.get(ReadOptions.ZONE).map(Clock::parseZone);
        if (clock.zone().isEmpty() && asked.isEmpty() && !daily) {
            throw new MissingZoneException(file);
        }
        ZoneId zone = clock.zone().or(() -> asked).orElse(ZoneOffset.UTC);
        if (daily) {
            zone = zone.getRules().getStandardOffset(Instant.ofEpochMilli(times[0]));
        }
        if (!utc) {
            new SummerTime(file, zone, stamps::lineOf).toInstants(times);
        }
        if (daily || asked.isEmpty() || asked.get().equals(zone)) {
            return zone;
        }
        notes.add("The file states its own time zone, so " + ReadingSettings.ZONE + " only sets how times are shown; "
                + ReadingSettings.SHIFT + " moves them.");
        return asked.get();
    }

    private long step(long[] times) {
        OptionalDouble minutes = settings.number(ReadOptions.STEP);
        if (minutes.isPresent() && !(minutes.getAsDouble() >= 0.001 && minutes.getAsDouble() <= 1440)) {
            throw settings.invalid(ReadOptions.STEP, "Give the length of a record in minutes, at most 1440.");
        }
        long step = minutes.isPresent()
                ? Math.round(minutes.getAsDouble() * Clock.MINUTE)
                : knownStep > 0 ? knownStep : Steps.commonest(times);
        if (step == 0) {
            throw InputException.in(
                    file,
                    "It has a single record, so its step cannot be seen.",
                    "Give the minutes with " + ReadingSettings.STEP + ".");
        }
        if (step == Clock.DAY
                && times.length > 1
                && (times[times.length - 1] - times[0]) / (times.length - 1) > 20 * step) {
            notes.add("The rows lie weeks apart. Each is taken as one day, not as the total of a month.");
        }
        return step;
    }

    private Stamp stamp(Clock clock, boolean daily, long step, long firstLocal) {
        boolean given = settings.get(ReadOptions.STAMP).isPresent();
        Stamp asked = settings.choice(ReadOptions.STAMP, Stamp.END);
        if (daily && knownStep == Clock.DAY) {
            return Stamp.START;
        }
        if (given) {
            clock.stamp()
                    .filter(own -> own != asked)
                    .ifPresent(own -> notes.add("The file's stamps mark the " + own.id() + ", but "
                            + ReadingSettings.STAMP.as(asked.id()) + " is followed."));
            return asked;
        }
        if (clock.stamp().isPresent()) {
            return clock.stamp().get();
        }
        // A day is known by its first moment, and any shorter interval of a logger by its last.
        long phase = Math.floorMod(firstLocal, step);
        Stamp assumed = phase * 2 == step ? Stamp.MIDDLE : phase == 0 && step == Clock.DAY ? Stamp.START : Stamp.END;
        notes.add(ASSUMED + assumed.id() + " of its " + Clock.span(step) + " interval; if not, give "
                + ReadingSettings.STAMP + " start, middle, end or instant.");
        return assumed;
    }

    private double[] withoutCodes(Quantity quantity, double[] column, boolean assumed) {
        double[] own = Units.isShortwave(quantity)
                ? IRRADIANCE_CODES
                : quantity == Quantity.OTHER ? new double[0] : WEATHER_CODES;
        int count = 0;
        for (int i = 0; i < column.length; i++) {
            double value = column[i];
            if ((value <= -99 || value >= 6999) && (contains(MISSING_CODES, value) || contains(own, value))) {
                column[i] = Double.NaN;
                count++;
            }
        }
        String note = "Codes such as -999 and -9999 are read as missing values.";
        if (count > 0 && assumed && Units.isShortwave(quantity) && !notes.contains(note)) {
            notes.add(note);
        }
        return column;
    }

    private static boolean contains(double[] codes, double value) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }

    private Measurements part(Steps.Stretch stretch, long[] times, List<double[]> arranged, Stamp stamp, ZoneId zone) {
        boolean whole = stretch.to() - stretch.from() == times.length;
        long[] starts = whole ? times : Arrays.copyOfRange(times, stretch.from(), stretch.to());
        long lead = stamp == Stamp.END ? stretch.step() : stamp == Stamp.MIDDLE ? stretch.step() / 2 : 0;
        for (int i = 0; lead != 0 && i < starts.length; i++) {
            starts[i] -= lead;
        }
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < values.length; c++) {
            Heading heading = headings.get(c);
            double[] column =
                    whole ? arranged.get(c) : Arrays.copyOfRange(arranged.get(c), stretch.from(), stretch.to());
            if (heading.quantity() == Quantity.TILTED
                    || hasValue(arranged.get(c))
                    || options.column(heading.quantity()).isPresent()) {
                convert(heading, column, stretch.step());
                columns.add(column(heading, column));
            } else if (Units.isShortwave(heading.quantity())) {
                notes.add("'" + heading.name() + "' holds no values, and is left out.");
            }
        }
        return new Measurements(
                stamp == Stamp.INSTANT
                        ? TimeAxis.ofInstants(starts, stretch.step(), zone)
                        : TimeAxis.ofIntervals(starts, stretch.step(), zone),
                columns);
    }

    /** Cloud cover comes as a share, in octas, in tenths or in percent, and its values do not tell which. */
    private Column column(Heading heading, double[] values) {
        if (heading.quantity() == Quantity.CLOUD_COVER && Arrays.stream(values).anyMatch(value -> value > MOST_CLOUD)) {
            notes.add("'" + heading.name()
                    + "' is not used as cloud cover until its header gives the unit: (octas), (tenths) or (%).");
            return new Column(heading.name(), Quantity.OTHER, values);
        }
        return heading.quantity() == Quantity.OTHER
                ? Column.other(heading.name(), heading.unit(), values)
                : new Column(heading.name(), heading.quantity(), values);
    }

    private static boolean hasValue(double[] column) {
        return Arrays.stream(column).anyMatch(value -> !Double.isNaN(value));
    }

    private void convert(Heading heading, double[] column, long step) {
        boolean shortwave = Units.isShortwave(heading.quantity());
        String unit = shortwave ? settings.text(ReadOptions.UNIT, heading.unit()) : heading.unit();
        if (unit.isEmpty() && heading.quantity() == Quantity.PRESSURE) {
            double typical = Arrays.stream(column)
                    .filter(value -> value > 0)
                    .limit(1000)
                    .average()
                    .orElse(1000);
            unit = typical > 20_000 ? "Pa" : typical < 120 && typical > 40 ? "kPa" : "";
        }
        String used = unit;
        Units.Conversion conversion = Units.conversion(heading.quantity(), unit, step)
                .orElseThrow(() -> InputException.in(
                        file,
                        "The unit '" + used + "' of '" + heading.name() + "' is not known.",
                        "Give " + ReadingSettings.UNIT + " one of " + String.join(", ", Units.OF_IRRADIANCE) + "."));
        if (shortwave && unit.isEmpty() && step == Clock.DAY) {
            notes.add("'" + heading.name() + "' has no unit, and is assumed to be the day's mean in W/m2; give "
                    + ReadingSettings.UNIT + " if it is a sum.");
        }
        if (shortwave
                && !heading.unit().isEmpty()
                && !Units.conversion(heading.quantity(), heading.unit(), step).equals(Optional.of(conversion))) {
            notes.add("The file gives '" + heading.name() + "' in " + heading.unit() + ", but "
                    + ReadingSettings.UNIT.as(unit) + " is followed.");
        }
        if (conversion.factor() != 1 || conversion.offset() != 0) {
            if (shortwave) {
                converted.computeIfAbsent(unit, key -> new LinkedHashSet<>()).add(heading.name());
            }
            for (int i = 0; i < column.length; i++) {
                column[i] = column[i] * conversion.factor() + conversion.offset();
            }
        }
    }
}
