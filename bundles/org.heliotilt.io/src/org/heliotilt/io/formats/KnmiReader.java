package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;

/** Daily records of the Royal Netherlands Meteorological Institute, by the day in UTC. */
public final class KnmiReader implements StationReader {
    private static final Map<String, Heading> COLUMNS = Stream.of(
                    new Heading("Q", "J/cm2", Quantity.GHI),
                    new Heading("SQ", "", Quantity.SUNSHINE),
                    new Heading("TG", "", Quantity.AIR_TEMPERATURE),
                    new Heading("TN", "", Quantity.MIN_TEMPERATURE),
                    new Heading("TX", "", Quantity.MAX_TEMPERATURE),
                    new Heading("UG", "", Quantity.HUMIDITY),
                    new Heading("NG", "octas", Quantity.CLOUD_COVER),
                    new Heading("FG", "", Quantity.WIND_SPEED),
                    new Heading("RH", "", Quantity.RAIN),
                    new Heading("STN", "", Quantity.OTHER))
            .collect(Collectors.toMap(Heading::name, heading -> heading));
    private static final Set<String> IN_TENTHS = Set.of("SQ", "TG", "TN", "TX", "FG", "RH");

    /** In these, -1 is a trace of under half a tenth. */
    private static final Set<String> WITH_TRACES = Set.of("SQ", "RH");

    @Override
    public boolean recognises(Source source) {
        return IntStream.range(0, source.head().size())
                .mapToObj(i -> Formats.line(source, i).toUpperCase(Locale.ROOT))
                .filter(line -> line.contains("YYYYMMDD"))
                .map(ColumnNames::words)
                .anyMatch(words -> words.contains("stn") && !words.contains("hh") && !words.contains("h"));
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        StationFile file = TableReading.of(source, options)
                .describing(heading -> Optional.ofNullable(
                        COLUMNS.get(heading.name().replace("#", "").strip().toUpperCase(Locale.ROOT))))
                .read(Clock.of(ZoneOffset.UTC, Stamp.START));
        Column station = file.measurements()
                .column("STN")
                .orElseThrow(
                        () -> InputException.in(source.path(), "Its column STN is empty.", "Fetch the file again."));
        if (file.notes().stream().anyMatch(note -> note.contains("values differ"))
                || Arrays.stream(station.toArray()).distinct().count() > 1) {
            throw InputException.in(source.path(), "It holds several stations.", "Fetch one station to a file.");
        }
        Measurements read = new Measurements(
                file.measurements().time(),
                file.measurements().columns().stream()
                        .filter(column -> column != station)
                        .toList());
        read = Formats.changed(read, column -> WITH_TRACES.contains(column.header()), value -> Math.max(value, 0));
        read = Formats.changed(read, column -> IN_TENTHS.contains(column.header()), value -> value / 10);
        // Nine octas stand for a sky that cannot be seen, as in fog.
        read = Formats.changed(read, column -> column.quantity() == Quantity.CLOUD_COVER, value -> Math.min(value, 1));
        List<String> notes = new ArrayList<>(file.notes());
        if (read.column(Quantity.SUNSHINE).isPresent()) {
            notes.add(
                    "KNMI calculates sunshine from global radiation, so a fit of one to the other is partly circular.");
        }
        return new StationFile(read, "KNMI station " + (int) station.get(0), Optional.empty(), "", List.of(), notes);
    }
}
