package org.heliotilt.core.diffuse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable table of Perez coefficients: a row for each bin or control point, in the columns of {@link #NAMES}. */
public final class PerezCoefficients {
    /** The columns: three for the circumsolar factor F1, then three for the horizon factor F2. */
    public static final List<String> NAMES = List.of("f11", "f12", "f13", "f21", "f22", "f23");

    private static final int COLUMNS = 6;

    private final PerezForm form;
    private final double[] values;

    /** Takes all values row by row, and copies them. */
    public PerezCoefficients(PerezForm form, double... values) {
        if (values.length != form.rows() * COLUMNS) {
            throw new IllegalArgumentException("A Perez set of the form '" + form.id() + "' has " + form.rows()
                    + " rows of 6 values, but " + values.length + " values were given");
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Every Perez coefficient must be a finite number");
        }
        this.form = form;
        this.values = values.clone();
    }

    /** Bins or spline. */
    public PerezForm form() {
        return form;
    }

    /** One coefficient; rows and columns count from 0. */
    public double get(int row, int column) {
        return values[index(row, column)];
    }

    /** The same table with one coefficient changed. */
    public PerezCoefficients with(int row, int column, double value) {
        double[] changed = toArray();
        changed[index(row, column)] = value;
        return new PerezCoefficients(form, changed);
    }

    /** A copy of all values, row by row. */
    public double[] toArray() {
        return values.clone();
    }

    /** One column's value between the rows. */
    public double at(PerezForm.Blend blend, int column) {
        int first = index(blend.firstRow(), column);
        return blend.first() * values[first]
                + blend.second() * values[first + COLUMNS]
                + blend.third() * values[first + 2 * COLUMNS];
    }

    private static int index(int row, int column) {
        return row * COLUMNS + Objects.checkIndex(column, COLUMNS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PerezCoefficients that && form == that.form && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return form.id() + Arrays.toString(values);
    }
}
