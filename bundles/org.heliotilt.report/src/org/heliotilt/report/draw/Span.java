package org.heliotilt.report.draw;

/** A stretch of an axis, in data coordinates. */
public record Span(double min, double max) {
    public Span {
        if (!(Double.isFinite(min) && Double.isFinite(max) && min < max)) {
            throw new IllegalArgumentException("A span must rise between finite ends: " + min + " to " + max);
        }
    }

    public double length() {
        return max - min;
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** 0 at the lower end and 1 at the upper. */
    public double fraction(double value) {
        return (value - min) / length();
    }

    public double at(double fraction) {
        return min + fraction * length();
    }

    /** Stretched by a factor about a value that stays where it is. */
    public Span scaled(double factor, double about) {
        return new Span(about + (min - about) * factor, about + (max - about) * factor);
    }

    public Span shifted(double by) {
        return new Span(min + by, max + by);
    }

    /** Moved, and if need be shortened, to lie inside the limits. */
    public Span within(Span limits) {
        if (length() >= limits.length()) {
            return limits;
        }
        return shifted(Math.max(0, limits.min - min) + Math.min(0, limits.max - max));
    }
}
