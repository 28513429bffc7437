package org.heliotilt.analysis.compare;

/** A 95 % interval. */
public record Interval(double low, double high) {
    /** Too few days to say. */
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

    public boolean isKnown() {
        return !Double.isNaN(low + high);
    }
}
