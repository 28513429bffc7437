package org.heliotilt.analysis.daily;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.station.sky.ReferenceSky;

/**
 * A station's days within the study's period, or its monthly means.
 *
 * @param clearSky what gives the input {@code clear_sky}
 */
public record DailyRecords(
        Dataset data,
        Scale scale,
        List<DayTotals> days,
        ReferenceSky clearSky,
        List<String> sunshineNotes,
        List<String> notes) {
    /** A monthly mean needs so many days. */
    static final int FEWEST_DAYS = 20;

    /** So many months with one day each are taken for a table of monthly means. */
    private static final int FEWEST_MEAN_DAYS = 6;

    /** What a record stands for. A correlation for one does not hold for the other. */
    public enum Scale {
        DAILY,
        MONTHLY;

        /** The ids of both, the default first. */
        public static final List<String> IDS = List.of(ModelInfo.DAILY, ModelInfo.MONTHLY);

        static Scale withId(String id) {
            return values()[IDS.indexOf(id)];
        }
    }

    /** The station's own measurements. Data with one day for each month are monthly means, whatever is asked for. */
    public static DailyRecords of(Dataset data, Purpose purpose, Scale scale) {
        return of(data, purpose, scale, false);
    }

    /** The same; if {@code fed}, the diffuse part comes from the decomposition that the study names, if it names one. */
    static DailyRecords of(Dataset data, Purpose purpose, Scale scale, boolean fed) {
        DaySums sums = new DaySums(data);
        DailyWeather weather = new DailyWeather(data, sums, purpose);
        List<String> notes = new ArrayList<>();
        Optional<Components> parts = sums.isDaily()
                ? Optional.empty()
                : fed && Decomposed.FEED.isIn(data.settings())
                        ? Optional.of(data.components())
                        : Components.ofSensors(data.station());
        double[] global =
                sum(data, sums, purpose, Quantity.GHI, Components.measured(data.station(), Quantity.GHI), parts);
        Optional<Column> dhi = Components.measured(data.station(), Quantity.DHI)
                .filter(column -> parts.isEmpty() || parts.get().sensors().contains(column));
        double[] diffuse = sum(data, sums, purpose, Quantity.DHI, dhi, parts);
        parts.filter(light -> dhi.isEmpty()
                        || Components.measured(data.station(), Quantity.GHI).isEmpty())
                .ifPresent(light -> notes.addAll(light.notes()));
        List<double[]> planes = data.planes().stream()
                .map(plane -> sums.irradiation(
                        plane.column()::get,
                        data.fitness().unfit(plane.name(), purpose),
                        DaySums.LEAST_COVER_ON_A_PLANE))
                .toList();
        double[] albedo = sums.albedo();
        Days days = data.days();
        boolean means = days.count() >= FEWEST_MEAN_DAYS
                && IntStream.range(0, days.count())
                                .mapToObj(day -> YearMonth.from(days.date(day)))
                                .distinct()
                                .count()
                        == days.count();
        Selection period = Selection.period(data);
        List<DayTotals> totals = IntStream.range(0, days.count())
                .filter(day -> period.contains(days.from(day)))
                .mapToObj(day -> new DayTotals(
                        days.date(day),
                        means
                                ? MeanDays.aboveKwh(data.sun().ephemeris(), YearMonth.from(days.date(day)))
                                : sums.sun(day).extraterrestrialKwh(),
                        global[day],
                        diffuse[day],
                        planes.stream().mapToDouble(plane -> plane[day]).toArray(),
                        albedo[day],
                        weather.of(day)))
                .toList();
        if (totals.isEmpty()) {
            throw Selection.emptyPeriod();
        }
        if (!sums.isDaily()) {
            notes.add(
                    "A day counts if its sound records cover 95 % of the light above the atmosphere, or 99 % for a plane; the rest is filled in proportion.");
        }
        if (means) {
            notes.add("The data have one day for each month, and are taken as monthly means.");
        } else if (scale == Scale.MONTHLY) {
            notes.add("A monthly mean needs " + FEWEST_DAYS + " days.");
            totals = totals.stream()
                    .collect(
                            Collectors.groupingBy(day -> YearMonth.from(day.date()), TreeMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(month -> MeanDays.mean(data.sun().ephemeris(), month.getKey(), month.getValue(), FEWEST_DAYS))
                    .toList();
        }
        return new DailyRecords(
                data, means ? Scale.MONTHLY : scale, totals, weather.clearSky(), weather.notes(), List.copyOf(notes));
    }

    private static double[] sum(
            Dataset data,
            DaySums sums,
            Purpose purpose,
            Quantity quantity,
            Optional<Column> own,
            Optional<Components> parts) {
        if (own.isPresent()) {
            return sums.irradiation(
                    own.get()::get, data.fitness().unfit(own.get().name(), purpose), DaySums.LEAST_COVER);
        }
        return parts.map(light -> sums.irradiation(
                        record -> HorizontalTargets.part(light.at().apply(record), quantity),
                        data.unfit(light.sensors(), purpose),
                        DaySums.LEAST_COVER))
                .orElseGet(() -> sums.byDay(day -> Double.NaN));
    }

    public DayTotals get(int record) {
        return days.get(record);
    }

    /** The records with sun and a measured H. */
    Selection measured() {
        return Selection.all(days.size())
                .keep("polar night", record -> get(record).aboveKwh() > 0)
                .keep(
                        "GHI missing, incomplete or screened out",
                        record -> !Double.isNaN(get(record).globalKwh()))
                .keep("GHI not above 0", record -> get(record).globalKwh() > 0);
    }

    /** The models that suit this scale. */
    <M> ModelSet<M> suiting(ModelSet<M> modelSet) {
        String own = Settings.idOf(scale);
        String other = scale == Scale.DAILY ? ModelInfo.MONTHLY : ModelInfo.DAILY;
        return modelSet.except(model -> model.info().has(other) && !model.info().has(own)
                ? Optional.of("it is made for " + other + " values, and these are " + own)
                : Optional.empty());
    }

    /** The study's models of a kind that suit this scale, and have their inputs on some records. */
    <M> InputCoverage<M> admit(ModelKind<M> kind, Selection records) {
        return InputCoverage.of(
                suiting(data.models(kind)),
                records,
                data.settings(),
                input -> record -> !Double.isNaN(get(record).input(input)));
    }

    /** What the daily tilt factors assume about the planes' surroundings. */
    List<String> surroundings() {
        String albedo = "Albedo: " + data.albedo().description() + ".";
        return data.shading().horizon().isEmpty()
                ? List.of(albedo)
                : List.of(albedo, "The daily tilt factors know no horizon, and ignore the study's.");
    }

    /** How these records came about, and those of their inputs that some models use. */
    public <M> List<String> notesFor(List<LoadedModel<M>> models) {
        boolean sunshine =
                models.stream().anyMatch(model -> model.info().inputs().contains("sunshine"));
        return Stream.of(notes, sunshine ? sunshineNotes : List.<String>of(), clearSky.notes(models))
                .flatMap(List::stream)
                .toList();
    }

    /** The notes of these records and of some admitted models. */
    <M> List<String> notes(InputCoverage<M> admitted, BiPredicate<M, DayTotals> covers, Progress progress) {
        List<String> all = new ArrayList<>(notesFor(admitted.modelSet().models()));
        all.addAll(admitted.notes(
                records -> Arrays.stream(records).mapToObj(this::get).toList(), covers, progress));
        return all;
    }

    /** A record for each day, or one of 30 days from the first of each month. */
    public TimeAxis time() {
        ZoneOffset clock = data.days().offset();
        return TimeAxis.ofIntervals(
                days.stream()
                        .map(day ->
                                scale == Scale.DAILY ? day.date() : day.date().withDayOfMonth(1))
                        .mapToLong(date -> date.atStartOfDay(clock).toInstant().toEpochMilli())
                        .toArray(),
                (scale == Scale.DAILY ? 1 : 30) * TimeAxis.DAY_MILLIS,
                clock);
    }

    /** A candidate's value on a target, in kWh/m2 a day. */
    @FunctionalInterface
    interface Prediction {
        double of(int candidate, int target, int record);
    }

    /** A comparison on these records. */
    ComparisonSetup setup(
            String quantity, List<Target> targets, ModelSet<?> modelSet, Prediction prediction, List<String> said) {
        TimeAxis time = time();
        return new ComparisonSetup(
                        data,
                        (scale == Scale.DAILY ? "Daily " : "Monthly mean ") + quantity,
                        "kWh/m2/day",
                        time,
                        new Days(time, data.site()),
                        targets,
                        modelSet.models().stream().map(Candidate::new).toList(),
                        (records, guard) -> (candidate, modelled) -> {
                            for (int target = 0; target < modelled.length; target++) {
                                for (int i = 0; i < records.length; i++) {
                                    modelled[target][i] = prediction.of(candidate, target, records[i]);
                                }
                            }
                        },
                        modelSet.notRun(),
                        said)
                .withClearness(records -> Arrays.stream(records)
                                .mapToDouble(record -> get(record).globalKwh())
                                .sum()
                        / Arrays.stream(records)
                                .mapToDouble(record -> get(record).aboveKwh())
                                .sum());
    }
}
