package org.heliotilt.io.perez;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.setting.Settings;

/** Writes the text of a coefficient file. Every number is written so that it reads back exactly. */
final class PerezPrinter {
    private static final int CELL_WIDTH = 9;

    private PerezPrinter() {}

    static String print(PerezFile file, Path folder) {
        StringBuilder text = new StringBuilder(PerezParser.MARK + " " + FitText.VERSION + "\n");
        entry(text, "form", file.coefficients().form().id());
        entry(text, "start", file.startName());
        file.studies().forEach(study -> entry(text, "study", relative(folder, study)));
        table(text, PerezParser.COEFFICIENTS, file.coefficients());
        table(text, PerezParser.START, file.start());
        entries(text, FitText.SETTINGS, file.settings());
        entries(text, FitText.FIT, file.provenance());
        return text.toString();
    }

    private static void table(StringBuilder text, String section, PerezCoefficients values) {
        text.append('\n').append(section).append("\n# ");
        PerezCoefficients.NAMES.forEach(name -> cell(text, name));
        int decimals = Math.max(
                3,
                Arrays.stream(values.toArray())
                        .mapToInt(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().scale())
                        .max()
                        .orElse(0));
        for (int row = 0; row < values.form().rows(); row++) {
            text.append(String.format(Locale.ROOT, "\n%2d", row + 1));
            for (int column = 0; column < PerezCoefficients.NAMES.size(); column++) {
                cell(
                        text,
                        BigDecimal.valueOf(values.get(row, column))
                                .setScale(decimals)
                                .toPlainString());
            }
        }
        text.append('\n');
    }

    private static void cell(StringBuilder text, String cell) {
        text.append(" ".repeat(1 + Math.max(0, CELL_WIDTH - cell.length()))).append(cell);
    }

    static void entries(StringBuilder text, String section, Settings settings) {
        if (!settings.values().isEmpty()) {
            text.append('\n').append(section).append('\n');
            settings.values().forEach((name, value) -> entry(text, name, value));
        }
    }

    static void entry(StringBuilder text, String name, String value) {
        text.append(name).append(" = ").append(value.replaceAll("\\R", " ")).append('\n');
    }

    static String relative(Path folder, Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        Path written = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return written.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
