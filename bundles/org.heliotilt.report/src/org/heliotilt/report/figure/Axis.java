package org.heliotilt.report.figure;

import java.time.ZoneOffset;
import java.util.List;

/**
 * An axis of a figure.
 *
 * @param unit empty for none
 * @param min NaN to fit the data
 * @param max NaN to fit the data
 * @param categories the names at 0, 1, 2 and so on
 * @param offset the clock of a time axis
 */
public record Axis(
        Scale scale, String label, String unit, double min, double max, List<String> categories, ZoneOffset offset) {
    /** What the coordinates along an axis mean. */
    public enum Scale {
        NUMBER,
        /** Milliseconds since 1970-01-01T00:00Z. */
        TIME,
        /** The index of a category. On a y axis the first stands at the top. */
        CATEGORY,
        /** Numbers without ticks or grid, for a figure that draws its own, such as a polar map. */
        HIDDEN
    }

    public Axis {
        categories = List.copyOf(categories);
    }

    public static Axis number(String label, String unit) {
        return new Axis(Scale.NUMBER, label, unit, Double.NaN, Double.NaN, List.of(), ZoneOffset.UTC);
    }

    public static Axis time(ZoneOffset offset) {
        String clock = offset.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + offset;
        return new Axis(Scale.TIME, "Time", clock, Double.NaN, Double.NaN, List.of(), offset);
    }

    public static Axis categories(String label, List<String> names) {
        return new Axis(Scale.CATEGORY, label, "", -0.5, names.size() - 0.5, names, ZoneOffset.UTC);
    }

    public static Axis hidden(double min, double max) {
        return new Axis(Scale.HIDDEN, "", "", min, max, List.of(), ZoneOffset.UTC);
    }

    /** The same axis over a fixed range; NaN leaves that end to the data. */
    public Axis over(double from, double to) {
        return new Axis(scale, label, unit, from, to, categories, offset);
    }

    /** The label with the unit in brackets. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
