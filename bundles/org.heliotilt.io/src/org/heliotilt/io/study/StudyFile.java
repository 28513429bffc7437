package org.heliotilt.io.study;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.setting.Settings;

/** A study on disk: JSON with a version, whose paths are relative to the file. */
public final class StudyFile {
    /** How the name of a study file ends. */
    public static final String EXTENSION = ".study";

    private static final String FORMAT = "heliotilt-study";
    /** Version 2 adds to the planes. A study that needs none of that is written as version 1, which older releases open. */
    private static final int VERSION = 2;

    private static final Set<String> PLANE_KEYS =
            Set.of("column", "tilt", "azimuth", "mount", "sensor", "albedo", "angularLoss");
    /** Room for some 20,000 edits or 100,000 points of a horizon. */
    private static final long LARGEST_BYTES = 8L << 20;

    private static final Set<String> KEYS = Set.of(
            "format",
            "version",
            "name",
            "notes",
            "sources",
            "reading",
            "planes",
            "coefficientFiles",
            "horizon",
            "edits",
            "settings");

    private StudyFile() {}

    /** Whether a file is a study and not data, by its name. */
    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Reads a study, or throws {@link InputException}. Its data files are not opened. */
    public static Study read(Path file) {
        new SourceFile(file, "").checkPresent();
        try {
            JsonObject json = parse(file);
            refuseNewer(file, json);
            for (String key : json.keySet()) {
                if (!KEYS.contains(key)) {
                    throw new IllegalArgumentException("a study has no entry '" + key + "'");
                }
            }
            Path folder = folder(file);
            return new Study(
                    text(json, "name"),
                    text(json, "notes"),
                    objects(
                            json,
                            "sources",
                            each -> new SourceFile(resolve(folder, required(each, "path")), text(each, "sha256"))),
                    new Settings(map(json, "reading")),
                    objects(json, "planes", StudyFile::plane),
                    list(json, "coefficientFiles", each -> resolve(folder, each)),
                    objects(
                            json,
                            "horizon",
                            each -> new HorizonPoint(
                                    required(each, "azimuth").getAsDouble(),
                                    required(each, "altitude").getAsDouble())),
                    objects(json, "edits", StudyFile::edit),
                    new Settings(map(json, "settings")));
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | DateTimeException e) {
            String cause = String.valueOf(e.getMessage())
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("^[\\w.]+Exception: ", "")
                    .replaceFirst("(Nesting limit \\d+ reached).*", "$1");
            throw new InputException(
                    file + ": The study is damaged: " + cause + ". Mend it in a text editor, or go back to a copy.", e);
        }
    }

