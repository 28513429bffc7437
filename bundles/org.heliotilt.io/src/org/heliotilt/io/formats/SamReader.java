package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    @Override
    public boolean recognises(Source source) {
        return Formats.hasLineWith(source, "latitude", "longitude", "time zone")
                && Formats.hasLineWith(source, "year", "month", "day", "hour");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        // The aerosol depth is at 550 nm or broadband, not at the 500 nm of the quantity.
        TableReading table = TableReading.of(source, options.orElse(Quantity.AEROSOL_DEPTH.id(), ColumnRoles.NONE))
                .describing(heading -> Optional.of(
                        heading.name().equalsIgnoreCase("Surface Albedo") ? heading.as(Quantity.ALBEDO) : heading));
        List<List<String>> head = table.shape().preamble().stream()
                .filter(row -> !row.isEmpty())
                .dropWhile(row -> row.stream().noneMatch("latitude"::equalsIgnoreCase))
                .toList();
        if (head.size() < 2) {
            throw InputException.in(
                    source.path(),
                    "The lines with the site and its zone are missing.",
                    "Fetch the file again, or give " + ReadingSettings.READER.as("table") + " and the site.");
        }
        List<String> names = head.getFirst().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        List<String> values = head.get(1);
        Site site = new Site(
                Formats.number(source, values, names.indexOf("latitude"), "latitude"),
                Formats.number(source, values, names.indexOf("longitude"), "longitude"),
                Formats.number(source, values, names.indexOf("elevation"), "elevation"));
        ZoneOffset zone = Clock.offset(Formats.number(source, values, names.indexOf("time zone"), "time zone"));
        StationFile file = table.read(Clock.of(zone, table.lacksMinutes() ? Stamp.START : Stamp.INSTANT)
                .ofTypicalYear());
        int city = names.indexOf("city");
        String name = city >= 0 && city < values.size() && !values.get(city).equals("-") ? values.get(city) : "";
        return Formats.at(name, site, Formats.withoutUnknownAlbedo(file.measurements()), file.notes());
    }
}
