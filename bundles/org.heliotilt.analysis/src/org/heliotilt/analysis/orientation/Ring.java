package org.heliotilt.analysis.orientation;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.station.horizon.Shading;

/**
 * The sums of all planes of one tilt.
 *
 * <p>A moment's light is described as polynomials in the cosine of incidence c, piece by piece from the lowest c to the
 * highest. Each piece adds its difference from the piece before to the arc of all planes above its start.
 */
final class Ring {
    /** Light that is less negative than this, in W/m2, is rounding. */
    private static final double ROUNDING = 1e-9;

    private final boolean shadesSky;

    /** The light that needs no view factor, and the light that does. */
    private final Arcs fixed = new Arcs();

    private final Arcs dome;

    private double p;
    private double q;
    private @Nullable PreparedRecord current;
    private double beam;
    private double open;
    private double ground;

    /** The polynomials of the piece before. */
    private double f0;

    private double f1;
    private double f2;
    private double g0;
    private double g1;
    private double g2;

    /** k0 + k1 c + k2 c^2. */
    record Curve(double k0, double k1, double k2) {
        static final Curve ZERO = new Curve(0, 0, 0);

        /** The parabola through three values at equal distances. */
        static Curve through(double from, double to, double first, double middle, double last) {
            double half = (to - from) / 2;
            double centre = from + half;
            double slope = (last - first) / (2 * half);
            double bend = (last - 2 * middle + first) / (2 * half * half);
            return new Curve(middle - centre * (slope - bend * centre), slope - 2 * bend * centre, bend);
        }

        double at(double c) {
            return k0 + c * (k1 + c * k2);
        }

        Curve plus(Curve other) {
            return new Curve(k0 + other.k0, k1 + other.k1, k2 + other.k2);
        }

        /** If so, it is not negative in front of a plane. */
        boolean hasNoNegativeTerm() {
            return k0 >= -ROUNDING && k1 >= -ROUNDING && k2 >= -ROUNDING;
        }

        boolean isNegativeWithin(double from, double to) {
            boolean dips = k2 > 0 && k1 + 2 * k2 * from < 0 && k1 + 2 * k2 * to > 0 && at(-k1 / (2 * k2)) < -ROUNDING;
            return at(from) < -ROUNDING || at(to) < -ROUNDING || dips;
        }

        /** Writes two roots, which are not finite where there are none. The form is stable for a straight line too. */
        void roots(double[] into, int at) {
            double half = -(k1 + Math.copySign(Math.sqrt(k1 * k1 - 4 * k0 * k2), k1)) / 2;
            into[at] = half / k2;
            into[at + 1] = k0 / half;
        }
    }

    Ring(boolean shadesSky) {
        this.shadesSky = shadesSky;
        this.dome = shadesSky ? new Arcs() : fixed;
    }

    Arcs fixed() {
        return fixed;
    }

    Arcs dome() {
        return dome;
    }

    /** Starts on a moment, with the ground's light in W/m2. */
    void begin(PreparedRecord moment, Tilt tilt, double groundLight) {
        p = moment.sky().cosZenith() * tilt.cos();
        q = moment.sky().sinZenith() * tilt.sin();
        current = moment;
        open = moment.isRadiance() ? 1 : moment.shade().share();
        beam = moment.shade().share() * moment.beam();
        ground = groundLight;
        f0 = 0;
        f1 = 0;
        f2 = 0;
        g0 = 0;
        g1 = 0;
        g2 = 0;
    }

    double lowest() {
        return p - q;
    }

    double highest() {
        return p + q;
    }

    /**
     * The next piece, which lies on one side of c = 0: the isotropic and horizon light, and the circumsolar light,
     * before the floor of {@link Transposition} and that of {@link Shading#fromDome}.
     */
    void piece(double from, double to, Curve even, Curve aroundSun) {
        piece(from, to, even.k0(), even.k1(), even.k2(), aroundSun.k0(), aroundSun.k1(), aroundSun.k2());
    }

    /** Passing numbers spares the callers the allocation of their curves. */
    private void piece(double from, double to, double e0, double e1, double e2, double s0, double s1, double s2) {
        Curve even = new Curve(e0, e1, e2);
        Curve aroundSun = new Curve(s0, s1, s2);
        if (!shadesSky) {
            Curve total = even.plus(aroundSun);
            if (!total.isNegativeWithin(from, to)) {
                advance(from, to, total.k0() + ground, total.k1(), total.k2());
                return;
            }
        } else if (!even.isNegativeWithin(from, to) && !aroundSun.isNegativeWithin(from, to)) {
            shaded(from, to, even, aroundSun);
            return;
        }
        floored(from, to, e0, e1, e2, s0, s1, s2);
    }

    /** Cuts a piece where a floor begins to act.  */
    private void floored(double from, double to, double e0, double e1, double e2, double s0, double s1, double s2) {
        Curve even = new Curve(e0, e1, e2);
        Curve aroundSun = new Curve(s0, s1, s2);
        Curve total = even.plus(aroundSun);
        double[] cuts = {to, to, to, to, to, to};
        total.roots(cuts, 0);
        if (shadesSky) {
            even.roots(cuts, 2);
            aroundSun.roots(cuts, 4);
        }
        double start = from;
        do {
            double end = to;
            for (double cut : cuts) {
                end = cut > start && cut < end ? cut : end;
            }
            double middle = (start + end) / 2;
            Curve all = total.at(middle) < 0
                            && !Objects.requireNonNull(current).light().isRemainder()
                    ? Curve.ZERO
                    : total;
            if (!shadesSky) {
                advance(start, end, all.k0() + ground, all.k1(), all.k2());
            } else if (even.at(middle) < 0) {
                shaded(start, end, Curve.ZERO, all);
            } else if (aroundSun.at(middle) < 0) {
                shaded(start, end, all, Curve.ZERO);
            } else {
                shaded(start, end, even, aroundSun);
            }
            start = end;
        } while (start < to);
    }

    private void shaded(double from, double to, Curve even, Curve aroundSun) {
        advance(from, to, open * aroundSun.k0() + ground, open * aroundSun.k1(), open * aroundSun.k2());
        addAbove(dome, from, even.k0() - g0, even.k1() - g1, even.k2() - g2);
        g0 = even.k0();
        g1 = even.k1();
        g2 = even.k2();
    }

    private void advance(double from, double to, double k0, double k1, double k2) {
        double slope = to > 0 ? k1 + beam : k1;
        addAbove(fixed, from, k0 - f0, slope - f1, k2 - f2);
        f0 = k0;
        f1 = slope;
        f2 = k2;
    }

    private void addAbove(Arcs arcs, double c, double k0, double k1, double k2) {
        arcs.addAbove(Objects.requireNonNull(current), p, q, c, k0, k1, k2);
    }

    /** Adds the sums to a row of each grid. */
    void addTo(double[] fixedCells, double[] domeCells, int offset) {
        fixed.addTo(fixedCells, offset);
        if (shadesSky) {
            dome.addTo(domeCells, offset);
        }
    }
}
