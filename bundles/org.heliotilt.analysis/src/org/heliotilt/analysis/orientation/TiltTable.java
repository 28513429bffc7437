package org.heliotilt.analysis.orientation;

import org.heliotilt.analysis.orientation.Ring.Curve;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;

/**
 * One moment's light at every tilt, for a model of known shape: a constant behind the plane, and a polynomial in the
 * cosine of incidence c in front of it. The model is asked for just enough values to fix both.
 *
 * <p>Most of a map's time is spent here. The loops are short and apart, so that the compiler takes the model into them
 * and allocates nothing.
 */
final class TiltTable {
    private final Tilt[] tilts;
    private final double[] ground;
    private final Part even;
    private final Part aroundSun;

    /** Values by tilt: behind the plane, and at c = 0.5, 0.75 and 1. */
    private record Part(double[] behind, double[] half, double[] between, double[] full) {
        Part(int tilts) {
            this(new double[tilts], new double[tilts], new double[tilts], new double[tilts]);
        }

        Curve inFront(int tilt, boolean quadratic) {
            double bend = quadratic ? 8 * (half[tilt] - 2 * between[tilt] + full[tilt]) : 0;
            return new Curve(2 * half[tilt] - full[tilt] + bend / 2, 2 * (full[tilt] - half[tilt]) - 1.5 * bend, bend);
        }

        double at(int tilt, double c, boolean quadratic) {
            return c > 0 ? inFront(tilt, quadratic).at(c) : behind[tilt];
        }

        void level() {
            System.arraycopy(behind, 0, half, 0, behind.length);
            System.arraycopy(behind, 0, full, 0, behind.length);
        }
    }

    private boolean quadratic;

    /** Everything that the model has returned, added up. */
    private double checksum;

    TiltTable(Tilt[] tilts) {
        this.tilts = tilts;
        ground = new double[tilts.length];
        even = new Part(tilts.length);
        aroundSun = new Part(tilts.length);
    }

    /** Takes a sky of this shape; {@link Shape#TILT_ONLY} stands for any whose light does not depend on the azimuth. */
    void fill(PreparedRecord moment, Shape shape) {
        quadratic = shape == Shape.QUADRATIC;
        checksum = 0;
        fillGround(moment);
        if (shape == Shape.TILT_ONLY) {
            fillLevel(moment);
            return;
        }
        sample(moment, -0.5, even.behind(), aroundSun.behind());
        sample(moment, 0.5, even.half(), aroundSun.half());
        sample(moment, 1, even.full(), aroundSun.full());
        if (quadratic) {
            sample(moment, 0.75, even.between(), aroundSun.between());
        }
    }

    /** Not finite if the model has returned a value that is not. */
    double checksum() {
        return checksum;
    }

    /** By how many W/m2 the model departs from the shape on a plane. */
    double miss(Parts actual, int tilt, double c) {
        return Math.abs(even.at(tilt, c, quadratic) - Parabolas.even(actual))
                + Math.abs(aroundSun.at(tilt, c, quadratic) - actual.circumsolar());
    }

    private void fillGround(PreparedRecord moment) {
        for (int i = 0; i < tilts.length; i++) {
            ground[i] = moment.sideGround(tilts[i]);
        }
    }

    private void fillLevel(PreparedRecord moment) {
        for (int i = 0; i < tilts.length; i++) {
            Parts parts = moment.light().skyDiffuse(new Exposure(moment.sky(), tilts[i], 0));
            even.behind()[i] = parts.isotropic() + parts.horizon();
            aroundSun.behind()[i] = parts.circumsolar();
            checksum += parts.total();
        }
        even.level();
        aroundSun.level();
    }

    private void sample(PreparedRecord moment, double c, double[] evenValues, double[] sunValues) {
        Transposition light = moment.light();
        Sky sky = moment.sky();
        double sum = 0;
        for (int i = 0; i < tilts.length; i++) {
            Parts parts = light.unfloored(new Exposure(sky, tilts[i], c));
            evenValues[i] = parts.isotropic() + parts.horizon();
            sunValues[i] = parts.circumsolar();
            sum += parts.total();
        }
        checksum += sum;
    }

    /** Adds the light to each tilt's sums. Before any {@link #fill} that is the beam alone. */
    void addTo(Ring[] rings, PreparedRecord moment, boolean shadesSky) {
        double open = moment.shade().share();
        double beam = open * moment.beam();
        for (int i = 0; i < tilts.length; i++) {
            double p = moment.sky().cosZenith() * tilts[i].cos();
            double q = moment.sky().sinZenith() * tilts[i].sin();
            double e = even.behind()[i];
            double s = aroundSun.behind()[i];
            Curve evenLit = even.inFront(i, quadratic);
            Curve sunLit = aroundSun.inFront(i, quadratic);
            Curve lit = evenLit.plus(sunLit);
            if (!shadesSky && e + s >= 0 && lit.hasNoNegativeTerm()) {
                rings[i].fixed().addSides(moment, p, q, e + s + ground[i], lit.k0() - e - s, lit.k1() + beam, lit.k2());
            } else if (shadesSky && e >= 0 && s >= 0 && evenLit.hasNoNegativeTerm() && sunLit.hasNoNegativeTerm()) {
                rings[i].fixed()
                        .addSides(
                                moment,
                                p,
                                q,
                                open * s + ground[i],
                                open * (sunLit.k0() - s),
                                open * sunLit.k1() + beam,
                                open * sunLit.k2());
                rings[i].dome().addSides(moment, p, q, e, evenLit.k0() - e, evenLit.k1(), evenLit.k2());
            } else {
                addFloored(rings[i], moment, i);
            }
        }
    }

    private void addFloored(Ring ring, PreparedRecord moment, int tilt) {
        ring.begin(moment, tilts[tilt], ground[tilt]);
        if (ring.lowest() <= 0) {
            ring.piece(
                    ring.lowest(),
                    Math.min(0, ring.highest()),
                    new Curve(even.behind()[tilt], 0, 0),
                    new Curve(aroundSun.behind()[tilt], 0, 0));
        }
        if (ring.highest() > 0) {
            ring.piece(
                    Math.max(0, ring.lowest()),
                    ring.highest(),
                    even.inFront(tilt, quadratic),
                    aroundSun.inFront(tilt, quadratic));
        }
    }
}
