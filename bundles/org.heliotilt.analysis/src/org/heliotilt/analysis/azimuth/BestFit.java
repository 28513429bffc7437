package org.heliotilt.analysis.azimuth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.Persistence;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/**
 * The method {@code fit}: the azimuth at which a model, fed with the measured components, fits the sensor best.
 *
 * <p>Our change: the paper's spread over random halves of the records is a tenth of the real error. The uncertainty here
 * adds in quadrature what resampling whole days, freeing the sensor's gain, and changing the model do to the result.
 */
final class BestFit {
    private static final double HIGHEST_ZENITH_DEG = 80;
    private static final double STEP_DEG = 0.5;
    private static final int REACH_DEG = 45;
    private static final int TILT_REACH_DEG = 20;
    private static final int RESAMPLES = 200;
    private static final long SEED = 1;
    private static final int FEWEST_DAYS = 3;

    /** A turn this far to either side must change the beam by so many W/m2 in so many samples, or the sun cannot tell it. */
    private static final int TELLING_TURN_DEG = 20;

    private static final int FEWEST_TELLING = 10;

    private static final double TELLING_BEAM = 50;

    /** What no resampling can show: a clock two minutes off, or a sensor half a degree out of level. */
    private static final double UNSEEN_DEG = 1;

    /** The models whose disagreement stands for the error of the chosen one. */
    private static final List<String> RIVALS = List.of("perez", "hay-davies", "klucher");

    private final Dataset data;
    private final Cloudless clear;
    private final AzimuthOptions options;
    private final Progress progress;
    private final Lazy<Selection> highSun;

    BestFit(Dataset data, Cloudless clear, AzimuthOptions options, Progress progress) {
        this.data = data;
        this.clear = clear;
        this.options = options;
        this.progress = progress;
        this.highSun = new Lazy<>(() -> Selection.calibration(data)
                .keep("sun below 10 degrees", record -> data.sun().zenithDeg(record) <= HIGHEST_ZENITH_DEG));
    }

    Estimate estimate(MeasuredPlane plane, LoadedModel<DiffuseModel> model) {
        if (!clear.hasGlobal()) {
            return Estimate.unsuited(plane, Estimate.Method.FIT, model.id(), "It needs GHI, or both DNI and DHI.");
        }
        if (data.time().stepHours() > 1) {
            return Estimate.unsuited(plane, Estimate.Method.FIT, model.id(), "It needs records of an hour or less.");
        }
        List<String> remarks = new ArrayList<>();
        Selection usable = highSun.get().measuredBy(data, plane.column());
        Samples samples =
                Samples.of(data, clear.canDetect() ? usable.keep("not clear", clear::isClear) : usable, plane);
        if (!clear.canDetect()) {
            remarks.add("Clear periods cannot be told in records this long, so all skies were used.");
        } else if (samples.days() < FEWEST_DAYS) {
            remarks.add("Fewer than " + FEWEST_DAYS + " days have clear periods, so all skies were used.");
            samples = Samples.of(data, usable, plane);
        }
        if (samples.days() < FEWEST_DAYS) {
            return Estimate.unsuited(
                    plane,
                    Estimate.Method.FIT,
                    model.id(),
                    "It needs usable records on " + FEWEST_DAYS + " days, and the data have " + samples.days() + ".");
        }
        Plane centre = plane.plane();
        if (Math.abs(turn(centre, new Search(samples, planes(centre, REACH_DEG, 0), model, progress).best()))
                >= REACH_DEG) {
            remarks.add(
                    "The best fit lay at the edge of the 45 degrees to each side, so the whole circle was searched.");
            centre = new Search(samples, planes(centre, 180, 0), model, progress).best();
        }
        return around(centre, plane, model, samples, remarks);
    }

    private Estimate around(
            Plane centre, MeasuredPlane plane, LoadedModel<DiffuseModel> model, Samples samples, List<String> remarks) {
        List<Plane> planes = planes(centre, REACH_DEG, options.fitsTilt() ? TILT_REACH_DEG : 0).stream()
                .filter(each -> each.tiltDeg() <= model.info().maxTiltDeg())
                .toList();
        Search search = new Search(samples, planes, model, progress);
        Plane best = search.best();
        if (!isTold(samples, best, TELLING_TURN_DEG) || !isTold(samples, best, -TELLING_TURN_DEG)) {
            return Estimate.unsuited(
                    plane,
                    Estimate.Method.FIT,
                    model.id(),
                    "Too little sun shines on the plane, or just past it, to tell a turn of " + TELLING_TURN_DEG
                            + " degrees.");
        }
        if (Math.abs(best.tiltDeg() - centre.tiltDeg()) >= TILT_REACH_DEG - 0.5
                || Math.abs(turn(centre, best)) >= REACH_DEG) {
            remarks.add(
                    "The best fit lies at the edge of what was searched. Declare the plane as found, and run it again.");
        }
        double gain = turn(best, search.best(search.allBlocks(), true));
        double rivals = RIVALS.stream()
                .filter(id -> !id.equals(model.id()))
                .mapToDouble(id -> turn(best, new Search(samples, planes, data.diffuseModel(id), progress).best()))
                .map(turn -> turn * turn)
                .average()
                .orElseThrow();
        double uncertainty = Math.sqrt(Math.max(resampledVariance(search, best), valleyVariance(search, planes, best))
                + gain * gain
                + rivals
                + UNSEEN_DEG * UNSEEN_DEG);
        return new Estimate(
                plane,
                Estimate.Method.FIT,
                model.id(),
                best.azimuthDeg(),
                uncertainty,
                options.fitsTilt() ? best.tiltDeg() : Double.NaN,
                samples.days(),
                curve(search, planes, samples, plane.plane(), centre, best),
                List.copyOf(remarks));
    }

