package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;

/**
 * The solar products of the German weather service: sums over ten minutes, over an hour of true solar time or over a
 * day. Stamps within a day mark the end, in UTC; those of ten minutes are in UTC+1 until 2000.
 */
public final class DwdReader implements StationReader {
    private static final String SUM = "J/cm2";
    private static final String STATION = "STATIONS_ID";
    private static final long YEAR_2000 = Instant.parse("2000-01-01T00:00:00Z").toEpochMilli();
    private static final Map<String, Heading> COLUMNS = Formats.byName(
            new Heading("GS_10", SUM, Quantity.GHI),
            new Heading("DS_10", SUM, Quantity.DHI),
            new Heading("LS_10", SUM, Quantity.LONGWAVE_DOWN),
            new Heading("SD_10", "h", Quantity.SUNSHINE),
            new Heading("FG_LBERG", SUM, Quantity.GHI),
            new Heading("FD_LBERG", SUM, Quantity.DHI),
            new Heading("ATMO_LBERG", SUM, Quantity.LONGWAVE_DOWN),
            new Heading("SD_LBERG", "min", Quantity.SUNSHINE),
            new Heading("FG_STRAHL", SUM, Quantity.GHI),
            new Heading("FD_STRAHL", SUM, Quantity.DHI),
            new Heading("ATMO_STRAHL", SUM, Quantity.LONGWAVE_DOWN),
            new Heading("SD_STRAHL", "h", Quantity.SUNSHINE));

    @Override
    public boolean recognises(Source source) {
        return Stream.of("gs_10", "fg_lberg", "fg_strahl")
                .anyMatch(global -> Formats.hasLineWith(source, "stations_id", "mess_datum", global));
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        TableReading table = TableReading.of(source, options.orElse(ReadOptions.TIME, "MESS_DATUM"))
                .describing(heading -> heading.name().matches("(?i)eor|MESS_DATUM_WOZ")
                        ? Optional.empty()
                        : Optional.of(COLUMNS.getOrDefault(heading.name().toUpperCase(Locale.ROOT), heading)));
        StationFile file = Formats.ofOneStation(
                source,
                table.read(Clock.of(ZoneOffset.UTC, table.hasTimeOfDay() ? Stamp.END : Stamp.START)),
                STATION,
                "DWD");
        TimeAxis time = file.measurements().time();
        if (!Formats.hasLineWith(source, "gs_10") || time.endMillis(0) >= YEAR_2000) {
            return file;
        }
        long[] starts = new long[time.size()];
        Arrays.setAll(starts, i -> time.startMillis(i) - (time.endMillis(i) < YEAR_2000 ? Clock.HOUR : 0));
        return Formats.with(
                file,
                new Measurements(time.withStarts(starts), file.measurements().columns()),
                List.of("Stamps before 2000 are read as UTC+1, in which the DWD gives them."));
    }
}
