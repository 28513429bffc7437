package org.heliotilt.io.perez;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;

/** The lines of a saved fit, by section. */
final class FitText {
    static final int VERSION = 1;
    static final String SETTINGS = "[settings]";
    static final String FIT = "[fit]";
    static final String HEAD = "";

    private static final int LARGEST_BYTES = 1 << 20;

    record Line(int number, String text) {}

    private final Path file;
    private final String mark;
    private final List<Line> lines = new ArrayList<>();
    private final boolean endsInLineBreak;

    /** A section's first line is its heading. */
    private final Map<String, List<Line>> sections = new HashMap<>();

    FitText(Path file, String mark, String extension) {
        this.file = file;
        this.mark = mark;
        String text = text(file, extension);
        endsInLineBreak = text.endsWith("\n") || text.endsWith("\r");
        List<String> all = text.lines().map(String::strip).toList();
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isEmpty() && !all.get(i).startsWith("#")) {
                lines.add(new Line(i + 1, all.get(i)));
            }
        }
    }

    private static String text(Path file, String extension) {
        if (!Files.isRegularFile(file)) {
            throw InputException.in(file, "There is no such coefficient file.", "Check its name and folder.");
        }
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw InputException.in(
                        file, "It is too large to be a coefficient file.", "Choose a *" + extension + " file.");
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException e) {
            throw new InputException(file + ": It cannot be read (" + e.getMessage() + "). Check its permissions.", e);
        }
    }

    void refuseOtherVersion() {
        if (isMarked() && !lines.getFirst().text().matches(mark + "\\s+" + VERSION)) {
            throw fault(
                    lines.getFirst(),
                    "'%s' is not version " + VERSION + ", the only one that this Heliotilt knows.",
                    "Open it with a newer Heliotilt. The file is left as it is.");
        }
    }

    private boolean isMarked() {
        return !lines.isEmpty() && lines.getFirst().text().startsWith(mark);
    }

    /** Checks the first line, and divides the rest among these sections. */
    void split(List<String> known) {
        if (!isMarked()) {
            throw InputException.at(
                    file,
                    lines.isEmpty() ? 1 : lines.getFirst().number(),
                    "It is not a Heliotilt coefficient file.",
                    "Such a file begins with '" + mark + " " + VERSION + "'.");
        }
        refuseOtherVersion();
        List<Line> current = new ArrayList<>();
        sections.put(HEAD, current);
        for (Line line : lines) {
            if (line.text().startsWith("[")) {
                current = new ArrayList<>();
                if (!known.contains(line.text()) || sections.put(line.text(), current) != null) {
                    throw fault(
                            line,
                            "The section '%s' is unknown or comes twice.",
                            "A file has each of " + String.join(", ", known) + " at most once.");
                }
            }
            current.add(line);
        }
    }

    List<Line> body(String section) {
        return sections.getOrDefault(section, List.of()).stream().skip(1).toList();
    }

    Settings settings(String section) {
        Map<String, String> values = new HashMap<>();
        for (Line line : body(section)) {
            String[] entry = entry(line);
            if (values.put(entry[0], entry[1]) != null) {
                throw fault(line, "'%s' repeats an entry.", "Remove one of the two.");
            }
        }
        return new Settings(values);
    }

    String[] entry(Line line) {
        String[] entry = line.text().split("\\s*=\\s*", 2);
        if (entry.length < 2 || entry[0].isEmpty()) {
            throw fault(line, "'%s' is not an entry.", "Write NAME = VALUE.");
        }
        return entry;
    }

    Path path(Line line, String text) {
        try {
            return file.toAbsolutePath().resolveSibling(text).normalize();
        } catch (InvalidPathException e) {
            throw fault(line, "'%s' holds no usable path.", "Give the study's path from this file's folder.");
        }
    }

    /** The line's text takes the place of {@code %s} in the problem. */
    InputException fault(Line line, String problem, String remedy) {
        String shown = line.text().replaceAll("\\s+", " ");
        return InputException.at(
                file,
                line.number(),
                problem.replace("%s", shown.length() > 80 ? shown.substring(0, 80) + "..." : shown),
                remedy);
    }

    boolean has(String section) {
        return sections.containsKey(section);
    }

    /** The last line of a section, or of the file if it has no such section. */
    Line last(String section) {
        return sections.getOrDefault(section, lines).getLast();
    }

    /** Refuses a section of numbers within which the file ends. */
    void requireWhole(String section) {
        if (has(section) && last(section) == lines.getLast() && !endsInLineBreak) {
            throw fault(
                    last(section),
                    "The file ends within '%s', so its last number may be cut short.",
                    "Check the number, and end the line with a line break.");
        }
    }

    /** Throws {@link InputException} if saving under this name could destroy a file of another kind or version. */
    static void checkTarget(Path file, String mark, String extension) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw InputException.in(
                    file, "This is no name for a coefficient file.", "Let it end in " + extension + ".");
        }
        if (Files.isRegularFile(file)) {
            new FitText(file, mark, extension).refuseOtherVersion();
        }
    }
}
