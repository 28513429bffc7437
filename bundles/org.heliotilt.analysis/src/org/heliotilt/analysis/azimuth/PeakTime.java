package org.heliotilt.analysis.azimuth;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Column;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.PlaneSensor;

/**
 * The method {@code peak}: each clear day gives the azimuth at which a modelled clear sky peaks when the sensor does.
 *
 * <p>Our change: the paper fits y = p tan(q w) to modelled peaks. We solve for the azimuth instead, with the parabola
 * fitted to the model on the very records that the measured one kept, so that a skewed peak or a gap biases both alike.
 */
final class PeakTime {
    private static final long LONGEST_STEP_MILLIS = 60_000;
    private static final double LEAST_TILT_DEG = 10;

    /** Towards east and west the time of the peak stops changing with the azimuth. */
    private static final double FURTHEST_DEG = 75;

    private static final int SEARCH_STEP_DEG = 2;
    private static final int ADVISABLE_DAYS = 5;

    /** A peak below this share of the modelled clear sky's is that of a smooth overcast. */
    private static final double LEAST_CLEAR_SHARE = 0.7;

    /** Days that agree better than this share the error of the clear-sky model; the paper's best scatter is 1.2 degrees. */
    private static final double LEAST_UNCERTAINTY_DEG = 1;

    /** A GHI that peaks further from noon points to the clock. */
    private static final double TOLERATED_CLOCK_MINUTES = 2;

    private final Dataset data;
    private final Cloudless clear;
    private final AzimuthOptions options;
    private final Progress progress;
    private final Lazy<Selection> daylight;
    private final Lazy<List<String>> clock = new Lazy<>(this::checkClock);

    PeakTime(Dataset data, Cloudless clear, AzimuthOptions options, Progress progress) {
        this.data = data;
        this.clear = clear;
        this.options = options;
        this.progress = progress;
        this.daylight = new Lazy<>(() -> clear.hasComponents()
                ? Selection.calibration(data)
                : Selection.daylight(data).unshaded(data));
    }

    Estimate estimate(MeasuredPlane plane, LoadedModel<DiffuseModel> model) {
        Optional<String> obstacle = obstacle(plane.plane());
        if (obstacle.isPresent()) {
            return Estimate.unsuited(plane, Estimate.Method.PEAK, model.id(), obstacle.get());
        }
        List<Optional<DailyPeak>> peaks = peaks(plane.column());
        double[] turns = new double[peaks.size()];
        Parallel.withModel(
                model,
                "Timing the peaks of " + plane.name(),
                turns.length,
                day -> turns[day] = peaks.get(day)
                        .map(peak -> turn(peak, data.sensor(plane), model))
                        .orElse(Double.NaN),
                progress);
        int[] days = IntStream.range(0, turns.length)
                .filter(day -> !Double.isNaN(turns[day]))
                .toArray();
        if (days.length < 2) {
            return Estimate.unsuited(
                    plane,
                    Estimate.Method.PEAK,
                    model.id(),
                    "It needs two days that are clear around the plane's peak, and the data have " + days.length + ".");
        }
        int[] kept = Arrays.stream(Moves.withoutStrays(
                        Arrays.stream(days).mapToDouble(day -> turns[day]).toArray()))
                .map(i -> days[i])
                .toArray();
        return summarise(
                plane,
                model.id(),
                Arrays.stream(kept).mapToObj(data.days()::date).toList(),
                Arrays.stream(kept).mapToDouble(day -> turns[day]).toArray(),
                days.length - kept.length);
    }

    private Optional<String> obstacle(Plane plane) {
        if (data.time().stepMillis() > LONGEST_STEP_MILLIS) {
            return Optional.of("It needs records of a minute or less, and these are "
                    + Math.round(60 * data.time().stepHours()) + " minutes apart.");
        }
        if (plane.tiltDeg() < LEAST_TILT_DEG || plane.tiltDeg() > 90) {
            return Optional.of("It needs a tilt of 10 to 90 degrees.");
        }
        if (Math.abs(Math.IEEEremainder(plane.azimuthDeg(), 180)) > FURTHEST_DEG) {
            return Optional.of(
                    "It fails within 15 degrees of east and west, where the peak hardly moves with the azimuth.");
        }
        boolean poleward =
                Math.cos(Math.toRadians(plane.azimuthDeg())) * data.site().latitudeDeg() > 0;
        if (poleward && Math.abs(data.site().latitudeDeg()) + plane.tiltDeg() > 60) {
            return Optional.of("The plane faces away from the noon sun, so it has no single peak.");
        }
        return Optional.empty();
    }

