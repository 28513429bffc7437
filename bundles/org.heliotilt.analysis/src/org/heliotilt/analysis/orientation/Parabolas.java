package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.heliotilt.analysis.orientation.Ring.Curve;
import org.heliotilt.core.diffuse.Parts;

/** One moment's sky light at one tilt, as parabolas in the cosine of incidence: as many as the model needs. */
final class Parabolas {
    /** A narrower stretch of the cosine of incidence counts as level. */
    static final double NARROWEST = 1e-6;

    /** The least cosine of incidence of a plane that the sun still reaches. */
    static final double GRAZING = 1e-12;

    /** A stretch on one side of c = 0, with its isotropic and horizon light, and its circumsolar light. */
    record Piece(double from, double to, Curve even, Curve aroundSun) {}

    private final PreparedRecord moment;
    private final DoubleFunction<Parts> model;
    private final double ground;
    private final double tolerance;
    private final List<Piece> pieces = new ArrayList<>();

    private Parabolas(PreparedRecord moment, DoubleFunction<Parts> model, double ground, double tolerance) {
        this.moment = moment;
        this.model = model;
        this.ground = ground;
        this.tolerance = tolerance;
    }

    /**
     * The pieces from the lowest cosine to the highest. A parabola stands for a stretch if it misses by less than the
     * tolerance, a share of all light on the plane; it is then halved once more.
     */
    static List<Piece> through(
            PreparedRecord moment,
            DoubleFunction<Parts> model,
            double ground,
            double lowest,
            double highest,
            double tolerance) {
        Parabolas parabolas = new Parabolas(moment, model, ground, tolerance);
        if (lowest <= 0) {
            parabolas.side(lowest, Math.min(0, highest));
        }
        if (highest > 0) {
            parabolas.side(Math.max(0, lowest), highest);
        }
        return parabolas.pieces;
    }

    static double even(Parts parts) {
        return parts.isotropic() + parts.horizon();
    }

    private void side(double from, double to) {
        follow(from, to, at(to > 0 ? Math.max(from, GRAZING) : from), at((from + to) / 2), at(to));
    }

    private Parts at(double c) {
        return model.apply(c < -1 ? -1 : c > 1 ? 1 : c);
    }

    private void follow(double from, double to, Parts first, Parts middle, Parts last) {
        if (to - from < NARROWEST) {
            pieces.add(new Piece(from, to, new Curve(even(middle), 0, 0), new Curve(middle.circumsolar(), 0, 0)));
            return;
        }
        double centre = (from + to) / 2;
        Parts early = at((from + centre) / 2);
        Parts late = at((centre + to) / 2);
        double light = Math.abs(middle.total())
                + ground
                + (from > 0 ? from * moment.beam() * moment.shade().share() : 0);
        if (miss(first, middle, last, early) + miss(last, middle, first, late) > 2 * tolerance * light + GRAZING) {
            follow(from, centre, first, early, middle);
            follow(centre, to, middle, late, last);
        } else {
            parabola(from, centre, first, early, middle);
            parabola(centre, to, middle, late, last);
        }
    }

    /** How far the parabola through three values misses the value half way between the first two. */
    private static double miss(Parts near, Parts middle, Parts far, Parts actual) {
        return Math.abs((3 * even(near) + 6 * even(middle) - even(far)) / 8 - even(actual))
                + Math.abs((3 * near.circumsolar() + 6 * middle.circumsolar() - far.circumsolar()) / 8
                        - actual.circumsolar());
    }

    private void parabola(double from, double to, Parts first, Parts middle, Parts last) {
        pieces.add(new Piece(
                from,
                to,
                Curve.through(from, to, even(first), even(middle), even(last)),
                Curve.through(from, to, first.circumsolar(), middle.circumsolar(), last.circumsolar())));
    }
}
