package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.records.Stamps;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** An EnergyPlus weather file: local standard time, hour 1 being the first of the day. Those of PVGIS are in UTC. */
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
        OptionalLong offset = PvgisReader.timeOffset(source);
        List<String> location;
        try (Rows rows = new Rows(source, Formats.delimiter(Formats.line(source, 0)), new Numbers(Numbers.EITHER))) {
            rows.next();
            location = rows.texts();
            int perHour = recordsPerHour(rows);
            long step = Clock.HOUR / perHour;
            records.setStep(step);
            while (rows.next()) {
                if (Formats.isComplete(rows, NEEDED_FIELDS, records.notes())) {
                    long end = perHour == 1 ? Clock.HOUR : (records.size() % perHour + 1) * step;
                    readRow(rows, records, end + offset.orElse(0), perHour > 1);
                }
            }
        }
        Site site = new Site(
                Formats.number(source, location, 6, "latitude"),
                Formats.number(source, location, 7, "longitude"),
                Formats.number(source, location, 9, "elevation"));
        Clock clock = Clock.of(Clock.offset(Formats.number(source, location, 8, "UTC offset")), Stamp.END);
        if (offset.isPresent()) {
            clock = Clock.of(ZoneOffset.UTC, Stamp.INSTANT);
            records.notes()
                    .add(
                            "This EPW is from PVGIS: its rows are read as UTC plus its irradiance time offset, not in the zone of its header.");
        }
        Measurements measurements = Formats.withoutUnknownAlbedo(records.finish(clock.ofTypicalYear()));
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

    private static void readRow(Rows rows, Records records, long endInHour, boolean byMinute) {
        int minute = byMinute ? Formats.within(rows, 4, 0, 60, "minute") : 0;
        long end = (Formats.within(rows, 3, 1, 24, "hour") - 1) * Clock.HOUR
                + (minute > 0 ? minute * Clock.MINUTE : endInHour);
        int year = Stamps.fullYear(Formats.within(rows, 0, 0, 2200, "year"));
        records.addRow(rows.line(), year, rows.integer(1), rows.integer(2), end);
        for (int column = 0; column < FIELDS.size(); column++) {
            double value = rows.number(FIELDS.get(column).number() - 1);
            records.add(column, value >= FIELDS.get(column).missing() ? Double.NaN : value);
        }
    }
}
