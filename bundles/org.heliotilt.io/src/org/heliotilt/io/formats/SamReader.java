package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.heliotilt.io.records.ColumnRoles;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.table.TableReading;

/** The CSV of the NSRDB and of the System Advisor Model: two lines on the site, then values that hold at their stamp. */
public final class SamReader implements StationReader {
    private static final String LATITUDE = "lat|latitude";
    private static final String LONGITUDE = "lon|long|lng|longitude";
    private static final String ZONE = "tz|timezone|time zone";
    private static final String ELEVATION = "el|elev|elevation|site elevation";
    private static final String HOUR = "hr|hour";
    private static final Map<String, Quantity> COLUMNS = Map.of(
            "dn",
            Quantity.DNI,
            "df",
            Quantity.DHI,
            "pa",
            Quantity.TILTED,
            "plane",
            Quantity.TILTED,
            "surface albedo",
            Quantity.ALBEDO);

    @Override
    public boolean recognises(Source source) {
        return hasLineWith(source, LATITUDE, LONGITUDE, ZONE)
                && hasLineWith(source, "yr|year", "mo|month", "day", HOUR);
    }

    private static boolean hasLineWith(Source source, String... cells) {
        return IntStream.range(0, Formats.TITLE_LINES)
                .mapToObj(i -> List.of(Formats.line(source, i).split("\\s*[,;\t|]\\s*")))
                .anyMatch(row -> Arrays.stream(cells).allMatch(cell -> indexOf(row, cell) >= 0));
    }

    private static int indexOf(List<String> row, String names) {
        List<String> wanted = List.of(names.split("\\|"));
        return IntStream.range(0, row.size())
                .filter(i -> wanted.contains(row.get(i).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        // The aerosol depth is at 550 nm or broadband, not at the 500 nm of the quantity.
        TableReading table = TableReading.headedBy(
                        HOUR, source, options.orElse(Quantity.AEROSOL_DEPTH.id(), ColumnRoles.NONE))
                .describing(heading -> Optional.of(
                        heading.as(COLUMNS.getOrDefault(heading.name().toLowerCase(Locale.ROOT), Quantity.OTHER))));
        List<List<String>> head = table.shape().preamble().stream()
                .filter(row -> !row.isEmpty())
                .dropWhile(row -> indexOf(row, LATITUDE) < 0)
                .toList();
        if (head.size() < 2) {
            throw InputException.in(
                    source.path(),
                    "The lines with the site and its zone are missing.",
                    "Fetch the file again, or give " + ReadingSettings.READER.as("table") + " and the site.");
        }
        List<String> names = head.getFirst();
        List<String> values = head.get(1);
        int elevation = indexOf(names, ELEVATION);
        boolean high = elevation >= 0
                && elevation < values.size()
                && !values.get(elevation).isEmpty();
        Site site = new Site(
                Formats.number(source, values, indexOf(names, LATITUDE), "latitude"),
                Formats.number(source, values, indexOf(names, LONGITUDE), "longitude"),
                high ? Formats.number(source, values, elevation, "elevation") : 0);
        ZoneOffset zone = Clock.offset(Formats.number(source, values, indexOf(names, ZONE), "time zone"));
        StationFile file = table.read(Clock.of(zone, table.lacksMinutes() ? Stamp.START : Stamp.INSTANT)
                .ofTypicalYear());
        int city = indexOf(names, "city");
        String name = city >= 0 && city < values.size() && !values.get(city).equals("-") ? values.get(city) : "";
        List<String> notes = new ArrayList<>(file.notes());
        if (!high) {
            notes.add(Formats.NO_ELEVATION);
        }
        file.measurements()
                .column("Fill Flag")
                .map(flags ->
                        Arrays.stream(flags.toArray()).filter(flag -> flag > 0).count())
                .filter(filled -> filled > 0)
                .ifPresent(filled ->
                        notes.add("Records that the NSRDB has filled in, by their Fill Flag: " + filled + "."));
        return Formats.at(name, site, Formats.withoutUnknownAlbedo(file.measurements()), notes);
    }
}
