package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;

/** Daily or hourly records of the Royal Netherlands Meteorological Institute, in UTC. Hour 1 is the first of the day. */
public final class KnmiReader implements StationReader {
    private static final Map<String, Heading> COLUMNS = Formats.byName(
            new Heading("Q", "J/cm2", Quantity.GHI),
            new Heading("SQ", "", Quantity.SUNSHINE),
            new Heading("TG", "", Quantity.AIR_TEMPERATURE),
            new Heading("T", "", Quantity.AIR_TEMPERATURE),
            new Heading("TN", "", Quantity.MIN_TEMPERATURE),
            new Heading("TX", "", Quantity.MAX_TEMPERATURE),
            new Heading("TD", "", Quantity.DEW_POINT),
            new Heading("UG", "", Quantity.HUMIDITY),
            new Heading("U", "", Quantity.HUMIDITY),
            new Heading("NG", "octas", Quantity.CLOUD_COVER),
            new Heading("N", "octas", Quantity.CLOUD_COVER),
            new Heading("FG", "", Quantity.WIND_SPEED),
            new Heading("FH", "", Quantity.WIND_SPEED),
            new Heading("DD", "", Quantity.WIND_DIRECTION),
            new Heading("RH", "", Quantity.RAIN),
            new Heading("STN", "", Quantity.OTHER));
    private static final Set<String> IN_TENTHS = Set.of("SQ", "TG", "T", "TN", "TX", "TD", "FG", "FH", "RH");

    /** In these, -1 is a trace of under half a tenth. */
    private static final Set<String> WITH_TRACES = Set.of("SQ", "RH");

    @Override
    public boolean recognises(Source source) {
        return !header(source).isEmpty();
    }

    private static List<String> header(Source source) {
        return source.head().stream()
                .filter(line -> line.toUpperCase(Locale.ROOT).contains("YYYYMMDD"))
                .map(ColumnNames::words)
                .filter(words -> words.contains("stn"))
                .findFirst()
                .orElse(List.of());
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Optional<String> hour =
                Stream.of("hh", "h").filter(header(source)::contains).findFirst();
        StationFile table = TableReading.of(
                        source,
                        hour.map(name -> options.orElse(ReadOptions.TIME, "YYYYMMDD," + name))
                                .orElse(options))
                .describing(heading -> Optional.ofNullable(
                        COLUMNS.get(heading.name().replace("#", "").strip().toUpperCase(Locale.ROOT))))
                .read(Clock.of(ZoneOffset.UTC, hour.isPresent() ? Stamp.END : Stamp.START));
        StationFile file = Formats.ofOneStation(source, table, "STN", "KNMI");
        Measurements read = Formats.changed(
                file.measurements(), column -> WITH_TRACES.contains(column.header()), value -> Math.max(value, 0));
        read = Formats.changed(read, column -> IN_TENTHS.contains(column.header()), value -> value / 10);
        // Nine octas stand for a sky that cannot be seen, as in fog.
        read = Formats.changed(read, column -> column.quantity() == Quantity.CLOUD_COVER, value -> Math.min(value, 1));
        // A calm has the direction 0, and a variable wind 990.
        read = Formats.changed(
                read,
                column -> column.quantity() == Quantity.WIND_DIRECTION,
                value -> value > 0 && value <= 360 ? value : Double.NaN);
        return Formats.with(
                file,
                read,
                read.column(Quantity.SUNSHINE).isEmpty()
                        ? List.of()
                        : List.of(
                                "KNMI calculates sunshine from global radiation, so a fit of one to the other is partly circular."));
    }
}
