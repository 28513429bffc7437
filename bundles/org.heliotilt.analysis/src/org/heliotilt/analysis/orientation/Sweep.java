package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.RadianceDome;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.Parallel;

/** Sums some records on all planes of a map. Each task has its own. */
final class Sweep {
    /** So many records go through the guard at a time. */
    static final int BLOCK = 64;

    private static final double TOLERANCE = 1e-3;
    private static final double FINE_TOLERANCE = 3e-5;

    /** Each record tries a form on so many planes, so that a month of minutes tries it everywhere. */
    static final int TRIALS = 3;

    /** A form must hold to this share of the light. */
    private static final double ROUNDING = 1e-9;

    private final Sunlight sunlight;
    private final LoadedModel<DiffuseModel> model;
    private final YieldMap.Method method;
    private final double tolerance;
    private final boolean diffuse;
    private final boolean shadesSky;
    private final Tilt[] tilts;
    private final Ring[] rings;
    private final TiltTable table;
    private final Separation separation;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] fixed;
    private final double[] dome;

    /** The sum of the radiance of each patch behind the horizon; empty until a sky has one. */
    private double[] hidden = new double[0];

    /** False once a record has shown that the model lacks the form that the method tries. */
    private boolean hasForm = true;

    Sweep(Sunlight sunlight, LoadedModel<DiffuseModel> model, YieldMap.Method method) {
        this.sunlight = sunlight;
        this.model = model;
        this.method = method;
        tolerance = method == YieldMap.Method.FINE_PARABOLAS ? FINE_TOLERANCE : TOLERANCE;
        diffuse = sunlight.options().component() != OrientationOptions.Component.BEAM;
        shadesSky = sunlight.shading().shadesSky();
        tilts = IntStream.rangeClosed(0, sunlight.options().maxTiltDeg())
                .mapToObj(Tilt::new)
                .toArray(Tilt[]::new);
        rings = Arrays.stream(tilts).map(tilt -> new Ring(shadesSky)).toArray(Ring[]::new);
        table = new TiltTable(tilts);
        separation = new Separation(tilts, shadesSky);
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
            if (!hasForm) {
                return new Sweep(sunlight, model, method.slower()).sum(piece, guard, progress);
            }
        }
        double weight = sunlight.weight(piece.month());
        for (int tilt = 0; tilt < tilts.length; tilt++) {
            int row = tilt * Grid.AZIMUTHS;
            rings[tilt].addTo(fixed, dome, row);
            if (method == YieldMap.Method.HARMONICS) {
                separation.addTo(fixed, dome, tilt);
            }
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
        Transposition.Prepared prepared = new Transposition.Prepared(model.model());
        for (int record : records) {
            PreparedRecord moment = PreparedRecord.of(record, skies.apply(record), prepared, sunlight);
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
        separation.flush(rings);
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
        } else if (method == YieldMap.Method.TRIED_ARCS || method == YieldMap.Method.HARMONICS) {
            addTried(moment);
        } else {
            addFitted(moment);
        }
        if (diffuse && moment.hasSlopingGround() && !takesGround(moment)) {
            addGroundSlopes(moment);
        }
    }

    /** The ground's light is taken as straight in the cosine of incidence, from side-on to facing the sun and to facing away. */
    private void addGroundSlopes(PreparedRecord moment) {
        Sky sky = moment.sky();
        for (int i = 0; i < tilts.length; i++) {
            double p = sky.cosZenith() * tilts[i].cos();
            double q = sky.sinZenith() * tilts[i].sin();
            if (q > Parabolas.NARROWEST) {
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

    /** Takes the model to have the method's form, and tries that on other planes for each record. */
    private void addTried(PreparedRecord moment) {
        boolean arcs = method == YieldMap.Method.TRIED_ARCS;
        Sky sky = moment.sky();
        try {
            double miss = arcs ? fillQuadratic(moment) : separation.fill(moment, takesGround(moment), random);
            hasForm &= miss <= ROUNDING * (sky.ghi() + sky.dhi() + sky.dni());
        } catch (RuntimeException e) {
            // It was asked about incidences that a tilt cannot have. A true fault shows again by the slower method.
            hasForm = false;
        }
        if (hasForm && arcs) {
            table.addTo(rings, moment, shadesSky);
        } else if (hasForm && !separation.add(moment)) {
            addFitted(moment);
        }
    }

    /** Returns by how many W/m2 the model departs from the table on some random planes. */
    private double fillQuadratic(PreparedRecord moment) {
        table.fill(moment, Shape.QUADRATIC);
        double miss = 0 * table.checksum();
        for (int trial = 0; trial < TRIALS; trial++) {
            int i = random.nextInt(tilts.length);
            double c = moment.anyCosine(tilts[i], random);
            miss += table.miss(sample(moment, tilts[i], c), i, c);
        }
        return miss;
    }

    /** Any other model is followed by parabolas, as many as it needs on each side of the plane. */
    private void addFitted(PreparedRecord moment) {
        for (int i = 0; i < tilts.length; i++) {
            Tilt tilt = tilts[i];
            Ring ring = rings[i];
            double ground = moment.sideGround(tilt);
            ring.begin(moment, tilt, ground);
            for (Parabolas.Piece piece : Parabolas.through(
                    moment, c -> sample(moment, tilt, c), ground, ring.lowest(), ring.highest(), tolerance)) {
                ring.piece(piece.from(), piece.to(), piece.even(), piece.aroundSun());
            }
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

    /** A remainder has lost the ground's slopes, which differ by tilt. With no floor or shade, they can be put back at once. */
    private boolean takesGround(PreparedRecord moment) {
        return method == YieldMap.Method.HARMONICS
                && !shadesSky
                && moment.light().isRemainder()
                && moment.hasSlopingGround();
    }

    private Parts sample(PreparedRecord moment, Tilt tilt, double c) {
        Exposure plane = new Exposure(moment.sky(), tilt, c);
        Parts parts = checked(moment, moment.light().unfloored(plane));
        if (takesGround(moment)) {
            return new Parts(parts.total() + moment.light().ground(plane) - moment.sideGround(tilt), 0, 0);
        }
        // A ring applies no view factor to the circumsolar part.
        return moment.isRadiance() ? new Parts(0, parts.total(), 0) : parts;
    }

    private Parts checked(PreparedRecord moment, Parts parts) {
        if (!Double.isFinite(parts.total())) {
            throw sunlight.nonsense(model, parts.total(), moment.record());
        }
        return parts;
    }
}
