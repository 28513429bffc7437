package org.heliotilt.io.horizon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.io.source.FileSource;

/**
 * A horizon as a file gives it: pairs of azimuth and altitude after any lines of text, as in CSV, PVGIS and
 * {@code *.hor} files.
 *
 * @param points in the file's order, with compass bearings
 * @param origin a phrase that names the file and how its azimuths were read
 */
public record HorizonFile(List<HorizonPoint> points, Convention convention, String origin) {
    private static final int MOST_LINES = 100_000;
    private static final int MOST_BYTES = 4 << 20;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("(?i)(?!null|none|missing)\\W*\\p{L}{4,}\\W*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern PVGIS_JSON =
            Pattern.compile("\"A\"\\s*:\\s*([-\\d.]+)\\s*,\\s*\"H_hor\"\\s*:\\s*([-\\d.]+)");

    /** From where, and which way, a file counts its azimuths. */
    public enum Convention {
        COMPASS("north 0, east 90"),
        SOUTH("south 0, east -90"),
        /** Counted from the equator at a southern site. */
        NORTH("north 0, east -90");

        private final String description;

        Convention(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        double bearing(double azimuthDeg) {
            double bearing =
                    switch (this) {
                        case COMPASS -> azimuthDeg;
                        case SOUTH -> azimuthDeg + 180;
                        case NORTH -> 0 - azimuthDeg;
                    };
            return bearing < 0 ? bearing + 360 : bearing > 360 ? bearing - 360 : bearing;
        }
    }

    private record Pair(int line, double azimuth, double altitude) {}

    /** Reads a file. Without a convention, PVGIS files, {@code *.hor} files and those with negative azimuths count from south. */
    public static HorizonFile read(Path file, Optional<Convention> given) {
        List<String> lines = lines(file);
        List<Pair> json = pairsOfJson(lines);
        List<Pair> pairs = json.isEmpty() ? pairsOfTable(file, lines) : json;
        if (pairs.size() < 2) {
            throw InputException.in(
                    file,
                    "It holds no horizon.",
                    "Give at least two lines, each with an azimuth and an altitude in degrees.");
        }
        Convention convention = given.orElseGet(() -> guess(file, lines, pairs));
        List<HorizonPoint> points = new ArrayList<>();
        for (Pair pair : pairs) {
            if (Math.abs(pair.azimuth()) > 360 || Math.abs(pair.altitude()) > 90) {
                throw InputException.at(
                        file,
                        pair.line(),
                        "There is no azimuth " + pair.azimuth() + " with the altitude " + pair.altitude() + ".",
                        "Write the azimuth first, up to 360 degrees, and then the altitude, up to 90.");
            }
            points.add(new HorizonPoint(convention.bearing(pair.azimuth()), pair.altitude()));
        }
        return new HorizonFile(
                List.copyOf(points),
                convention,
                file.getFileName() + ", azimuths " + (given.isPresent() ? "read" : "assumed") + " as "
                        + convention.description());
    }

    private static Convention guess(Path file, List<String> lines, List<Pair> pairs) {
        boolean usuallySouth = file.toString().toLowerCase(Locale.ROOT).endsWith(".hor")
                || lines.stream().anyMatch(line -> line.contains("H_hor"));
        boolean negative = pairs.stream().anyMatch(pair -> pair.azimuth() < 0);
        return (negative || usuallySouth) && pairs.stream().allMatch(pair -> pair.azimuth() <= 180)
                ? Convention.SOUTH
                : Convention.COMPASS;
    }

    private static List<String> lines(Path file) {
        if (!Files.isRegularFile(file)) {
            throw InputException.in(file, "There is no such horizon file.", "Check its name.");
        }
        try (InputStream in = new FileSource(file, ReadOptions.NONE, position -> {}).utf8()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            List<String> lines = new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .limit(MOST_LINES + 1)
                    .toList();
            if (bytes.length > MOST_BYTES || lines.size() > MOST_LINES) {
                throw InputException.in(
                        file,
                        "It is too long for a horizon.",
                        "Give a file of at most 4 MiB and " + MOST_LINES + " lines.");
            }
            return lines;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file + ": It cannot be read (" + e.getMessage() + "). Check the file and its permissions.", e);
        }
    }

    private static List<Pair> pairsOfJson(List<String> lines) {
        List<Pair> pairs = new ArrayList<>();
        for (Matcher found = PVGIS_JSON.matcher(String.join(" ", lines));
                found.find() && isNumber(found.group(1)) && isNumber(found.group(2)); ) {
            pairs.add(new Pair(1, Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))));
        }
        return pairs;
    }

    private static List<Pair> pairsOfTable(Path file, List<String> lines) {
        List<Pair> pairs = new ArrayList<>();
        int[] columns = {0, 1};
        int interruption = 0;
        int halfPair = 0;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.isEmpty()) {
                continue;
            }
            List<String> cells = cells(line);
            boolean whole = numbers(cells, columns) == 2;
            boolean broken = !whole && !pairs.isEmpty() && isNumber(cells.getFirst());
            if (whole && halfPair > 0 && delimiter(lines.get(halfPair - 1)).equals(delimiter(line))) {
                // A damaged first point must not pass for a title.
                interruption = halfPair;
            }
            halfPair = pairs.isEmpty() && isHalfPair(line, columns) ? number : 0;
            if (broken || whole && interruption > 0) {
                throw notAPair(file, lines, interruption > 0 ? interruption : number);
            }
            if (whole) {
                pairs.add(new Pair(
                        number, Double.parseDouble(cells.get(columns[0])), Double.parseDouble(cells.get(columns[1]))));
            } else if (pairs.isEmpty()) {
                columns = columns(line);
            } else if (interruption == 0 && !isComment(line, cells)) {
                interruption = number;
            }
        }
        return pairs;
    }

    private static InputException notAPair(Path file, List<String> lines, int at) {
        return InputException.at(
                file,
                at,
                "'" + lines.get(at - 1).strip() + "' is no pair of azimuth and altitude.",
                "Mend or remove the line.");
    }

    private static boolean isHalfPair(String line, int[] columns) {
        List<String> cells = cells(line);
        boolean title = delimiter(line).equals(" ")
                && cells.stream().anyMatch(cell -> WORD.matcher(cell).matches());
        return !line.startsWith("#") && !title && numbers(cells, columns) == 1;
    }

    /** Words among the points are a comment, unless they stand beside one number as a damaged point would. */
    private static boolean isComment(String line, List<String> cells) {
        return line.startsWith("#")
                || cells.stream().anyMatch(cell -> WORD.matcher(cell).matches())
                        && (cells.stream().noneMatch(HorizonFile::isNumber)
                                || delimiter(line).equals(" ") && cells.size() > 2 && !isNumber(cells.getFirst()));
    }

    /** How many of the two columns hold a number. */
    private static long numbers(List<String> cells, int[] columns) {
        return Arrays.stream(columns)
                .filter(column -> column < cells.size() && isNumber(cells.get(column)))
                .count();
    }

    private static String delimiter(String line) {
        return Stream.of(";", "\t", ",").filter(line::contains).findFirst().orElse(" ");
    }

    /** Where a header puts azimuth and altitude; the first two columns if it does not name both. */
    private static int[] columns(String header) {
        List<String> names = List.of(
                header.toLowerCase(Locale.ROOT).replaceAll("\\([^)]*\\)", "").split("[,;]|\t+", -1));
        // SunEye gives a compass heading, and beside it an azimuth that counts from the equator.
        int[] found = Stream.of(
                        names.stream().anyMatch(name -> name.contains("compass")) ? ".*compass.*" : ".*azim.*",
                        ".*(alt|elev|height).*")
                .mapToInt(word -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).matches(word))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        return found[0] < 0 || found[1] < 0 || found[0] == found[1] ? new int[] {0, 1} : found;
    }

    /** A comma is a decimal mark where semicolons, or blanks alone, divide the cells. */
    private static List<String> cells(String line) {
        // Quotes around a whole line are a spreadsheet's; those around a cell keep its decimal comma.
        String plain = (QUOTED.matcher(line).matches()
                        ? line
                        : QUOTED.matcher(line)
                                .replaceAll(cell ->
                                        Matcher.quoteReplacement(cell.group().replace(',', '.'))))
                .replaceAll("\"|\\s?[\u00b0\u00ba]", "")
                .replace('\u2212', '-');
        boolean commaDivides = !plain.contains(";") && (plain.matches(".*(,\\s|\\s,).*") || !plain.matches(".*\\s.*"));
        String[] cells = commaDivides
                ? plain.split("\\s*,\\s*", -1)
                : plain.replace(',', '.').split("\\s*;\\s*|\\s+", -1);
        return List.of(cells);
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }
}