    private static boolean isTold(Samples samples, Plane plane, int turnDeg) {
        Surface surface = new Surface(plane);
        Surface turned = new Surface(Plane.facing(plane.tiltDeg(), plane.azimuthDeg() + turnDeg));
        return samples.all()
                        .filter(sample -> Math.abs(surface.under(sample.sky()).beam()
                                        - turned.under(sample.sky()).beam())
                                > TELLING_BEAM)
                        .count()
                >= FEWEST_TELLING;
    }

    /** Resampling cannot see a flat valley. Planes whose error exceeds the least by no more than one block's share fit as well. */
    private static double valleyVariance(Search search, List<Plane> planes, Plane best) {
        double[] errors = search.errors(search.allBlocks(), false);
        double limit = Arrays.stream(errors).min().orElseThrow() * (1 + 1.0 / search.allBlocks().length);
        return IntStream.range(0, errors.length)
                .filter(i -> errors[i] <= limit)
                .mapToDouble(i -> Math.pow(turn(best, planes.get(i)), 2))
                .average()
                .orElse(0);
    }

    /** Neighbouring blocks are drawn together where they point the same way. */
    private double resampledVariance(Search search, Plane best) {
        SplittableRandom random = new SplittableRandom(SEED);
        int blocks = search.allBlocks().length;
        int run = Persistence.blockDays(IntStream.range(0, blocks)
                .mapToDouble(block -> turn(best, search.best(new int[] {block}, false)))
                .toArray());
        double sum = 0;
        for (int draw = 0; draw < RESAMPLES; draw++) {
            progress.checkCancelled();
            int[] drawn = random.ints(blocks, 0, blocks).toArray();
            Arrays.setAll(drawn, i -> i % run == 0 ? drawn[i] : (drawn[i - 1] + 1) % blocks);
            double turn = turn(best, search.best(drawn, false));
            sum += turn * turn;
        }
        return sum / RESAMPLES;
    }

    /** The error along the azimuths at the best tilt. */
    private static Estimate.ErrorCurve curve(
            Search search, List<Plane> planes, Samples samples, Plane declared, Plane centre, Plane best) {
        double[] errors = search.errors(search.allBlocks(), false);
        DoubleSummaryStatistics readings =
                samples.all().mapToDouble(Samples.Sample::reading).summaryStatistics();
        int[] row = IntStream.range(0, errors.length)
                .filter(i -> planes.get(i).tiltDeg() == best.tiltDeg())
                .toArray();
        return new Estimate.ErrorCurve(
                Arrays.stream(row)
                        .mapToDouble(i -> turn(declared, centre) + turn(centre, planes.get(i)))
                        .toArray(),
                Arrays.stream(row)
                        .mapToDouble(i -> 100 * Math.sqrt(errors[i] / readings.getCount()) / readings.getAverage())
                        .toArray());
    }

    private static List<Plane> planes(Plane centre, int reachDeg, int tiltReachDeg) {
        int steps = (int) (reachDeg / STEP_DEG);
        return IntStream.rangeClosed(-tiltReachDeg, tiltReachDeg)
                .mapToDouble(change -> centre.tiltDeg() + change)
                .filter(tilt -> tilt > 0 && tilt < 180)
                .boxed()
                .flatMap(tilt -> IntStream.rangeClosed(-steps, steps)
                        .mapToObj(step -> Plane.facing(tilt, centre.azimuthDeg() + step * STEP_DEG)))
                .toList();
    }

    /** Rounded, so that the edge of a search is recognised whatever the declared azimuth's decimals. */
    private static double turn(Plane from, Plane to) {
        return Math.rint(1e6 * Math.IEEEremainder(to.azimuthDeg() - from.azimuthDeg(), 360)) / 1e6;
    }
}
