package org.heliotilt.core.daily;

/**
 * The air temperatures of a day, or their means over a month, in deg C. NaN stands for one that is not known.
 *
 * @param mean the input {@code air_temperature}
 * @param lowest the input {@code min_temperature}
 * @param highest the input {@code max_temperature}
 * @param nextLowest the lowest of the following day; NaN for a monthly mean and before a gap
 * @param monthlyRange the mean of {@link #range()} over the calendar month, known wherever the range is
 */
public record Temperatures(double mean, double lowest, double highest, double nextLowest, double monthlyRange) {
    /** None was measured. */
    public static final Temperatures MISSING =
            new Temperatures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** dT: the highest less the lowest, and NaN if that is negative. */
    public double range() {
        return highest >= lowest ? highest - lowest : Double.NaN;
    }
}
