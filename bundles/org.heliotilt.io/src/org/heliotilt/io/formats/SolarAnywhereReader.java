package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;

/** SolarAnywhere's own format: TMY3's line on the station, which here also says what a stamp marks, above a table. */
public final class SolarAnywhereReader implements StationReader {
    private static final String TIME = "ObservationTime";

    @Override
    public boolean recognises(Source source) {
        return Formats.hasLineWith(source, "observationtime(")
                && Formats.find(source, "(Averaging Method|Time Resolution)").isPresent();
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        boolean utc = !Formats.hasLineWith(source, "observationtime(lst)");
        ReadOptions known = options.orElse(ReadOptions.TIME, TIME + (utc ? "(GMT)" : "(LST)"));
        boolean american = Formats.find(source, "^(\\d\\d?/\\d\\d?/\\d)").isPresent();
        TableReading table = TableReading.headedBy(
                        TIME + ".*", source, american ? known.orElse(ReadOptions.DATE_ORDER, "mdy") : known)
                .describing(SolarAnywhereReader::describe);
        return Tmy3Reader.read(source, table, utc);
    }

    private static Optional<Heading> describe(Heading heading) {
        String name = heading.name().toLowerCase(Locale.ROOT);
        if (name.matches("observationtime.*|.*observationtype|dataversion|leadtime")) {
            return Optional.empty();
        }
        return Optional.of(heading.as(
                name.startsWith("global horizontal")
                        ? Quantity.GHI
                        : name.startsWith("direct normal")
                                ? Quantity.DNI
                                : name.startsWith("diffuse horizontal") ? Quantity.DHI : Quantity.OTHER));
    }

    /** What a stamp marks by the first line's averaging method; the end if it names none. */
    static Stamp stamp(Source source) {
        String method = Formats.find(source, "Averaging Method: *(\\w+)").orElse("End");
        return switch (method.toLowerCase(Locale.ROOT)) {
            case "end" -> Stamp.END;
            case "beginning", "begin", "start" -> Stamp.START;
            case "middle", "center", "centered" -> Stamp.MIDDLE;
            case "instantaneous", "instant", "none" -> Stamp.INSTANT;
            default ->
                throw InputException.in(
                        source.path(),
                        "Its averaging method '" + method + "' is not known.",
                        "Fetch it again with End of Period.");
        };
    }
}
