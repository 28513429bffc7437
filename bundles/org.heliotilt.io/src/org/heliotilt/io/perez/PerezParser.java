package org.heliotilt.io.perez;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.perez.FitText.Line;

/** Reads the text of one coefficient file. */
final class PerezParser {
    static final String MARK = "heliotilt-perez";
    static final String COEFFICIENTS = "[coefficients]";
    static final String START = "[start]";

    private static final int COLUMNS = PerezCoefficients.NAMES.size();

    private final FitText text;

    PerezParser(Path file) {
        text = new FitText(file, MARK, PerezFile.EXTENSION);
    }

    PerezFile parse() {
        text.split(List.of(COEFFICIENTS, START, FitText.SETTINGS, FitText.FIT));
        PerezForm form = PerezForm.BINS;
        String startName = "start";
        List<Path> studies = new ArrayList<>();
        for (Line line : text.body(FitText.HEAD)) {
            String[] entry = text.entry(line);
            switch (entry[0]) {
                case "form" -> form = form(line, entry[1]);
                case "start" -> startName = entry[1];
                case "study" -> studies.add(text.path(line, entry[1]));
                default -> throw text.fault(line, "'%s' is not known.", "The entries here are form, start and study.");
            }
        }
        PerezCoefficients coefficients = table(COEFFICIENTS, form);
        return new PerezFile(
                coefficients,
                startName,
                text.has(START) ? table(START, form) : coefficients,
                studies,
                text.settings(FitText.SETTINGS),
                text.settings(FitText.FIT));
    }

    private PerezCoefficients table(String section, PerezForm form) {
        List<Line> rows = text.body(section);
        double[] values = new double[form.rows() * COLUMNS];
        for (int row = 0; row < rows.size(); row++) {
            Line line = rows.get(row);
            String[] cells = line.text().split("\\s+");
            if (row >= form.rows()) {
                throw text.fault(
                        line, "'%s' is a row too many.", "The form '" + form.id() + "' has " + form.rows() + ".");
            }
            if (cells.length != COLUMNS + 1 || !cells[0].equals(String.valueOf(row + 1))) {
                throw text.fault(
                        line,
                        "'%s' is not row " + (row + 1) + ".",
                        "Write the row's number and then f11, f12, f13, f21, f22 and f23, parted by blanks.");
            }
            for (int column = 0; column < COLUMNS; column++) {
                OptionalDouble value = PerezFile.parseCoefficient(cells[column + 1]);
                if (value.isEmpty()) {
                    throw text.fault(
                            new Line(line.number(), cells[column + 1]),
                            PerezCoefficients.NAMES.get(column) + " is '%s', which is not a number.",
                            "Write one with a decimal point, such as -0.062.");
                }
                values[row * COLUMNS + column] = value.getAsDouble();
            }
        }
        if (rows.size() < form.rows()) {
            throw text.fault(
                    text.last(section),
                    section + " has " + rows.size() + " of its " + form.rows() + " rows.",
                    "Add the others, or go back to a copy.");
        }
        text.requireWhole(section);
        return new PerezCoefficients(form, values);
    }

    private PerezForm form(Line line, String id) {
        return Arrays.stream(PerezForm.values())
                .filter(form -> form.id().equals(id))
                .findFirst()
                .orElseThrow(() -> text.fault(line, "'%s' is not known.", "The form is bins or spline."));
    }
}
