package org.heliotilt.core.daily;

/**
 * A number in a formula that is fitted to the site.
 *
 * @param start where an iterative fit begins
 * @param min the fit stays at or above this
 * @param max the fit stays at or below this
 */
public record Coefficient(String name, double start, double min, double max) {
    /** Rejects a start outside the bounds. */
    public Coefficient {
        if (!(start >= min && start <= max)) {
            throw new IllegalArgumentException(
                    "The coefficient " + name + " must start from " + min + " to " + max + ": " + start);
        }
    }

    /** A coefficient without bounds. */
    public static Coefficient free(String name, double start) {
        return new Coefficient(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
