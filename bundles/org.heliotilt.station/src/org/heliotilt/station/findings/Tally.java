package org.heliotilt.station.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Numbers gathered for a robust statistic, and how findings write them. */
final class Tally {
    private double[] values = new double[64];
    private int count;
    private boolean sorted;

    /** Adds a number unless it is missing or infinite. */
    void add(double value) {
        if (Double.isFinite(value)) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
            sorted = false;
        }
    }

    int count() {
        return count;
    }

    /** NaN if there are no numbers. */
    double quantile(double share) {
        if (count == 0) {
            return Double.NaN;
        }
        if (!sorted) {
            Arrays.sort(values, 0, count);
            sorted = true;
        }
        return values[(int) Math.round(share * (count - 1))];
    }

    double median() {
        return quantile(0.5);
    }

    /** A number to so many significant digits, without an exponent. */
    static String plain(double number, int digits) {
        return new BigDecimal(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** How far a ratio lies from 1, as in {@code 5 % above}. */
    static String offBy(double ratio) {
        return Math.round(100 * Math.abs(ratio - 1)) + (ratio > 1 ? " % above" : " % below");
    }
}
