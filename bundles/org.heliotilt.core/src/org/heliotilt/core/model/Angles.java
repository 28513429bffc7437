package org.heliotilt.core.model;

/** Functions of angles for inner loops. */
public final class Angles {
    private Angles() {}

    /** The arc cosine in radians, to 3e-8 and several times faster than the library's. Beyond -1 and 1 it stays level. */
    public static double acos(double x) {
        double a = Math.abs(x);
        double angle = Math.sqrt(a < 1 ? 1 - a : 0) * series(a);
        return x < 0 ? Math.PI - angle : angle;
    }

    /** The same for many, in loops short enough for the processor to take several at once. */
    public static double[] acos(double[] x) {
        double[] angles = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            angles[i] = series(Math.abs(x[i]));
        }
        for (int i = 0; i < x.length; i++) {
            angles[i] *= Math.sqrt(Math.max(0, 1 - Math.abs(x[i])));
        }
        for (int i = 0; i < x.length; i++) {
            if (x[i] < 0) {
                angles[i] = Math.PI - angles[i];
            }
        }
        return angles;
    }

    /** Abramowitz and Stegun, formula 4.4.46. */
    private static double series(double a) {
        double a2 = a * a;
        return 1.5707963050
                - 0.2145988016 * a
                + a2 * (0.0889789874 - 0.0501743046 * a)
                + a2 * a2 * (0.0308918810 - 0.0170881256 * a + a2 * (0.0066700901 - 0.0012624911 * a));
    }
}
