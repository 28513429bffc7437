package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.table.TableReading;

/** NREL's third typical meteorological year: local standard time, stamped at the end of the hour. */
public final class Tmy3Reader implements StationReader {
    private static final Map<String, Quantity> COLUMNS = Map.ofEntries(
            Map.entry("GHI", Quantity.GHI),
            Map.entry("DNI", Quantity.DNI),
            Map.entry("DHI", Quantity.DHI),
            Map.entry("TotCld", Quantity.CLOUD_COVER),
            Map.entry("Dry-bulb", Quantity.AIR_TEMPERATURE),
            Map.entry("Dew-point", Quantity.DEW_POINT),
            Map.entry("RHum", Quantity.HUMIDITY),
            Map.entry("Pressure", Quantity.PRESSURE),
            Map.entry("Wdir", Quantity.WIND_DIRECTION),
            Map.entry("Wspd", Quantity.WIND_SPEED),
            Map.entry("Pwat", Quantity.PRECIPITABLE_WATER),
            Map.entry("Alb (unitless)", Quantity.ALBEDO));

    @Override
    public boolean recognises(Source source) {
        return Formats.hasLineWith(source, "mm/dd/yyyy", "hh:mm", "etr", "ghi");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        TableReading table = TableReading.of(source, options)
                .allowingLongRows()
                .describing(heading -> COLUMNS.entrySet().stream()
                        .filter(column -> column.getKey().equalsIgnoreCase(heading.bareName()))
                        .findFirst()
                        .map(column -> heading.as(column.getValue())));
        return read(source, table, false);
    }

    /** Reads a table under TMY3's line on the station, in that line's zone unless the stamps are in UTC. */
    static StationFile read(Source source, TableReading table, boolean utc) throws IOException {
        List<String> station = table.shape().preamble().stream()
                .filter(row -> row.size() >= 7 && row.get(4).matches("[-+\\d.,]+"))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        source.path(),
                        "The line with the station and its zone is missing.",
                        "Fetch the file again, or give " + ReadingSettings.READER.as("table") + " and the site."));
        ZoneOffset zone = Clock.offset(Formats.number(source, station, 3, "UTC offset"));
        Site site = new Site(
                Formats.number(source, station, 4, "latitude"),
                Formats.number(source, station, 5, "longitude"),
                Formats.number(source, station, 6, "elevation"));
        StationFile file = table.read(Clock.of(utc ? ZoneOffset.UTC : zone, SolarAnywhereReader.stamp(source))
                .ofTypicalYear());
        return Formats.at(station.get(1), site, Formats.withoutUnknownAlbedo(file.measurements()), file.notes());
    }
}
