package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.records.Stamps;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** An EnergyPlus weather file: local standard time, hour 1 being the first of the day. Those of PVGIS differ. */
public final class EpwReader implements StationReader {
    /** A field counted from 1, and the value from which on it is missing. */
    private record Field(int number, Quantity quantity, String unit, double missing) {}

    private static final List<Field> FIELDS = List.of(
            new Field(14, Quantity.GHI, "W/m2", 9999),
            new Field(15, Quantity.DNI, "W/m2", 9999),
            new Field(16, Quantity.DHI, "W/m2", 9999),
            new Field(7, Quantity.AIR_TEMPERATURE, "C", 99.9),
            new Field(8, Quantity.DEW_POINT, "C", 99.9),
            new Field(9, Quantity.HUMIDITY, "%", 999),
            new Field(10, Quantity.PRESSURE, "Pa", 999_999),
            new Field(13, Quantity.LONGWAVE_DOWN, "W/m2", 9999),
            new Field(21, Quantity.WIND_DIRECTION, "deg", 999),
            new Field(22, Quantity.WIND_SPEED, "m/s", 999),
            new Field(23, Quantity.CLOUD_COVER, "tenths", 99),
            new Field(29, Quantity.PRECIPITABLE_WATER, "mm", 999),
            new Field(33, Quantity.ALBEDO, "", 999));

    /** The fields up to the wind; old files stop before the albedo. */
    private static final int NEEDED_FIELDS = 22;

    private static final double USUAL_WATER_CM = 2;

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).matches("(?i)LOCATION[,;\t].*")
                && IntStream.range(1, 20).anyMatch(i -> Formats.line(source, i).matches("(?i)DATA PERIODS.*"));
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Records records = new Records(
                source.path(),
                FIELDS.stream()
                        .map(field -> new Heading(field.quantity().id(), field.unit(), field.quantity()))
                        .toList(),
                options);

        List<String> location;
        try (Rows rows = new Rows(source, Formats.delimiter(Formats.line(source, 0)), new Numbers(Numbers.EITHER))) {
            rows.next();
            location = rows.texts();
            int perHour = recordsPerHour(rows);
            records.setStep(Clock.HOUR / perHour);
            readRows(rows, records, perHour);
        }
        Site site = new Site(
                Formats.number(source, location, 6, "latitude"),
                Formats.number(source, location, 7, "longitude"),
                Formats.number(source, location, 9, "elevation"));
        ZoneOffset zone = Clock.offset(Formats.number(source, location, 8, "UTC offset"));
        Measurements measurements = records.finish(Clock.of(zone, Stamp.END).ofTypicalYear());
        measurements = withWaterInCm(Formats.withoutUnknownAlbedo(measurements), records.notes());
        if (PvgisEpwClock.concerns(source)) {
            measurements = PvgisEpwClock.settle(
                    measurements, site, zone, PvgisReader.timeOffset(source), options, records.notes());
        }
        return Formats.at(
                location.get(1).equals("unknown") ? "" : location.get(1), site, measurements, records.notes());
    }

    private static int recordsPerHour(Rows rows) throws IOException {
        while (rows.next()) {
            if (rows.text(0).equalsIgnoreCase("DATA PERIODS")) {
                return Formats.within(rows, 2, 1, 60, "number of records per hour");
            }
        }
        throw rows.error("The line DATA PERIODS is missing.", "Fetch the file again.");
    }

    /** The minute field may hold a record's start, its end or a constant, so only the order within the hour counts. */
    private static void readRows(Rows rows, Records records, int perHour) throws IOException {
        int previous = 0;
        int place = 0;
        while (rows.next()) {
            if (Formats.isComplete(rows, NEEDED_FIELDS, records.notes())) {
                int hour = Formats.within(rows, 3, 1, 24, "hour");
                if (perHour > 1 && previous != 0 && (hour == previous) == (place == perHour)) {
                    throw rows.error(
                            "The hour " + previous + " does not have the " + perHour
                                    + " records that DATA PERIODS gives.",
                            "Mend the file, or fetch it again.");
                }
                place = place % perHour + 1;
                previous = hour;
                readRow(rows, records, (hour - 1) * Clock.HOUR + place * (Clock.HOUR / perHour));
            }
        }
    }

    /**
     * The format asks for millimetres, but EnergyPlus's own conversions of TMY3 hold tenths of them, and no header tells.
     * The dew point gives the water to within a factor of two, which does tell.
     */
    private static Measurements withWaterInCm(Measurements read, List<String> notes) {
        Predicate<Column> isWater = column -> column.quantity() == Quantity.PRECIPITABLE_WATER;
        Measurements known = Formats.changed(read, isWater, value -> value > 0 ? value : Double.NaN);
        double water = mean(known, Quantity.PRECIPITABLE_WATER, value -> value);
        double expected = mean(
                known,
                Quantity.DEW_POINT,
                dew -> new Weather(Double.NaN, Double.NaN, Double.NaN, dew).precipitableWaterCm());
        double ratio = water / (Double.isNaN(expected) ? USUAL_WATER_CM : expected);
        if (!(ratio > Math.sqrt(10))) {
            return known;
        }
        boolean tenths = ratio < 20;
        notes.add(
                tenths
                        ? "By the dew point, the precipitable water is in tenths of a millimetre, and is read so."
                        : "The precipitable water fits the dew point in no known unit, and is left out.");
        return Formats.changed(known, isWater, value -> tenths ? value / 10 : Double.NaN);
    }

    private static double mean(Measurements read, Quantity quantity, DoubleUnaryOperator of) {
        return read.column(quantity).stream()
                .flatMapToDouble(column -> Arrays.stream(column.toArray()))
                .filter(Double::isFinite)
                .map(of)
                .average()
                .orElse(Double.NaN);
    }

    private static void readRow(Rows rows, Records records, long end) {
        int year = Stamps.fullYear(Formats.within(rows, 0, 0, 2200, "year"));
        records.addRow(rows.line(), year, rows.integer(1), rows.integer(2), end);
        for (int column = 0; column < FIELDS.size(); column++) {
            double value = rows.number(FIELDS.get(column).number() - 1);
            records.add(column, value >= FIELDS.get(column).missing() ? Double.NaN : value);
        }
    }
}
