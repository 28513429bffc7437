package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.orientation.Ring.Curve;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.RadianceDome;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.Parallel;

/** Sums some records on all planes of a map. Each task has its own. */
final class Sweep {
    /** So many records go through the guard at a time. */
    private static final int BLOCK = 64;

    /** A parabola stands for a stretch of a model if it misses by less than this share of the light; it is then halved once more. */
    private static final double TOLERANCE = 1e-3;

    private static final double FINE_TOLERANCE = 3e-5;

    /** A narrower stretch of the cosine of incidence counts as level. */
    private static final double NARROWEST = 1e-6;

    /** The least cosine of incidence of a plane that the sun still reaches. */
    private static final double GRAZING = 1e-12;

    private final Sunlight sunlight;
    private final LoadedModel<DiffuseModel> model;
    private final YieldMap.Method method;
    private final double tolerance;
    private final boolean diffuse;
    private final boolean shadesSky;
    private final Tilt[] tilts;
    private final Ring[] rings;
    private final TiltTable table;
    private final double[] fixed;
    private final double[] dome;

    /** The sum of the radiance of each patch behind the horizon; empty until a sky has one. */
    private double[] hidden = new double[0];

    Sweep(Sunlight sunlight, LoadedModel<DiffuseModel> model, YieldMap.Method method) {
        this.sunlight = sunlight;
        this.model = model;
        this.method = method;
        tolerance = method == YieldMap.Method.PARABOLAS ? TOLERANCE : FINE_TOLERANCE;
        diffuse = sunlight.options().component() != OrientationOptions.Component.BEAM;
        shadesSky = sunlight.shading().shadesSky();
        tilts = IntStream.rangeClosed(0, sunlight.options().maxTiltDeg())
                .mapToObj(Tilt::new)
                .toArray(Tilt[]::new);
        rings = Arrays.stream(tilts).map(tilt -> new Ring(shadesSky)).toArray(Ring[]::new);
        table = new TiltTable(tilts);
        fixed = new double[tilts.length * Grid.AZIMUTHS];
        dome = new double[shadesSky ? fixed.length : 0];
    }

    /** The sums of a piece; meaningless if the model has failed, which the guard then knows. */
    Grid sum(Sunlight.Piece piece, Parallel.Guard guard, Progress progress) {
        int[] records = piece.records();
        int block = method == YieldMap.Method.CELLS ? 1 : BLOCK;
        boolean sound = true;
        for (int from = 0; sound && from < records.length; from += block) {
            progress.checkCancelled();
            int[] some = Arrays.copyOfRange(records, from, Math.min(records.length, from + block));
            sound = guard.run(model, () -> add(some));
        }
        double weight = sunlight.weight(piece.month());
        for (int tilt = 0; tilt < tilts.length; tilt++) {
            int row = tilt * Grid.AZIMUTHS;
            rings[tilt].addTo(fixed, dome, row);
            for (int azimuth = 0; azimuth < Grid.AZIMUTHS; azimuth++) {
                double sky =
                        shadesSky ? dome[row + azimuth] * sunlight.shading().viewFactor(new Plane(tilt, azimuth)) : 0;
                double lost = hidden.length == 0
                        ? 0
                        : sunlight.shading().hidden().orElseThrow().on(Direction.of(new Plane(tilt, azimuth)), hidden);
                fixed[row + azimuth] = weight * Math.max(0, fixed[row + azimuth] + sky - lost);
            }
        }
        return new Grid(fixed);
    }

    private void add(int[] records) {
        IntFunction<Sky> skies = sunlight.data().skies();
        Shape shape = model.model().shape();
        for (int record : records) {
            PreparedRecord moment = PreparedRecord.of(record, skies.apply(record), model.model(), sunlight);
            if (shadesSky && diffuse) {
                moment.light().radiance().ifPresent(this::addHidden);
            }
            if (method != YieldMap.Method.CELLS && !moment.shade().isPartial()) {
                addArcs(moment, shape);
            } else if (method != YieldMap.Method.CELLS && moment.isRadiance()) {
                addCells(moment, false);
                addArcs(moment.withoutBeam(), shape);
            } else {
                addCells(moment, diffuse);
            }
        }
    }

    private void addHidden(RadianceDome sky) {
        double[] radiances = sunlight.shading().hidden().orElseThrow().radiances(sky);
        hidden = hidden.length == 0 ? new double[radiances.length] : hidden;
        Arrays.setAll(hidden, i -> hidden[i] + radiances[i]);
    }

    private void addArcs(PreparedRecord moment, Shape shape) {
        boolean level = !diffuse
                || !moment.sky().sun().isUp()
                || moment.sky().dhi() == 0 && !moment.light().isRemainder();
        if (level || method == YieldMap.Method.ARCS) {
            addDeclared(moment, level ? Shape.TILT_ONLY : shape);
        } else {
            addFitted(moment);
        }
        if (diffuse && moment.light().groundUnder(moment.sky()) != GroundModel.ISOTROPIC) {
            addGroundSlopes(moment);
        }
    }

