package org.heliotilt.station.sky;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.Station;

/**
 * The ground's reflectance, record by record.
 *
 * @param at gives 0 to 1, or NaN where a measured albedo is missing or impossible
 * @param description where it comes from, in words
 */
public record Albedo(IntToDoubleFunction at, String description, boolean measured) {
    /** The albedo of each named surface, after Brethouwer et al. (2016). */
    public static final SortedMap<String, Double> SURFACES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "asphalt",
            0.10,
            "concrete",
            0.55,
            "cultivated",
            0.20,
            "desert-gravel",
            0.30,
            "desert-rock",
            0.25,
            "grass",
            0.25,
            "rock",
            0.20)));

    /** Stands for the surface that the station's file names. */
    public static final String STATION = "station";

    /** Assumed where the study gives none. */
    public static final double DEFAULT = 0.2;

    private static final String DOUBTFUL_CONCRETE = "concrete, by a single paper; pvlib has 0.30";

    private static final Pattern DATED =
            Pattern.compile("(.*?),? *(\\d{4}-\\d\\d-\\d\\d)(?:\\.\\.(\\d{4}-\\d\\d-\\d\\d))?=([^,]*)");

    /** One that is given, not measured. */
    public Albedo(IntToDoubleFunction at, String description) {
        this(at, description, false);
    }

    /** Reads a number, twelve numbers from January on, a column or the name of a surface. Any number of {@code ,FIRST..LAST=NUMBER} may follow, for days with another albedo. */
    public static Albedo of(String written, Station station, String stationSurface) {
        String text = written.strip();
        Measurements measurements = station.measurements();
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return during(dated, of(dated.group(1), station, stationSurface), station.days());
        }
        if (text.isEmpty()) {
            return constant(DEFAULT, " (assumed)");
        }
        if (text.matches("[-+]?[\\d.]+")) {
            return constant(number(text, text), "");
        }
        if (text.matches("[-+\\d.]+(\\s*,\\s*[-+\\d.]*)+")) {
            return monthly(text, station.days());
        }
        Optional<Column> column = measurements.column(text);
        if (column.isPresent()) {
            return measured(column.get(), station);
        }
        String surface = (text.equals(STATION) ? stationSurface : text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ ,_]+", "-");
        Double value = SURFACES.get(surface);
        if (value == null) {
            throw invalid(
                    text,
                    "Give a number from 0 to 1, twelve such numbers for the months, a column, or one of the surfaces "
                            + String.join(", ", SURFACES.keySet()) + ".");
        }
        return constant(value, " (" + (surface.equals("concrete") ? DOUBTFUL_CONCRETE : surface) + ")");
    }

    /** What the user must be told if it rests on the table's value for concrete. */
    public Optional<String> warning() {
        return description.contains(DOUBTFUL_CONCRETE)
                ? Optional.of(
                        "The albedo of 0.55 for concrete comes from one paper, Brethouwer et al. (2016); pvlib has 0.30. Give a number or a measured albedo if you can.")
                : Optional.empty();
    }

    private static double number(String text, String whole) {
        double value = text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= 0 && value <= 1)) {
            throw invalid(whole, "An albedo lies between 0 and 1.");
        }
        return value;
    }

    private static Albedo monthly(String text, Days days) {
        String[] months = text.split("\\s*,\\s*", -1);
        if (months.length != 12) {
            throw invalid(text, "Give one number with a decimal point, or twelve, from January to December.");
        }
        double[] values =
                Arrays.stream(months).mapToDouble(month -> number(month, text)).toArray();
        double[] byDay = IntStream.range(0, days.count())
                .mapToDouble(day -> values[days.date(day).getMonthValue() - 1])
                .toArray();
        return new Albedo(record -> byDay[days.dayOf(record)], String.join(", ", months) + " from January to December");
    }

    private static Albedo during(Matcher dated, Albedo otherwise, Days days) {
        String end = dated.group(3);
        double value = number(dated.group(4).strip(), dated.group());
        BitSet records = new BitSet();
        try {
            LocalDate first = LocalDate.parse(dated.group(2));
            LocalDate last = end == null ? first : LocalDate.parse(end);
            if (last.isBefore(first)) {
                throw invalid(dated.group(), last + " lies before " + first + ".");
            }
            for (int day = 0; day < days.count(); day++) {
                records.set(
                        days.from(day),
                        days.to(day),
                        !days.date(day).isBefore(first) && !days.date(day).isAfter(last));
            }
        } catch (DateTimeParseException e) {
            throw invalid(dated.group(), "There is no day " + e.getParsedString() + ".");
        }
        return new Albedo(
                record -> records.get(record) ? value : otherwise.at.applyAsDouble(record),
                otherwise.description + ", " + value
                        + (end == null ? " on " + dated.group(2) : " from " + dated.group(2) + " to " + end),
                otherwise.measured);
    }

    private static InputException invalid(String text, String remedy) {
        return new InputException("The albedo cannot be '" + text + "'. " + remedy);
    }

    private static Albedo constant(double value, String origin) {
        return new Albedo(record -> value, value + origin);
    }

    private static Albedo measured(Column column, Station station) {
        Optional<Column> ghi = station.measurements().column(Quantity.GHI);
        boolean reflected = column.quantity() == Quantity.REFLECTED
                || station.planes().stream()
                        .anyMatch(plane -> plane.name().equals(column.name())
                                && !plane.declared().moves()
                                && plane.plane().tiltDeg() == 180);
        if (reflected && ghi.isEmpty()) {
            throw invalid(
                    column.header(),
                    "Reflected light gives an albedo only over a measured GHI, and the data have none.");
        }
        Column global = ghi.orElse(column);
        IntToDoubleFunction raw = reflected ? record -> column.get(record) / global.get(record) : column::get;
        long possible = IntStream.range(0, column.size())
                .mapToDouble(raw)
                .filter(value -> value > 0 && value <= 1)
                .count();
        long tooHigh = IntStream.range(0, column.size())
                .mapToDouble(raw)
                .filter(value -> value > 1)
                .count();
        if (possible == 0 || !reflected && tooHigh > possible) {
            throw new InputException(
                    "The column '" + column.header() + "' is no albedo: its values do not lie between 0 and 1."
                            + " If it is reflected light, say so with "
                            + ReadingSettings.COLUMN.as("reflected=" + column.header()) + "."
                            + " Else give a number or another column (" + Study.ALBEDO + ").");
        }
        return new Albedo(
                record -> {
                    double value = raw.applyAsDouble(record);
                    return value >= 0 && value <= 1 ? value : Double.NaN;
                },
                reflected ? column.header() + " / GHI" : "from the column " + column.header(),
                true);
    }
}
