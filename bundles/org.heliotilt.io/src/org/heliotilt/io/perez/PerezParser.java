package org.heliotilt.io.perez;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.setting.Settings;

/** Reads the text of one coefficient file. */
final class PerezParser {
    static final String MARK = "heliotilt-perez";
    static final int VERSION = 1;
    static final String COEFFICIENTS = "[coefficients]";
    static final String START = "[start]";
    static final String SETTINGS = "[settings]";
    static final String FIT = "[fit]";

    private static final String HEAD = "";
    private static final List<String> SECTIONS = List.of(COEFFICIENTS, START, SETTINGS, FIT);
    private static final int LARGEST_BYTES = 1 << 20;
    private static final int COLUMNS = PerezCoefficients.NAMES.size();

    private record Line(int number, String text) {}

    private final Path file;
    private final List<Line> lines = new ArrayList<>();
    private final boolean endsInLineBreak;

    /** A section's first line is its heading. */
    private final Map<String, List<Line>> sections = new HashMap<>();

    PerezParser(Path file) {
        this.file = file;
        String text = text(file);
        endsInLineBreak = text.endsWith("\n") || text.endsWith("\r");
        List<String> all = text.lines().map(String::strip).toList();
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isEmpty() && !all.get(i).startsWith("#")) {
                lines.add(new Line(i + 1, all.get(i)));
            }
        }
    }

    private static String text(Path file) {
        if (!Files.isRegularFile(file)) {
            throw InputException.in(file, "There is no such coefficient file.", "Check its name and folder.");
        }
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw InputException.in(file, "It is too large to be a coefficient file.", "Choose a *.perez file.");
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException e) {
            throw new InputException(file + ": It cannot be read (" + e.getMessage() + "). Check its permissions.", e);
        }
    }

    void refuseOtherVersion() {
        if (isMarked() && !lines.getFirst().text().matches(MARK + "\\s+" + VERSION)) {
            throw fault(
                    lines.getFirst(),
                    "'%s' is not version " + VERSION + ", the only one that this Heliotilt knows.",
                    "Open it with a newer Heliotilt. The file is left as it is.");
        }
    }

    private boolean isMarked() {
        return !lines.isEmpty() && lines.getFirst().text().startsWith(MARK);
    }

    PerezFile parse() {
        if (!isMarked()) {
            throw InputException.at(
                    file,
                    lines.isEmpty() ? 1 : lines.getFirst().number(),
                    "It is not a Heliotilt coefficient file.",
                    "Such a file begins with '" + MARK + " " + VERSION + "'.");
        }
        refuseOtherVersion();
        split();
        PerezForm form = PerezForm.BINS;
        String startName = "start";
        List<Path> studies = new ArrayList<>();
        for (Line line : body(HEAD)) {
            String[] entry = entry(line);
            switch (entry[0]) {
                case "form" -> form = form(line, entry[1]);
                case "start" -> startName = entry[1];
                case "study" -> studies.add(path(line, entry[1]));
                default -> throw fault(line, "'%s' is not known.", "The entries here are form, start and study.");
            }
        }
        PerezCoefficients coefficients = table(COEFFICIENTS, form);
        return new PerezFile(
                coefficients,
                startName,
                sections.containsKey(START) ? table(START, form) : coefficients,
                studies,
                settings(SETTINGS),
                settings(FIT));
    }

    private void split() {
        List<Line> current = new ArrayList<>();
        sections.put(HEAD, current);
        for (Line line : lines) {
            if (line.text().startsWith("[")) {
                current = new ArrayList<>();
                if (!SECTIONS.contains(line.text()) || sections.put(line.text(), current) != null) {
                    throw fault(
                            line,
                            "The section '%s' is unknown or comes twice.",
                            "A file has each of " + String.join(", ", SECTIONS) + " at most once.");
                }
            }
            current.add(line);
        }
    }

    private List<Line> body(String section) {
        return sections.getOrDefault(section, List.of()).stream().skip(1).toList();
    }

    private PerezCoefficients table(String section, PerezForm form) {
        List<Line> rows = body(section);
        double[] values = new double[form.rows() * COLUMNS];
        for (int row = 0; row < rows.size(); row++) {
            Line line = rows.get(row);
            String[] cells = line.text().split("\\s+");
            if (row >= form.rows()) {
                throw fault(line, "'%s' is a row too many.", "The form '" + form.id() + "' has " + form.rows() + ".");
            }
            if (cells.length != COLUMNS + 1 || !cells[0].equals(String.valueOf(row + 1))) {
                throw fault(
                        line,
                        "'%s' is not row " + (row + 1) + ".",
                        "Write the row's number and then f11, f12, f13, f21, f22 and f23, parted by blanks.");
            }
            for (int column = 0; column < COLUMNS; column++) {
                OptionalDouble value = PerezFile.parseCoefficient(cells[column + 1]);
                if (value.isEmpty()) {
                    throw fault(
                            new Line(line.number(), cells[column + 1]),
                            PerezCoefficients.NAMES.get(column) + " is '%s', which is not a number.",
                            "Write one with a decimal point, such as -0.062.");
                }
                values[row * COLUMNS + column] = value.getAsDouble();
            }
        }
        Line last = sections.getOrDefault(section, lines).getLast();
        if (rows.size() < form.rows()) {
            throw InputException.at(
                    file,
                    last.number(),
                    section + " has " + rows.size() + " of its " + form.rows() + " rows.",
                    "Add the others, or go back to a copy.");
        }
        if (last == lines.getLast() && !endsInLineBreak) {
            throw fault(
                    last,
                    "The file ends within '%s', so its last number may be cut short.",
                    "Check the number, and end the line with a line break.");
        }
        return new PerezCoefficients(form, values);
    }

    private Settings settings(String section) {
        Map<String, String> values = new HashMap<>();
        for (Line line : body(section)) {
            String[] entry = entry(line);
            if (values.put(entry[0], entry[1]) != null) {
                throw fault(line, "'%s' repeats an entry.", "Remove one of the two.");
            }
        }
        return new Settings(values);
    }

    private String[] entry(Line line) {
        String[] entry = line.text().split("\\s*=\\s*", 2);
        if (entry.length < 2 || entry[0].isEmpty()) {
            throw fault(line, "'%s' is not an entry.", "Write NAME = VALUE.");
        }
        return entry;
    }

    private PerezForm form(Line line, String id) {
        return Arrays.stream(PerezForm.values())
                .filter(form -> form.id().equals(id))
                .findFirst()
                .orElseThrow(() -> fault(line, "'%s' is not known.", "The form is bins or spline."));
    }

    private Path path(Line line, String text) {
        try {
            return file.toAbsolutePath().resolveSibling(text).normalize();
        } catch (InvalidPathException e) {
            throw fault(line, "'%s' holds no usable path.", "Give the study's path from this file's folder.");
        }
    }

    /** The line's text takes the place of {@code %s} in the problem. */
    private InputException fault(Line line, String problem, String remedy) {
        String shown = line.text().replaceAll("\\s+", " ");
        return InputException.at(
                file,
                line.number(),
                problem.replace("%s", shown.length() > 80 ? shown.substring(0, 80) + "..." : shown),
                remedy);
    }
}
