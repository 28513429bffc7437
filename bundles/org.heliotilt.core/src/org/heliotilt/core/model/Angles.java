package org.heliotilt.core.model;

/** Functions of angles for inner loops. */
public final class Angles {
    private Angles() {}

    /** The arc cosine in radians, to 3e-8 and several times faster than the library's. Beyond -1 and 1 it stays level. */
    public static double acos(double x) {
        // Abramowitz and Stegun, formula 4.4.46.
        double a = Math.abs(x);
        double a2 = a * a;
        double series = 1.5707963050
                - 0.2145988016 * a
                + a2 * (0.0889789874 - 0.0501743046 * a)
                + a2 * a2 * (0.0308918810 - 0.0170881256 * a + a2 * (0.0066700901 - 0.0012624911 * a));
        double angle = Math.sqrt(a < 1 ? 1 - a : 0) * series;
        return x < 0 ? Math.PI - angle : angle;
    }
}