    /** Saves a study all at once, or throws {@link InputException} and leaves the file as it was. */
    public static void write(Study study, Path file) {
        guard(study, file);
        Path folder = folder(file);
        int version = study.planes().stream().allMatch(StudyPlane::isPlain) ? 1 : VERSION;
        JsonObject json = object("format", FORMAT, "version", version, "name", study.name(), "notes", study.notes());
        json.add(
                "sources",
                array(study.sources(), each -> object("path", relative(folder, each.path()), "sha256", each.sha256())));
        json.add("reading", object(study.reading().values()));
        json.add("planes", array(study.planes(), StudyFile::json));
        json.add(
                "coefficientFiles",
                strings(study.coefficientFiles().stream()
                        .map(path -> relative(folder, path))
                        .toList()));
        json.add(
                "horizon",
                array(study.horizon(), each -> object("azimuth", each.azimuthDeg(), "altitude", each.altitudeDeg())));
        json.add("edits", array(study.edits(), StudyFile::json));
        json.add("settings", object(study.settings().values()));
        String text = new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > LARGEST_BYTES) {
            throw InputException.in(
                    file, "The study would be larger than 8 MiB.", "Keep fewer edits or points of the horizon.");
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** Neither a data file nor the study of a newer version is ever written over. */
    private static void guard(Study study, Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        JsonObject old;
        try {
            for (SourceFile source : study.sources()) {
                if (Files.exists(source.path()) && Files.isSameFile(source.path(), file)) {
                    throw InputException.in(
                            file, "It is one of the study's data files.", "Save the study under another name.");
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    file + ": It cannot be examined (" + e.getMessage() + "). Choose another place.", e);
        }
        try {
            old = parse(file);
        } catch (InputException | JsonParseException e) {
            return;
        }
        refuseNewer(file, old);
    }

    private static JsonObject parse(Path file) {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw InputException.in(
                        file, "It is larger than the 8 MiB that a study may have.", "If it holds data, import it.");
            }
            String text = Files.readString(file).replace("\ufeff", "").strip();
            JsonObject json =
                    text.startsWith("{") ? JsonParser.parseString(text).getAsJsonObject() : new JsonObject();
            if (!String.valueOf(json.get("format")).equals('"' + FORMAT + '"')) {
                throw InputException.in(file, "It is not a Heliotilt study.", "Import data files to make one.");
            }
            return json;
        } catch (CharacterCodingException e) {
            throw new InputException(file + ": It is not UTF-8 text, as a study is. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new InputException(file + ": It cannot be read (" + e.getMessage() + "). Check its permissions.", e);
        }
    }

    private static void refuseNewer(Path file, JsonObject json) {
        String version = String.valueOf(json.get("version"));
        if (!version.matches("[1-" + VERSION + "]")) {
            throw InputException.in(
                    file,
                    "The study is of version " + version + ", and this Heliotilt knows only versions up to " + VERSION
                            + ".",
                    "Open it with a newer Heliotilt. The file is left as it is.");
        }
    }

    private static StudyPlane plane(JsonObject json) {
        for (String key : json.keySet()) {
            if (!PLANE_KEYS.contains(key)) {
                throw new IllegalArgumentException("a plane has no entry '" + key + "'");
            }
        }
        if (json.has("mount") && (json.has("tilt") || json.has("azimuth"))) {
            throw new IllegalArgumentException("a plane has either a mount or a tilt and an azimuth: " + json);
        }
        return new StudyPlane(
                text(json, "column"),
                json.has("mount")
                        ? StudyPlane.parse(":" + text(json, "mount")).mount()
                        : new Mount.Fixed(new Plane(
                                required(json, "tilt").getAsDouble(),
                                required(json, "azimuth").getAsDouble())),
                json.has("sensor") ? SensorKind.parse(text(json, "sensor")) : SensorKind.PYRANOMETER,
                text(json, "albedo"),
                json.has("angularLoss") ? required(json, "angularLoss").getAsDouble() : 0);
    }

    private static JsonObject json(StudyPlane plane) {
        JsonObject json = plane.moves()
                ? object("column", plane.column(), "mount", plane.angles())
                : object(
                        "column",
                        plane.column(),
                        "tilt",
                        plane.plane().tiltDeg(),
                        "azimuth",
                        plane.plane().azimuthDeg());
        if (plane.sensor() != SensorKind.PYRANOMETER) {
            json.addProperty("sensor", plane.sensor().id());
        }
        if (!plane.albedo().isEmpty()) {
            json.addProperty("albedo", plane.albedo());
        }
        if (plane.angularLoss() != 0) {
            json.addProperty("angularLoss", plane.angularLoss());
        }
        return json;
    }

    private static Edit edit(JsonObject json) {
        return new Edit(
                required(json, "kind").getAsString(),
                list(json, "columns", JsonElement::getAsString),
                OffsetDateTime.parse(required(json, "from").getAsString()),
                OffsetDateTime.parse(required(json, "to").getAsString()),
                map(json, "arguments"),
                text(json, "who"),
                Instant.parse(required(json, "when").getAsString()),
                text(json, "why"));
    }

    private static JsonObject json(Edit edit) {
        return object(
                "kind",
                edit.kind(),
                "columns",
                strings(edit.columns()),
                "from",
                edit.from(),
                "to",
                edit.to(),
                "arguments",
                object(edit.arguments()),
                "who",
                edit.who(),
                "when",
                edit.when(),
                "why",
                edit.why());
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().normalize().getParent();
    }

    private static Path resolve(Path folder, JsonElement path) {
        return folder.resolve(path.getAsString()).normalize();
    }

    /** With forward slashes on every system; absolute only for a file on another drive. */
    private static String relative(Path folder, Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        Path written = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return written.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    private static JsonElement required(JsonObject json, String key) {
        if (!json.has(key) || !json.get(key).isJsonPrimitive()) {
            throw new IllegalArgumentException("'" + key + "' needs a value in " + json);
        }
        return json.get(key);
    }

    private static String text(JsonObject json, String key) {
        return json.has(key) ? required(json, key).getAsString() : "";
    }

    private static Map<String, String> map(JsonObject json, String key) {
        JsonObject entries = json.has(key) ? json.get(key).getAsJsonObject() : new JsonObject();
        return entries.keySet().stream().collect(Collectors.toMap(name -> name, name -> text(entries, name)));
    }

    private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> item) {
        return json.has(key)
                ? json.get(key).getAsJsonArray().asList().stream().map(item).toList()
                : List.of();
    }

    private static <T> List<T> objects(JsonObject json, String key, Function<JsonObject, T> item) {
        return list(json, key, each -> item.apply(each.getAsJsonObject()));
    }

    private static JsonObject object(Map<String, String> entries) {
        JsonObject json = new JsonObject();
        entries.forEach(json::addProperty);
        return json;
    }

    private static JsonObject object(Object... keysAndValues) {
        JsonObject json = new JsonObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            String key = keysAndValues[i].toString();
            switch (keysAndValues[i + 1]) {
                case Number number -> json.addProperty(key, number);
                case JsonElement element -> json.add(key, element);
                case Object other -> json.addProperty(key, other.toString());
            }
        }
        return json;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> item) {
        JsonArray json = new JsonArray();
        items.forEach(each -> json.add(item.apply(each)));
        return json;
    }

    private static JsonArray strings(List<String> items) {
        return array(items, com.google.gson.JsonPrimitive::new);
    }
}
