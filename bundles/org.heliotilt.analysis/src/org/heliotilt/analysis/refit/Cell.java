package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/** A place in a table of coefficients; both count from 0. */
public record Cell(int row, int column) {
    /** The number of coefficients in a row. */
    public static final int COLUMNS = PerezCoefficients.NAMES.size();

    private static final Pattern PATTERN = Pattern.compile("(\\d{1,2})?:?(f[12][123])?");

    /** The cells that {@code 8:f12}, a row such as {@code 8} or a column such as {@code f12} stands for; none for other text. */
    static List<Cell> parse(String text, PerezForm form) {
        Matcher parts = PATTERN.matcher(text);
        if (!parts.matches() || parts.group(1) == null && parts.group(2) == null) {
            return List.of();
        }
        return IntStream.range(0, form.rows() * COLUMNS)
                .mapToObj(index -> new Cell(index / COLUMNS, index % COLUMNS))
                .filter(cell -> parts.group(1) == null || Integer.parseInt(parts.group(1)) == cell.row + 1)
                .filter(cell ->
                        parts.group(2) == null || parts.group(2).equals(PerezCoefficients.NAMES.get(cell.column)))
                .toList();
    }

    /** Its place among all values, row by row. */
    int index() {
        return row * COLUMNS + column;
    }

    /** As a person writes it, such as {@code 8:f12}. */
    public String id() {
        return row + 1 + ":" + PerezCoefficients.NAMES.get(column);
    }
}
