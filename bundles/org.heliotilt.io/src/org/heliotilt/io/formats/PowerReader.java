package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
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

/** NASA POWER's hours or days at one point, stamped at the start, in UTC or in local solar time. */
public final class PowerReader implements StationReader {
    private static final Map<String, Quantity> COLUMNS = Map.ofEntries(
            Map.entry("ALLSKY_SFC_SW_DWN", Quantity.GHI),
            Map.entry("ALLSKY_SFC_SW_DNI", Quantity.DNI),
            Map.entry("ALLSKY_SFC_SW_DIFF", Quantity.DHI),
            Map.entry("ALLSKY_SFC_SW_DIRH", Quantity.BHI),
            Map.entry("ALLSKY_SFC_SW_UP", Quantity.REFLECTED),
            Map.entry("ALLSKY_SFC_LW_DWN", Quantity.LONGWAVE_DOWN),
            Map.entry("ALLSKY_SRF_ALB", Quantity.ALBEDO),
            Map.entry("T2M_MIN", Quantity.MIN_TEMPERATURE),
            Map.entry("T2M_MAX", Quantity.MAX_TEMPERATURE),
            Map.entry("T2MDEW", Quantity.DEW_POINT),
            Map.entry("RH2M", Quantity.HUMIDITY),
            Map.entry("PS", Quantity.PRESSURE),
            Map.entry("CLOUD_AMT", Quantity.CLOUD_COVER));

    @Override
    public boolean recognises(Source source) {
        return Formats.find(source, "^(\\W*BEGIN HEADER-|YEAR\\W.*ALLSKY_SFC_SW)")
                .isPresent();
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        if (Formats.find(source, "^(PARAMETER[,;\t]|LAT\\WLON\\W)").isPresent()) {
            throw InputException.in(
                    source.path(), "It holds months, or a region.", "Fetch the hours or days of a single point.");
        }
        Optional<Double> elevation = Formats.after(source, "^Elevation.*=");
        Optional<Site> site = Formats.after(source, "^Location.*Latitude")
                .map(latitude -> new Site(
                        latitude,
                        Formats.required(source, "^Location.*Longitude", "longitude"),
                        elevation.orElse(0.0)));
        Optional<String> standard = Formats.find(source, "^(?:Dates|Time Standard).*\\b(UTC|LST)\\b");
        boolean solar = standard.filter("LST"::equalsIgnoreCase).isPresent() && site.isPresent();
        Clock clock = Clock.UNKNOWN.marking(Stamp.START);
        if (solar) {
            clock = clock.inZone(Clock.offset(Math.round(site.get().longitudeDeg() / 15)));
        } else if (standard.filter("UTC"::equalsIgnoreCase).isPresent()) {
            clock = clock.inZone(ZoneOffset.UTC);
        }
        StationFile file = TableReading.headedBy("YEAR", source, options)
                .describing(heading -> Optional.of(describe(source, heading)))
                .withoutGuesses()
                .read(clock);
        List<String> notes = new ArrayList<>(file.notes());
        if (site.isPresent() && elevation.isEmpty()) {
            notes.add(Formats.NO_ELEVATION);
        }
        Measurements read = file.measurements();
        if (solar && read.time().stepMillis() < Clock.DAY) {
            read = inSolarTime(read, site.get(), notes);
        }
        return new StationFile(read, "", site, "", List.of(), notes);
    }

    private static Heading describe(Source source, Heading heading) {
        String unit = Formats.find(source, "^" + Pattern.quote(heading.name()) + "\\s.*\\(([^()]*)\\)\\W*$")
                .orElse("");
        return new Heading(
                heading.name(),
                unit.equalsIgnoreCase("MJ/hr") ? "MJ/m2" : unit.replaceFirst("(?i)/(hr|hour)$", ""),
                COLUMNS.getOrDefault(heading.name().toUpperCase(Locale.ROOT), Quantity.OTHER));
    }

    /**
     * POWER's solar time is that of the nearest meridian at a whole hour from Greenwich, as which the records have been
     * read. The site's own mean solar time, or the meridian on its other side, is taken if it fits the sun far better.
     */
    private static Measurements inSolarTime(Measurements read, Site site, List<String> notes) {
        long meridian = Math.round(site.longitudeDeg() / 15) * Clock.HOUR;
        long own = meridian - SunFit.solarOffsetMillis(site);
        SunFit fit = new SunFit(read, site);
        long best = Stream.of(own, Long.signum(own) * Clock.HOUR)
                .min(Comparator.comparingDouble(fit::misfit))
                .orElseThrow();
        long shift = fit.misfit(best) < fit.misfit(0) / 2 ? best : 0;
        notes.add("The stamps are in local solar time, which is taken as UTC"
                + ZoneOffset.ofTotalSeconds((int) ((meridian - shift) / 1000))
                        .getId()
                        .replace("Z", "") + ".");
        return new Measurements(read.time().shifted(shift), read.columns());
    }
}
