package org.heliotilt.core.series;

/** One sensor's values, a value per record. */
public final class Column {
    private final String name;
    private final String header;
    private final Quantity quantity;
    private final String unit;
    private final double[] values;

    /**
     * Wraps the array without copying it, so the caller must not change it afterwards.
     *
     * @param header the column's name in its file
     * @param values in the unit of the quantity; NaN where missing
     */
    public Column(String header, Quantity quantity, double[] values) {
        this(header, quantity, quantity.unit(), values);
    }

    private Column(String header, Quantity quantity, String unit, double[] values) {
        this.unit = unit;
        this.name = quantity.repeats() ? header : quantity.id();
        this.header = header;
        this.quantity = quantity;
        this.values = values;
    }

    /** The name in output: the quantity's id, such as {@code ghi}, or the header where the quantity repeats. */
    public String name() {
        return name;
    }

    /** The column's name in its file. */
    public String header() {
        return header;
    }

    /** What it measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** The unit of the values: the quantity's, or for {@link Quantity#OTHER} the file's own. Empty if there is none. */
    public String unit() {
        return unit;
    }

    /** A column of no known quantity, in the unit that its file spells so. The array is not copied. */
    public static Column other(String header, String unit, double[] values) {
        return new Column(header, Quantity.OTHER, unit, values);
    }

    /** The number of records. */
    public int size() {
        return values.length;
    }

    /** One record's value, NaN where missing. */
    public double get(int record) {
        return values[record];
    }

    /** A copy of all values. */
    public double[] toArray() {
        return values.clone();
    }

    /** The same values as another quantity. */
    public Column as(Quantity other) {
        return new Column(header, other, values);
    }

    /** The same sensor with other values, which are not copied. */
    public Column withValues(double[] other) {
        return new Column(header, quantity, unit, other);
    }
}
