package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.table.TableReading;
import org.heliotilt.io.text.Phrases;

/**
 * The CSV of PVGIS, in UTC. In a typical year, irradiance holds at the stamp plus an offset that the header gives. In an
 * hourly series it holds at the stamp, and lies on the plane that the header names.
 */
public final class PvgisReader implements StationReader {
    private static final String UNIT = " \\([^)]*\\):";
    private static final String GLOBAL = "G(i)";
    private static final List<String> PARTS = List.of("Gb(i)", "Gd(i)", "Gr(i)");
    private static final Map<String, Heading> LEVEL = Formats.byName(
            new Heading(GLOBAL, "W/m2", Quantity.GHI),
            new Heading("Gb(i)", "W/m2", Quantity.BHI),
            new Heading("Gd(i)", "W/m2", Quantity.DHI));
    private static final Clock CLOCK = Clock.of(ZoneOffset.UTC, Stamp.INSTANT);

    @Override
    public boolean recognises(Source source) {
        return Formats.after(source, "Latitude" + UNIT).isPresent()
                && (isSeries(source)
                        || Formats.find(source, "(utc.*gb|gb.*utc)").isPresent());
    }

    private static boolean isSeries(Source source) {
        return Formats.find(source, "(\\btime\\W.*Gb?\\(i\\)|Gb?\\(i\\).*\\Wtime$)")
                .isPresent();
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Site site = new Site(
                Formats.required(source, "Latitude" + UNIT, "Latitude"),
                Formats.required(source, "Longitude" + UNIT, "Longitude"),
                Formats.required(source, "Elevation" + UNIT, "Elevation"));
        TableReading table = TableReading.of(source, options).expectingLegend();
        StationFile file = isSeries(source) ? series(source, table) : typicalYear(source, table);
        return Formats.at("", site, file.measurements(), file.notes());
    }

    private static StationFile typicalYear(Source source, TableReading table) throws IOException {
        Optional<Long> offset = timeOffset(source);
        StationFile file = table.describing(heading -> Optional.of(
                        heading.name().equalsIgnoreCase("SP") ? new Heading("SP", "Pa", Quantity.PRESSURE) : heading))
                .read(CLOCK.ofTypicalYear(), offset.orElse(0L));
        return offset.isPresent()
                ? file
                : Formats.with(
                        file,
                        file.measurements(),
                        List.of(
                                "The file gives no irradiance time offset, so 0 is assumed; the true one may be up to half an hour."));
    }

    private static StationFile series(Source source, TableReading table) throws IOException {
        Optional<Double> slope = Formats.after(source, "^Slope:");
        Optional<Double> azimuth = Formats.after(source, "^Azimuth:");
        boolean fixed = slope.isPresent() && azimuth.isPresent();
        if (fixed && slope.get() == 0) {
            return table.describing(heading -> heading.name().equalsIgnoreCase("Gr(i)")
                            ? Optional.empty()
                            : Optional.of(LEVEL.getOrDefault(heading.name().toUpperCase(Locale.ROOT), heading)))
                    .read(CLOCK);
        }
        StationFile file = table.withoutGuesses().read(CLOCK);
        Measurements read = file.measurements();
        List<Column> columns = new ArrayList<>(read.columns());
        List<Column> parts =
                PARTS.stream().flatMap(name -> read.column(name).stream()).toList();
        if (read.column(GLOBAL).isEmpty() && parts.size() == PARTS.size()) {
            double[] sum = new double[read.size()];
            Arrays.setAll(
                    sum,
                    i -> parts.get(0).get(i)
                            + parts.get(1).get(i)
                            + parts.get(2).get(i));
            columns.add(new Column(GLOBAL, Quantity.TILTED, sum));
        }
        String plane = fixed
                ? "a plane of tilt " + Phrases.plain(slope.get()) + " and azimuth "
                        + Phrases.plain((azimuth.get() + 180) % 360)
                : "a tracking plane";
        return Formats.with(
                file,
                new Measurements(read.time(), columns),
                List.of("'" + GLOBAL + "' is the irradiance on " + plane
                        + ". For GHI and DHI, fetch the components at a slope of 0."));
    }

    /** The milliseconds from the stamp to the moment of the irradiance, if the header gives them. */
    static Optional<Long> timeOffset(Source source) {
        return Formats.after(source, "Irradiance Time Offset" + UNIT).map(hours -> Math.round(hours * Clock.HOUR));
    }
}
