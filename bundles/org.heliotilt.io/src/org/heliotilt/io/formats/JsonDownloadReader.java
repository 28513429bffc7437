package org.heliotilt.io.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.source.TextSource;

/** The JSON of PVGIS, NASA POWER and Open-Meteo, read as the CSV that each would have sent in its place. */
public final class JsonDownloadReader implements StationReader {
    /** Twenty years of hours take 20 MB. The whole document is held in memory, at some ten times its size. */
    private static final int MOST_BYTES = 64 << 20;

    private static final List<StationReader> LAYOUTS =
            List.of(new PvgisReader(), new PowerReader(), new OpenMeteoReader());

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).matches("(?s)\\[?\\s*\\{\\s*(\\w+\\s*:.*)?");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Source csv = asCsv(source);
        for (StationReader layout : LAYOUTS) {
            if (layout.recognises(csv)) {
                return layout.read(csv, options.orElse(ReadOptions.DECIMAL, "point"));
            }
        }
        throw unknown(source);
    }

    /** The same download as CSV. */
    public static Source asCsv(Source source) throws IOException {
        byte[] bytes;
        try (InputStream in = source.utf8()) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw InputException.in(source.path(), "It holds more than 64 MiB of JSON.", "Fetch it as CSV.");
        }
        try {
            JsonElement root = JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8));
            String csv = at(root, "outputs").isJsonObject()
                    ? pvgis(root)
                    : at(root, "properties", "parameter").isJsonObject()
                            ? power(root)
                            : at(root, "utc_offset_seconds").isJsonPrimitive() ? openMeteo(root) : "";
            if (csv.isEmpty()) {
                throw unknown(source);
            }
            return new TextSource(source.path(), csv);
        } catch (JsonParseException | IllegalStateException | IndexOutOfBoundsException e) {
            throw new InputException(source.path() + ": Its JSON is damaged or cut off. Fetch it again.", e);
        }
    }

    private static InputException unknown(Source source) {
        return InputException.in(
                source.path(),
                "It is JSON, but no time series of one place from PVGIS, NASA POWER or Open-Meteo.",
                "Save it as CSV.");
    }

    private static String pvgis(JsonElement root) {
        JsonElement place = at(root, "inputs", "location");
        JsonElement plane = at(root, "inputs", "mounting_system", "fixed");
        JsonElement hours = at(root, "outputs", at(root, "outputs", "hourly").isJsonArray() ? "hourly" : "tmy_hourly");
        if (!hours.isJsonArray()) {
            return "";
        }
        StringBuilder csv = new StringBuilder("Latitude (decimal degrees): " + text(place, "latitude")
                + "\nLongitude (decimal degrees): " + text(place, "longitude")
                + "\nElevation (m): " + text(place, "elevation") + "\nIrradiance Time Offset (h): "
                + text(place, "irradiance_time_offset")
                + "\nSlope: " + text(plane, "slope", "value") + "\nAzimuth: " + text(plane, "azimuth", "value") + "\n");
        List<String> names = names(hours.getAsJsonArray().get(0));
        row(csv, names.stream());
        hours.getAsJsonArray().forEach(hour -> row(csv, names.stream().map(name -> text(hour, name))));
        return csv.toString();
    }

    private static String power(JsonElement root) {
        JsonArray place = at(root, "geometry", "coordinates").getAsJsonArray();
        JsonElement values = at(root, "properties", "parameter");
        List<String> names = List.copyOf(values.getAsJsonObject().keySet());
        StringBuilder csv = new StringBuilder("-BEGIN HEADER-\nTime Standard: " + text(root, "header", "time_standard")
                + "\nLocation: Latitude " + place.get(1) + " Longitude " + place.get(0)
                + (place.size() > 2 ? "\nElevation = " + place.get(2) : "") + "\n");
        names.forEach(name -> csv.append(name + " (" + text(root, "parameters", name, "units") + ")\n"));
        List<String> stamps =
                List.copyOf(at(values, names.get(0)).getAsJsonObject().keySet());
        int length = stamps.get(0).length();
        row(
                csv,
                Stream.concat(
                        Stream.of(length == 10 ? "YEAR,MO,DY,HR" : length == 8 ? "YEAR,MO,DY" : "PARAMETER"),
                        names.stream()));
        for (String stamp : stamps) {
            row(
                    csv,
                    Stream.concat(
                            Stream.of(stamp.replaceAll("(?<=\\d{4})(?=(\\d\\d)+$)", ",")),
                            names.stream().map(name -> text(values, name, stamp))));
        }
        return csv.toString();
    }

    private static String openMeteo(JsonElement root) {
        StringBuilder csv = new StringBuilder();
        List<String> site = List.of("latitude", "longitude", "elevation", "utc_offset_seconds");
        row(csv, site.stream());
        row(csv, site.stream().map(name -> text(root, name)));
        for (String step : List.of("minutely_15", "hourly", "daily")) {
            JsonElement table = at(root, step);
            if (table.isJsonObject()) {
                List<String> names = names(table);
                row(
                        csv.append('\n'),
                        names.stream()
                                .map(name -> name.equals("time")
                                        ? name
                                        : name + " (" + text(root, step + "_units", name) + ")"));
                IntStream.range(0, at(table, "time").getAsJsonArray().size())
                        .forEach(i -> row(
                                csv,
                                names.stream()
                                        .map(name -> text(
                                                at(table, name).getAsJsonArray().get(i)))));
            }
        }
        return csv.toString();
    }

    /** An object's names with that of the time first, where a program that sorts them may not have left it. */
    private static List<String> names(JsonElement object) {
        return object.getAsJsonObject().keySet().stream()
                .sorted(Comparator.comparing(name -> !name.startsWith("time")))
                .toList();
    }

    private static void row(StringBuilder csv, Stream<String> cells) {
        csv.append(cells.collect(Collectors.joining(","))).append('\n');
    }

    private static JsonElement at(JsonElement root, String... path) {
        JsonElement found = root;
        for (String name : path) {
            found = found instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
        }
        return found;
    }

    private static String text(JsonElement root, String... path) {
        JsonElement found = at(root, path);
        return found.isJsonPrimitive() ? found.getAsString() : "";
    }
}
