package org.heliotilt.analysis.daily;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.SensorEffect;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.analysis.compare.TiltedSensors;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Ground;

/** The daily diffuse fractions, the daily tilt factors and the hourly ratios, each against the station's own sums. */
public final class DailyComparisons {
    public static final ComparisonKind DIFFUSE = new ComparisonKind(
            ModelKind.DAILY_DIFFUSE.id(),
            "Daily diffuse",
            DailyRecords.Scale.IDS,
            List.of(ModelKind.DAILY_DIFFUSE),
            (data, scale, progress) ->
                    diffuse(DailyRecords.of(data, Purpose.CALIBRATION, DailyRecords.Scale.withId(scale)), progress));

    public static final ComparisonKind TILT = new ComparisonKind(
            ModelKind.DAILY_TILT.id(),
            "Daily tilt",
            DailyRecords.Scale.IDS,
            List.of(ModelKind.DAILY_TILT),
            (data, scale, progress) ->
                    tilt(DailyRecords.of(data, Purpose.CALIBRATION, DailyRecords.Scale.withId(scale), true), progress));

    public static final ComparisonKind RATIO = new ComparisonKind(
            ModelKind.HOURLY_RATIO.id(),
            "Hourly ratio",
            List.of(Quantity.GHI.id(), Quantity.DHI.id()),
            List.of(ModelKind.HOURLY_RATIO),
            (data, quantity, progress) -> ratio(data, Quantity.withId(quantity).orElseThrow(), progress));

    private DailyComparisons() {}

    private static ComparisonSetup diffuse(DailyRecords days, Progress progress) {
        if (days.days().stream().allMatch(day -> Double.isNaN(day.diffuseKwh()))) {
            throw new InputException("No " + (days.scale() == DailyRecords.Scale.DAILY ? "day" : "month")
                    + " has a complete measured DHI to compare with. Name its column (" + ReadingSettings.DHI
                    + "), or use a longer period.");
        }
        InputCoverage<DailyDiffuseModel> admitted =
                days.admit(ModelKind.DAILY_DIFFUSE, withDiffuse(days, days.measured()));
        List<LoadedModel<DailyDiffuseModel>> models = admitted.modelSet().models();
        return days.setup(
                "diffuse irradiation",
                List.of(HorizontalTargets.level(
                        Quantity.DHI.id(),
                        admitted.records(),
                        record -> days.get(record).diffuseKwh())),
                admitted.modelSet(),
                (candidate, target, record) -> days.get(record).globalKwh()
                        * Daily.diffuseFraction(
                                models.get(candidate).model(), days.get(record).sky()),
                days.notes(admitted, (model, day) -> model.covers(day.sky()), progress));
    }

    private static ComparisonSetup tilt(DailyRecords days, Progress progress) {
        Dataset data = days.data();
        TiltedSensors.requirePlanes(data);
        Ground.requireIsotropic(data.settings());
        DailyPlanes suited = DailyPlanes.of(data.study().measuredPlanes(), true);
        List<MeasuredPlane> planes = data.planes().stream()
                .filter(plane -> suited.planes().contains(plane.declared()))
                .toList();
        boolean known = days.days().stream().anyMatch(day -> !Double.isNaN(day.diffuseKwh()));
        String standIn =
                days.scale() == DailyRecords.Scale.DAILY ? "erbs-daily" : MonthlyPlanes.DIFFUSE.in(Settings.EMPTY);
        DailyDiffuseModel fraction = data.catalog()
                .create(ModelKind.DAILY_DIFFUSE, standIn, Map.of())
                .model();
        Selection lit = days.measured()
                .keep("albedo missing", record -> !Double.isNaN(days.get(record).albedo()));
        InputCoverage<DailyTiltModel> admitted = days.admit(ModelKind.DAILY_TILT, known ? withDiffuse(days, lit) : lit);
        ModelSet<DailyTiltModel> modelSet = admitted.modelSet()
                .upToTilt(planes.stream()
                        .mapToDouble(plane -> plane.plane().tiltDeg())
                        .max()
                        .orElseThrow());
        List<Target> targets = planes.stream()
                .mapToInt(data.planes()::indexOf)
                .mapToObj(i -> new Target(
                        data.planes().get(i).name(),
                        data.planes().get(i).plane(),
                        admitted.records()
                                .keep(
                                        "measurement missing, incomplete or screened out",
                                        record -> days.get(record).planesKwh()[i] > 0),
                        record -> days.get(record).planesKwh()[i]))
                .toList();
        List<String> notes = new ArrayList<>(days.notes(
                admitted,
                (model, day) -> planes.stream().allMatch(plane -> model.covers(day.sun(), plane.plane())),
                progress));
        notes.addAll(days.surroundings());
        notes.addAll(suited.notes());
        if (!known) {
            notes.add("The model " + standIn + " stands in for the diffuse fraction, which is not measured.");
        }
        return days.setup(
                "tilted irradiation",
                targets,
                modelSet,
                (candidate, target, record) -> {
                    DayTotals day = days.get(record);
                    return day.globalKwh()
                            * Daily.tiltFactor(
                                    modelSet.models().get(candidate).model(),
                                    day.sun(),
                                    planes.get(target).plane(),
                                    known ? day.diffuseFraction() : Daily.diffuseFraction(fraction, day.sky()),
                                    day.albedo());
                },
                notes);
    }