    private List<Optional<DailyPeak>> peaks(Column sensor) {
        Selection usable = daylight.get().measuredBy(data, sensor);
        return IntStream.range(0, data.days().count())
                .mapToObj(day -> {
                    progress.checkCancelled();
                    return DailyPeak.of(
                                    usable.between(
                                            data.days().from(day), data.days().to(day)),
                                    sensor,
                                    data.sun(),
                                    options)
                            .filter(peak -> !clear.canDetect()
                                    || Arrays.stream(peak.records())
                                                    .filter(clear::isClear)
                                                    .count()
                                            >= DailyPeak.LEAST_KEPT * peak.records().length);
                })
                .toList();
    }

    /** How far clockwise of the declared azimuth a plane would peak at this time; NaN if none would. */
    private double turn(DailyPeak peak, PlaneSensor sensor, LoadedModel<DiffuseModel> model) {
        Plane declared = sensor.declared().plane();
        Sky[] skies = clear.modelled(peak.records(), sensor.albedo());
        Transposition[] light = Arrays.stream(skies)
                .map(sky -> new Transposition(model.model(), sky))
                .toArray(Transposition[]::new);
        int[] all = IntStream.range(0, skies.length).toArray();
        double fromMeridian = Math.IEEEremainder(declared.azimuthDeg(), 180);
        double best = Double.NaN;
        double before = Double.NaN;
        for (int y = -90; y <= 90; y += SEARCH_STEP_DEG) {
            Surface surface = new Surface(Plane.facing(declared.tiltDeg(), declared.azimuthDeg() - fromMeridian + y));
            Parabola fit = Parabola.through(
                    all, i -> peak.hourAnglesDeg()[i], i -> sensor.reading(model.model(), light[i], skies[i], surface));
            double slope = fit.slopeAt(peak.peakDeg());
            if (!Double.isFinite(slope)) {
                Sky failed = IntStream.of(all)
                        .filter(i -> !Double.isFinite(sensor.reading(model.model(), light[i], skies[i], surface)))
                        .mapToObj(i -> skies[i])
                        .findFirst()
                        .orElse(skies[0]);
                throw new ModelException(
                        model.id(), NotRun.noNumber(model.info(), slope, failed.observation()) + " under a clear sky");
            }
            if (before * slope <= 0 && fit.a2() < 0 && peak.height() >= LEAST_CLEAR_SHARE * fit.at(peak.peakDeg())) {
                double turn = y - SEARCH_STEP_DEG * slope / (slope - before) - fromMeridian;
                best = Math.abs(best) < Math.abs(turn) ? best : turn;
            }
            before = slope;
        }
        return best;
    }

    private Estimate summarise(MeasuredPlane plane, String model, List<LocalDate> dates, double[] turns, int strays) {
        int[] moves = Moves.in(turns);
        List<String> remarks = new ArrayList<>();
        int from = 0;
        for (int move : moves) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "The plane moved between %s and %s; until then it faced %.1f degrees.",
                    dates.get(move - 1),
                    dates.get(move),
                    Plane.facing(0, plane.plane().azimuthDeg() + StatUtils.mean(turns, from, move - from))
                            .azimuthDeg()));
            from = move;
        }
        int days = turns.length - from;
        if (from > 0) {
            remarks.add("The estimate is that since the last move. Analyse each period by itself.");
        }
        if (strays > 0) {
            remarks.add("Days left out for lying far from their neighbours: " + strays + ".");
        }
        if (days < ADVISABLE_DAYS) {
            remarks.add("Only " + days + " days were clear, too few to trust their scatter.");
        }
        double azimuth = Plane.facing(
                        0, Math.rint(10 * (plane.plane().azimuthDeg() + StatUtils.mean(turns, from, days))) / 10)
                .azimuthDeg();
        double uncertainty = Math.max(LEAST_UNCERTAINTY_DEG, Math.sqrt(StatUtils.variance(turns, from, days)));
        if (clear.assumesTurbidity()) {
            remarks.add(
                    "A Linke turbidity of 3 is assumed. Being off by 1 moves the estimate by 1 to 3 degrees at 30 degrees from the meridian, and by 4 to 8 at 60.");
        }
        remarks.addAll(clock.get());
        return new Estimate(
                plane,
                Estimate.Method.PEAK,
                model,
                azimuth,
                uncertainty,
                Double.NaN,
                days,
                new Estimate.DailySeries(dates, turns, moves),
                List.copyOf(remarks));
    }

    /** On clear days GHI peaks at solar noon. */
    private List<String> checkClock() {
        double[] minutes = clear.ghi().stream()
                .flatMap(ghi -> peaks(ghi).stream())
                .flatMap(Optional::stream)
                .mapToDouble(peak -> 4 * peak.peakDeg())
                .toArray();
        if (minutes.length < 2) {
            return List.of("The clock could not be checked against the peak of GHI.");
        }
        double late = StatUtils.percentile(minutes, 50);
        return Math.abs(late) <= TOLERATED_CLOCK_MINUTES
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "GHI peaks %.1f minutes %s solar noon. If that is the clock, the estimate is off by as much as the peak is.",
                        Math.abs(late),
                        late > 0 ? "after" : "before"));
    }
}