    /** The ground's light is taken as straight in the cosine of incidence, from side-on to facing the sun and to facing away. */
    private void addGroundSlopes(PreparedRecord moment) {
        Sky sky = moment.sky();
        for (int i = 0; i < tilts.length; i++) {
            double p = sky.cosZenith() * tilts[i].cos();
            double q = sky.sinZenith() * tilts[i].sin();
            if (q > NARROWEST) {
                double side = moment.sideGround(tilts[i]);
                double away = (side - moment.light().ground(new Exposure(sky, tilts[i], p - q))) / q;
                double bend = (moment.light().ground(new Exposure(sky, tilts[i], p + q)) - side) / q - away;
                rings[i].fixed().addAbove(moment, p, q, p - q, -away * p, away, 0);
                rings[i].fixed().addAbove(moment, p, q, p, -bend * p, bend, 0);
            }
        }
    }

    private void addDeclared(PreparedRecord moment, Shape shape) {
        if (diffuse) {
            table.fill(moment, shape);
        }
        if (!Double.isFinite(table.checksum())) {
            throw sunlight.nonsense(model, table.checksum(), moment.record());
        }
        table.addTo(rings, moment, shadesSky);
    }

    /** Any other model is followed by parabolas, as many as it needs on each side of the plane. */
    private void addFitted(PreparedRecord moment) {
        for (int i = 0; i < tilts.length; i++) {
            Ring ring = rings[i];
            double ground = moment.sideGround(tilts[i]);
            ring.begin(moment, tilts[i], ground);
            Follower follower = new Follower(moment, tilts[i], ring, ground);
            if (ring.lowest() <= 0) {
                follower.side(ring.lowest(), Math.min(0, ring.highest()));
            }
            if (ring.highest() > 0) {
                follower.side(Math.max(0, ring.lowest()), ring.highest());
            }
        }
    }

    private final class Follower {
        private final PreparedRecord moment;
        private final Tilt tilt;
        private final Ring ring;
        private final double ground;

        Follower(PreparedRecord moment, Tilt tilt, Ring ring, double ground) {
            this.moment = moment;
            this.tilt = tilt;
            this.ring = ring;
            this.ground = ground;
        }

        void side(double from, double to) {
            follow(from, to, at(to > 0 ? Math.max(from, GRAZING) : from), at((from + to) / 2), at(to));
        }

        private Parts at(double c) {
            return sample(moment, tilt, c < -1 ? -1 : c > 1 ? 1 : c);
        }

        private void follow(double from, double to, Parts first, Parts middle, Parts last) {
            if (to - from < NARROWEST) {
                ring.piece(from, to, new Curve(even(middle), 0, 0), new Curve(middle.circumsolar(), 0, 0));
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
            ring.piece(
                    from,
                    to,
                    Curve.through(from, to, even(first), even(middle), even(last)),
                    Curve.through(from, to, first.circumsolar(), middle.circumsolar(), last.circumsolar()));
        }
    }

    /** Asks the model about every plane. */
    private void addCells(PreparedRecord moment, boolean withDiffuse) {
        Sky sky = moment.sky();
        Shade shade = moment.shade();
        for (int i = 0; i < tilts.length; i++) {
            Tilt tilt = tilts[i];
            double p = sky.cosZenith() * tilt.cos();
            double q = sky.sinZenith() * tilt.sin();

            for (int a = 0; a < Grid.AZIMUTHS; a++) {
                double c = Math.clamp(p + q * (Arcs.COS[a] * moment.cos() + Arcs.SIN[a] * moment.sin()), -1, 1);
                double open = shade.isPartial()
                        ? shade.share(new Direction(tilt.sin() * Arcs.SIN[a], tilt.sin() * Arcs.COS[a], tilt.cos()))
                        : shade.share();
                Parts parts = withDiffuse
                        ? checked(moment, moment.light().skyDiffuse(new Exposure(sky, tilt, c)))
                        : Parts.ZERO;
                double ground = withDiffuse ? moment.light().ground(new Exposure(sky, tilt, c)) : 0;
                double skyLight = parts.total();
                if (shadesSky && !moment.isRadiance()) {
                    double even = Shading.fromDome(parts);
                    dome[i * Grid.AZIMUTHS + a] += even;
                    skyLight = open * (skyLight - even);
                }
                fixed[i * Grid.AZIMUTHS + a] += (c > 0 ? open * moment.beam() * c : 0) + skyLight + ground;
            }
        }
    }

    private Parts sample(PreparedRecord moment, Tilt tilt, double c) {
        Parts parts = checked(moment, moment.light().unfloored(new Exposure(moment.sky(), tilt, c)));
        // A ring applies no view factor to the circumsolar part.
        return moment.isRadiance() ? new Parts(0, parts.total(), 0) : parts;
    }

    private Parts checked(PreparedRecord moment, Parts parts) {
        if (!Double.isFinite(parts.total())) {
            throw sunlight.nonsense(model, parts.total(), moment.record());
        }
        return parts;
    }

    private static double even(Parts parts) {
        return parts.isotropic() + parts.horizon();
    }
}
