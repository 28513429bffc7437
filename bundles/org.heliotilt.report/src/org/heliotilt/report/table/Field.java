package org.heliotilt.report.table;

/**
 * A column of a table.
 *
 * @param id its name in CSV and JSON, which scripts rely on
 * @param title its heading for people
 * @param unit empty for none
 * @param decimals how many a person is shown; CSV, JSON and xlsx keep more
 */
public record Field(String id, String title, String unit, Type type, int decimals) {
    /** What the cells hold. A missing value is null, or NaN in a number. */
    public enum Type {
        /** A String, or a {@link Named}. */
        TEXT,
        /** A Number. */
        NUMBER,
        /** An Integer or a Long. */
        COUNT,
        /** An OffsetDateTime. */
        TIME
    }

    public static Field text(String id, String title) {
        return new Field(id, title, "", Type.TEXT, 0);
    }

    public static Field number(String id, String title, String unit, int decimals) {
        return new Field(id, title, unit, Type.NUMBER, decimals);
    }

    public static Field count(String id, String title) {
        return new Field(id, title, "", Type.COUNT, 0);
    }

    public static Field time(String id, String title) {
        return new Field(id, title, "", Type.TIME, 0);
    }

    /** Whether the cells are numbers, which stand flush right. */
    public boolean isNumeric() {
        return type == Type.NUMBER || type == Type.COUNT;
    }

    /** The title with the unit in brackets. */
    public String heading() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }
}