    private static Selection withDiffuse(DailyRecords days, Selection records) {
        return records.keep(
                "DHI missing, incomplete or screened out",
                record -> days.get(record).diffuseKwh() > 0);
    }

    private static ComparisonSetup ratio(Dataset data, Quantity quantity, Progress progress) {
        boolean global = quantity == Quantity.GHI;
        Selection sound = HorizontalTargets.soundGhi(data);
        Components measured = global ? Components.global(data.station()) : HorizontalTargets.sensors(data);
        DaySums sums = new DaySums(data);
        double[] totals = sums.irradiation(
                record -> HorizontalTargets.part(measured.at().apply(record), quantity),
                data.unfit(measured.sensors(), Purpose.CALIBRATION),
                DaySums.LEAST_COVER);
        Days days = data.days();
        InputCoverage<HourlyRatioModel> admitted = new InputCoverage<>(
                data.models(ModelKind.HOURLY_RATIO),
                (global ? sound : HorizontalTargets.soundComponents(data, sound))
                        .keep("day incomplete", record -> totals[days.dayOf(record)] > 0));
        List<LoadedModel<HourlyRatioModel>> models = admitted.modelSet().models();
        List<String> notes = new ArrayList<>(measured.notes());
        notes.add(
                "Each day's measured sum is spread over its records. The ratios describe mean days, so passing clouds count as error.");
        notes.addAll(admitted.notes(
                records -> Arrays.stream(records)
                        .mapToObj(record -> sums.sun(days.dayOf(record)))
                        .toList(),
                HourlyRatioModel::covers,
                progress));
        ComparisonSetup setup = new ComparisonSetup(
                data,
                quantity.title(),
                quantity.unit(),
                data.time(),
                days,
                List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                models.stream().map(Candidate::new).toList(),
                (records, guard) -> (candidate, modelled) -> {
                    HourlyRatioModel model = models.get(candidate).model();
                    Map<Integer, Double> wholes = new HashMap<>();
                    for (int i = 0; i < records.length; i++) {
                        int day = days.dayOf(records[i]);
                        double angle =
                                data.sun().ephemeris().hourAngleDeg(data.time().middleMillis(records[i]));
                        double whole = wholes.computeIfAbsent(
                                day,
                                key -> sumOfRatios(
                                        model, sums.sun(day), angle, data.time().stepHours()));
                        modelled[0][i] =
                                whole == 0 ? 0 : 1000 * totals[day] * Daily.ratio(model, sums.sun(day), angle) / whole;
                    }
                },
                admitted.modelSet().notRun(),
                notes);
        return SensorEffect.following(setup, candidate -> true);
    }

    /** Over a day of records, one of which has this hour angle. Dividing by it makes the day's shares add up to 1. */
    private static double sumOfRatios(HourlyRatioModel model, SolarDay day, double angleDeg, double stepHours) {
        return stepHours
                * IntStream.range(0, (int) Math.round(24 / stepHours))
                        .mapToDouble(step ->
                                Daily.ratio(model, day, Math.IEEEremainder(angleDeg + 15 * step * stepHours, 360)))
                        .sum();
    }
}
