package org.heliotilt.io.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.heliotilt.io.source.TextSource;
import org.heliotilt.io.table.TableReading;
import org.heliotilt.io.table.TableShape;

/**
 * The CSV of Open-Meteo: two lines on the site, then a table for each step that was asked for. Radiation is the mean of
 * the interval before the stamp, and its direct radiation lies on the horizontal.
 */
public final class OpenMeteoReader implements StationReader {
    private static final String SITE =
            "^((?:location_id\\W+)?latitude\\W+longitude\\W+elevation\\W+utc_offset_seconds)";
    private static final Pattern RADIATION = Pattern.compile(
            "(?i)(shortwave_radiation|direct_radiation|diffuse_radiation|direct_normal_irradiance|global_tilted_irradiance)(_instant)?");
    private static final Map<String, Quantity> QUANTITIES = Map.of(
            "shortwave_radiation",
            Quantity.GHI,
            "direct_radiation",
            Quantity.BHI,
            "diffuse_radiation",
            Quantity.DHI,
            "direct_normal_irradiance",
            Quantity.DNI,
            "global_tilted_irradiance",
            Quantity.TILTED);

    @Override
    public boolean recognises(Source source) {
        return Formats.find(source, SITE).isPresent()
                || Formats.hasLineWith(source, "shortwave_radiation", "direct_radiation");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        if (Formats.find(source, SITE).isEmpty()) {
            return table(source, options, Clock.UNKNOWN);
        }
        List<String> lines;
        try (BufferedReader text = source.text()) {
            lines = new ArrayList<>(text.lines().toList());
        }
        if (Formats.find(source, "^(location_id)").isPresent()) {
            throw InputException.in(source.path(), "It holds several places.", "Fetch one place to a file.");
        }
        List<String> values =
                TableShape.head(
                                source,
                                Formats.delimiter(Formats.find(source, SITE).orElseThrow()))
                        .stream()
                        .dropWhile(row -> row.stream().noneMatch("utc_offset_seconds"::equalsIgnoreCase))
                        .filter(row -> !row.isEmpty())
                        .skip(1)
                        .findFirst()
                        .orElse(List.of());
        Site site = new Site(
                Formats.number(source, values, 0, "latitude"),
                Formats.number(source, values, 1, "longitude"),
                Formats.number(source, values, 2, "elevation"));
        // One offset serves the whole file, also across a change of summer time.
        ZoneOffset zone = Clock.offset(Formats.number(source, values, 3, "UTC offset") / 3600);
        List<String> notes = new ArrayList<>();
        StationFile file =
                table(new TextSource(source.path(), radiationTable(lines, notes)), options, Clock.UNKNOWN.inZone(zone));
        notes.addAll(file.notes());
        return Formats.at("", site, file.measurements(), notes);
    }

    /** The longest table with radiation, below as many empty lines as keep the numbers of its own. */
    private static String radiationTable(List<String> lines, List<String> notes) {
        int[] heads = IntStream.rangeClosed(0, lines.size())
                .filter(i -> i == lines.size()
                        || lines.get(i).matches("(?i)\\W*time\\W.*")
                                && (i == 0 || lines.get(i - 1).matches("\\W*") || i < 4))
                .toArray();
        if (heads.length < 2) {
            return String.join("\n", lines) + "\n";
        }
        int best = IntStream.range(0, heads.length - 1)
                .boxed()
                .max(Comparator.comparingInt(
                        k -> RADIATION.matcher(lines.get(heads[k])).find() ? heads[k + 1] - heads[k] : 0))
                .orElseThrow();
        if (heads.length > 2) {
            notes.add("Of its " + (heads.length - 1) + " tables, the one from line " + (heads[best] + 1)
                    + " on is read.");
        }
        return "\n".repeat(heads[best] < Formats.TITLE_LINES ? heads[best] : 0)
                + String.join("\n", lines.subList(heads[best], heads[best + 1])) + "\n";
    }

    private static StationFile table(Source source, ReadOptions options, Clock clock) throws IOException {
        TableReading table = TableReading.of(source, options);
        List<String> radiation =
                table.shape().names().stream().filter(RADIATION.asPredicate()).toList();
        boolean instants = !radiation.isEmpty()
                && radiation.stream()
                        .allMatch(name -> name.toLowerCase(Locale.ROOT).contains("_instant"));
        return table.describing(heading -> Optional.of(describe(heading, instants)))
                .withoutGuesses()
                .read(clock.marking(!table.hasTimeOfDay() ? Stamp.START : instants ? Stamp.INSTANT : Stamp.END));
    }

    private static Heading describe(Heading heading, boolean instants) {
        Matcher name = RADIATION.matcher(heading.name());
        if (name.lookingAt()
                && instants == (name.group(2) != null)
                && !heading.name().contains("clear_sky")) {
            return heading.as(QUANTITIES.getOrDefault(name.group(1).toLowerCase(Locale.ROOT), Quantity.OTHER));
        }
        return heading.as(
                switch (heading.bareName()) {
                    case "temperature_2m_mean" -> Quantity.AIR_TEMPERATURE;
                    case "temperature_2m_min" -> Quantity.MIN_TEMPERATURE;
                    case "temperature_2m_max" -> Quantity.MAX_TEMPERATURE;
                    default -> Quantity.OTHER;
                });
    }
}
