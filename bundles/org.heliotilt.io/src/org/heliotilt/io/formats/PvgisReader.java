package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;

/** A typical year of PVGIS as CSV: irradiance holds at the stamp in UTC plus an offset that the header gives. */
public final class PvgisReader implements StationReader {
    private static final String OFFSET = "Irradiance Time Offset";

    private static final int HEADER_LINES = 40;

    @Override
    public boolean recognises(Source source) {
        return value(source, "Latitude").isPresent()
                && IntStream.range(1, HEADER_LINES)
                        .mapToObj(i -> Formats.line(source, i).toLowerCase(Locale.ROOT))
                        .anyMatch(line -> line.contains("utc") && line.contains("gb"));
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Site site =
                new Site(required(source, "Latitude"), required(source, "Longitude"), required(source, "Elevation"));
        OptionalLong offset = timeOffset(source);
        StationFile file = TableReading.of(source, options)
                .describing(heading -> Optional.of(
                        heading.name().equalsIgnoreCase("SP") ? new Heading("SP", "Pa", Quantity.PRESSURE) : heading))
                .expectingLegend()
                .read(Clock.of(ZoneOffset.UTC, Stamp.INSTANT).ofTypicalYear(), offset.orElse(0));
        List<String> notes = new ArrayList<>(file.notes());
        if (offset.isEmpty()) {
            notes.add(
                    "The file gives no irradiance time offset, so 0 is assumed; the true one may be up to half an hour.");
        }
        return Formats.at("", site, file.measurements(), notes);
    }

    /** The milliseconds from the stamp to the moment of the irradiance, if the header gives them. */
    static OptionalLong timeOffset(Source source) {
        OptionalDouble hours = value(source, OFFSET);
        return hours.isPresent() ? OptionalLong.of(Math.round(hours.getAsDouble() * Clock.HOUR)) : OptionalLong.empty();
    }

    private static double required(Source source, String name) {
        return value(source, name)
                .orElseThrow(() ->
                        InputException.in(source.path(), "Its header gives no " + name + ".", "Fetch the file again."));
    }

    private static OptionalDouble value(Source source, String name) {
        Pattern line = Pattern.compile("(?i)" + name + " \\([^)]*\\):\\s*(-?\\d{1,4}([.,]\\d+)?)");
        return source.head().stream()
                .limit(HEADER_LINES)
                .map(line::matcher)
                .filter(Matcher::find)
                .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')))
                .findFirst();
    }
}
