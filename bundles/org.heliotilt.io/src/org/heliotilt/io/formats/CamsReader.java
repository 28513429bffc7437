package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.heliotilt.io.table.TableReading;

/** The CSV of the CAMS Radiation Service and of its clear-sky model McClear: Wh/m2 over periods written start/end. */
public final class CamsReader implements StationReader {
    private static final String HEADER = "Observation period";
    private static final String CLEAR = "CLEAR SKY ";
    private static final Map<String, Quantity> COMPONENTS =
            Map.of("GHI", Quantity.GHI, "BHI", Quantity.BHI, "DHI", Quantity.DHI, "BNI", Quantity.DNI);

    @Override
    public boolean recognises(Source source) {
        return Formats.find(source, "^#\\s*(" + HEADER + ")\\s*[;,\t]").isPresent();
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Site site = new Site(
                Formats.required(source, "^# Latitude[^:]*:", "latitude"),
                Formats.required(source, "^# Longitude[^:]*:", "longitude"),
                Formats.required(source, "^# Altitude[^:]*:", "altitude"));
        TableReading table = TableReading.headedBy("#\\s*" + HEADER, source, options);
        boolean clearOnly = table.shape().names().stream().noneMatch("GHI"::equalsIgnoreCase);
        StationFile file = table.describing(heading -> heading.name().endsWith("no corr")
                        ? Optional.empty()
                        : Optional.of(describe(heading, clearOnly)))
                .withoutGuesses()
                .read(Clock.of(ZoneOffset.UTC, Stamp.START));
        Measurements read = file.measurements();
        List<String> notes = new ArrayList<>(file.notes());
        if (clearOnly) {
            notes.add("The file holds only a modelled clear sky, which is read as GHI, DNI and DHI.");
        }
        if (Formats.find(source, "^# Time reference:.*(solar|TST)").isPresent()
                && read.time().stepMillis() < Clock.DAY) {
            read = SunFit.fromSolarTime(read, site);
            notes.add("The stamps are in true solar time, and are moved to UTC.");
        }
        return Formats.at("", site, read, notes);
    }

    private static Heading describe(Heading heading, boolean clearOnly) {
        String name = heading.name().toUpperCase(Locale.ROOT);
        Quantity component = COMPONENTS.get(clearOnly ? name.replace(CLEAR, "") : name);
        if (component != null) {
            return new Heading(heading.name(), "Wh/m2", component);
        }
        return name.equals("TCWV") ? new Heading(heading.name(), "kg/m2", Quantity.PRECIPITABLE_WATER) : heading;
    }
}
