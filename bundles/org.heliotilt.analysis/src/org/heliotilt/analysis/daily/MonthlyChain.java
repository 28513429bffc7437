package org.heliotilt.analysis.daily;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/** Takes one calendar month from a station's days to its planes, and notes which models that needed. */
final class MonthlyChain {
    private final DailyRecords records;
    private final Dataset data;
    private final Progress progress;
    private final LoadedModel<DailyDiffuseModel> diffuse;
    private final LoadedModel<DailyTiltModel> tilt;
    private final Lazy<SunshineFit> estimator;
    private final Set<String> notes = new LinkedHashSet<>();

    MonthlyChain(DailyRecords records, Progress progress) {
        this.records = records;
        this.data = records.data();
        this.progress = progress;
        diffuse = model(data, ModelKind.DAILY_DIFFUSE, MonthlyPlanes.DIFFUSE.in(data.settings()));
        if (diffuse.info().has(ModelInfo.DAILY) && !diffuse.info().has(ModelInfo.MONTHLY)) {
            throw new ModelException(
                    diffuse.id(),
                    "it is made for daily values, and these are monthly. Choose another, such as "
                            + MonthlyPlanes.DIFFUSE.in(Settings.EMPTY) + ".");
        }
        tilt = model(data, ModelKind.DAILY_TILT, MonthlyPlanes.TILT.in(data.settings()));
        estimator = new Lazy<>(() -> SunshineFits.estimator(records, progress));
        notes.addAll(MonthlyPlanes.planesOf(data).notes());
        if (!GivenMeans.areIn(data.settings())) {
            notes.addAll(records.notes());
        }
    }

    static <M> LoadedModel<M> model(Dataset data, ModelKind<M> kind, String id) {
        return data.models(kind, List.of(id)).require(id);
    }

    /** Empty for a month of which nothing is known. Its days give a clearness, so a few of them need not lie in its middle. */
    Optional<MonthlyPlanes.OfMonth> of(Month month) {
        List<DayTotals> own = records.days().stream()
                .filter(day -> day.date().getMonth() == month)
                .toList();
        List<DayTotals> measured =
                own.stream().filter(day -> !Double.isNaN(day.globalKwh())).toList();
        List<DayTotals> days = measured.isEmpty() ? estimated(own) : measured;
        if (days.isEmpty()) {
            return Optional.empty();
        }
        YearMonth common = YearMonth.of(GivenMeans.YEAR, month);
        DayTotals mean = MeanDays.mean(data.sun().ephemeris(), common, days, 1);
        double clearness = mean.aboveKwh() == 0 ? 0 : mean.clearness();
        if (clearness > 1) {
            throw new InputException("The mean radiation of month " + month.getValue()
                    + " is more than reaches the top of the atmosphere. Check its unit and the latitude.");
        }
        List<String> outside = new ArrayList<>();
        double fraction = diffuseFraction(mean, clearness, outside);
        List<Plane> planes = MonthlyPlanes.planesOf(data).planes().stream()
                .map(StudyPlane::plane)
                .toList();
        double[] factors = new double[planes.size()];
        double albedo = mean.sun().sunsetHourAngleDeg() == 0 ? 0 : mean.albedo();
        Parallel.withModel(
                tilt,
                "Tilting",
                factors.length,
                i -> factors[i] = Daily.tiltFactor(tilt.model(), mean.sun(), planes.get(i), fraction, albedo),
                progress);
        return Optional.of(new MonthlyPlanes.OfMonth(
                month,
                mean.sun(),
                days.size(),
                measured.isEmpty(),
                clearness,
                clearness * MeanDays.aboveKwh(data.sun().ephemeris(), common),
                fraction,
                factors,
                planes.stream()
                        .map(plane -> Stream.concat(
                                        outside.stream(),
                                        Stream.of(tilt.id())
                                                .filter(id -> !tilt.model().covers(mean.sun(), plane)))
                                .toList())
                        .toList()));
    }

    List<String> notes() {
        return Stream.of(
                        List.copyOf(notes),
                        List.of("The tilt factor is " + tilt.id() + "."),
                        records.surroundings(),
                        diffuse.warnings(),
                        tilt.warnings())
                .flatMap(List::stream)
                .toList();
    }

    private List<DayTotals> estimated(List<DayTotals> days) {
        boolean weather = days.stream()
                .anyMatch(day -> Stream.of("sunshine", "min_temperature", "air_temperature")
                        .anyMatch(input -> !Double.isNaN(day.input(input))));
        if (!weather) {
            return List.of();
        }
        SunshineFit fit = estimator.get();
        notes.add("Where radiation is not measured it comes from " + fit.describe() + ".");
        if (!GivenMeans.areIn(data.settings())) {
            notes.addAll(records.notesFor(List.of(fit.model())));
        }
        return days.stream()
                .filter(day -> day.suits(fit.model().info()))
                .map(day -> new DayTotals(
                        day.date(),
                        day.aboveKwh(),
                        fit.estimateKwh(day),
                        Double.NaN,
                        day.planesKwh(),
                        day.albedo(),
                        day.weather()))
                .toList();
    }

    private double diffuseFraction(DayTotals mean, double clearness, List<String> outside) {
        if (mean.diffuseFraction() >= 0 && !MonthlyPlanes.DIFFUSE.isIn(data.settings())) {
            notes.add("The diffuse fraction comes from the records' DHI where they have one.");
            return mean.diffuseFraction();
        }
        diffuse.info().inputs().stream()
                .filter(input -> Double.isNaN(mean.input(input)))
                .findFirst()
                .ifPresent(input -> {
                    throw new ModelException(diffuse.id(), NotRun.lacking(input));
                });
        notes.add("The model " + diffuse.id() + " gives the diffuse fraction.");
        DaySky sky = new DaySky(mean.sun(), clearness, mean.weather().sunshineFraction());
        double[] fraction = new double[1];
        Parallel.withModel(
                diffuse, "Splitting", 1, task -> fraction[0] = Daily.diffuseFraction(diffuse.model(), sky), progress);
        if (!diffuse.model().covers(sky)) {
            outside.add(diffuse.id());
        }
        return fraction[0];
    }
}
