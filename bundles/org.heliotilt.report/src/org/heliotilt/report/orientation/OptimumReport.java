package org.heliotilt.report.orientation;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Coverage;
import org.heliotilt.analysis.orientation.Grid;
import org.heliotilt.analysis.orientation.Optima;
import org.heliotilt.analysis.orientation.Optimum;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Schedule;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.Tracker;
import org.heliotilt.analysis.orientation.Tracking;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;

/** Shows the best planes, and the trackers beside them. */
public final class OptimumReport {
    private static final String WHOLE_PERIOD = "all";
    private static final String GAIN_NOTE = "The advantage is over the same model's horizontal.";
    private static final Field DAYS = Field.count("days", "Days");
    private static final Field COVERAGE = Field.number("coverage", "Covered", "%", 1);

    private OptimumReport() {}

    /** The fixed optimum, then each schedule's parts and their sum. Scripts also get the days and the coverage of the whole period. */
    public static Table table(ByModel<Optima> optima, boolean forScripts) {
        List<Field> fields = List.of(
                        Common.MODEL,
                        Field.text("period", "Period"),
                        Common.TILT,
                        Common.AZIMUTH,
                        Common.IRRADIATION,
                        Common.GAIN,
                        Common.GAIN_OVER_FIXED,
                        DAYS,
                        COVERAGE)
                .subList(0, forScripts ? 9 : 7);
        Table.Builder table = Table.of("Best planes", fields);
        Consumer<@Nullable Object[]> add = cells -> table.row(Arrays.copyOf(cells, fields.size()));
        Set<String> edges = new LinkedHashSet<>();
        for (Optima each : optima.results()) {
            Named model = Named.of(each.map().model());
            Optimum fixed = each.map().optimum();
            Coverage coverage = each.map().sunlight().coverage();
            add.accept(new @Nullable Object[] {
                model,
                forScripts ? WHOLE_PERIOD : "Whole period",
                fixed.tiltDeg(),
                fixed.azimuthDeg(),
                fixed.irradiation(),
                fixed.gain(),
                0.0,
                coverage.days(),
                coverage.percent()
            });
            for (Schedule schedule : each.schedules()) {
                for (Schedule.Entry entry : schedule.entries()) {
                    Optimum best = entry.optimum();
                    double covered = schedule.kind() == Schedule.Kind.MONTHS
                            ? coverage.percent(entry.first().getMonthValue() - 1)
                            : Double.NaN;
                    add.accept(new @Nullable Object[] {
                        model,
                        forScripts ? entry.period() : name(schedule, entry),
                        best.tiltDeg(),
                        best.azimuthDeg(),
                        best.irradiation(),
                        best.gain(),
                        Grid.gain(best.irradiation(), entry.onFixed()),
                        null,
                        covered
                    });
                }
                double sum = schedule.irradiation();
                add.accept(new @Nullable Object[] {
                    model,
                    forScripts
                            ? Settings.idOf(schedule.kind())
                            : "Sum of " + Settings.idOf(schedule.kind()).replace('-', ' '),
                    null,
                    null,
                    sum,
                    Grid.gain(sum, fixed.horizontal()),
                    Grid.gain(sum, fixed.irradiation()),
                    coverage.days(),
                    coverage.percent()
                });
            }
            edges.addAll(Common.edges(
                    each.map(),
                    Stream.concat(
                            Stream.of(fixed),
                            each.schedules().stream()
                                    .flatMap(schedule -> schedule.entries().stream())
                                    .map(Schedule.Entry::optimum))));
        }
        List<YieldMap> maps = optima.results().stream().map(Optima::map).toList();
        return table.notes(optima.notes())
                .notes(Common.spread(maps))
                .notes(Common.notes(maps))
                .notes(List.copyOf(edges))
                .notes(caveats(optima.results().getFirst()))
                .build();
    }

    private static String name(Schedule schedule, Schedule.Entry entry) {
        return schedule.kind() == Schedule.Kind.MONTHS
                ? Phrases.shortMonth(entry.first().getMonth())
                : entry.period();
    }

    private static List<String> caveats(Optima optima) {
        List<String> notes = new ArrayList<>(List.of(GAIN_NOTE));
        Sunlight sunlight = optima.map().sunlight();
        if (sunlight.options().facing() == OrientationOptions.Facing.NORTH_SOUTH) {
            notes.add("Only planes that face due north or south were tried.");
        }
        if (!optima.schedules().isEmpty()
                && sunlight.coverage().days() > 366
                && !sunlight.options().meanYear()) {
            notes.add("A month or season holds the sum of all its years.");
        }
        if (optima.schedules().stream().anyMatch(schedule -> schedule.kind() == Schedule.Kind.DAYS)) {
            notes.add(
                    "Each day's plane is chosen with hindsight of its weather, so the advantage of daily adjustment is an upper bound.");
        }
        return notes;
    }

    /** The irradiation of planes that turn about an east-west axis. */
    public static Table sweep(ByModel<Optima> optima) {
        Table.Builder table = Table.of(
                "North-south sweep",
                Common.MODEL,
                Field.number("signed_tilt", "Tilt towards south", Common.DEGREES, 0),
                Common.IRRADIATION,
                Common.GAIN);
        List<YieldMap> maps = optima.results().stream().map(Optima::map).toList();
        for (YieldMap map : maps) {
            Grid grid = map.total();
            for (int tilt = -grid.maxTiltDeg(); tilt <= grid.maxTiltDeg(); tilt++) {
                table.row(
                        Named.of(map.model()),
                        tilt,
                        grid.atSigned(tilt),
                        Grid.gain(grid.atSigned(tilt), grid.horizontal()));
            }
        }
        return table.notes(optima.notes()).notes(Common.notes(maps)).build();
    }

    /** A figure for each schedule, and the sweep. */
    public static List<Figure> figures(ByModel<Optima> optima) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < optima.results().getFirst().schedules().size(); i++) {
            figures.add(schedule(optima.results(), i));
        }
        figures.add(sweepFigure(optima.results()));
        return figures;
    }

    private static Figure schedule(List<Optima> optima, int index) {
        Schedule.Kind kind = optima.getFirst().schedules().get(index).kind();
        List<Layer> layers = new ArrayList<>();
        for (Optima each : optima) {
            List<Schedule.Entry> entries = each.schedules().get(index).entries();
            String name = each.map().model().name();
            Ink ink = new Ink.OfModel(each.map().model().id());
            double[] tilts = entries.stream()
                    .mapToDouble(entry -> entry.optimum().signedTiltDeg())
                    .toArray();
            layers.add(
                    switch (kind) {
                        case DAYS ->
                            new Layer.Points(
                                    name,
                                    ink,
                                    entries.stream()
                                            .mapToDouble(
                                                    entry -> entry.first().toEpochDay() * (double) TimeAxis.DAY_MILLIS)
                                            .toArray(),
                                    tilts);
                        case MONTHS ->
                            new Layer.Line(
                                    name,
                                    ink,
                                    Layer.Stroke.MARKED,
                                    entries.stream()
                                            .mapToDouble(entry -> entry.first().getMonthValue() - 1)
                                            .toArray(),
                                    tilts);
                        default -> steps(name, ink, entries);
                    });
        }
        Axis x = kind == Schedule.Kind.DAYS ? Axis.time(ZoneOffset.UTC) : Axis.categories("Month", Phrases.MONTHS);
        return new Figure("Best tilt for " + Settings.idOf(kind).replace('-', ' '), x, signedTilt(), layers);
    }

    /** Each calendar day at its season's tilt, along an axis of months. */
    private static Layer steps(String name, Ink ink, List<Schedule.Entry> seasons) {
        List<LocalDate> year = seasons.getFirst()
                .first()
                .withDayOfYear(1)
                .datesUntil(seasons.getFirst().first().withDayOfYear(1).plusYears(1))
                .toList();
        return new Layer.Line(
                name,
                ink,
                Layer.Stroke.SOLID,
                year.stream()
                        .mapToDouble(date ->
                                date.getMonthValue() - 1.5 + (date.getDayOfMonth() - 0.5) / date.lengthOfMonth())
                        .toArray(),
                year.stream()
                        .mapToDouble(date -> seasons.stream()
                                .filter(season -> holds(season, date))
                                .mapToDouble(season -> season.optimum().signedTiltDeg())
                                .findFirst()
                                .orElse(Double.NaN))
                        .toArray());
    }

    private static boolean holds(Schedule.Entry season, LocalDate date) {
        boolean begun = !date.isBefore(season.first());
        boolean lasts = !date.isAfter(season.last());
        return season.last().isBefore(season.first()) ? begun || lasts : begun && lasts;
    }

    private static Axis signedTilt() {
        return Axis.number("Tilt, south positive", Common.DEGREES);
    }

    private static Figure sweepFigure(List<Optima> optima) {
        int steepest = optima.getFirst().map().total().maxTiltDeg();
        double[] tilts =
                IntStream.rangeClosed(-steepest, steepest).asDoubleStream().toArray();
        return new Figure(
                "North-south sweep, " + Common.period(optima.getFirst().map().sunlight()),
                signedTilt(),
                Axis.number("Irradiation", Common.SUM_UNIT),
                optima.stream()
                        .map(Optima::map)
                        .<Layer>map(map -> new Layer.Line(
                                map.model().name(),
                                new Ink.OfModel(map.model().id()),
                                Layer.Stroke.SOLID,
                                tilts,
                                Arrays.stream(tilts)
                                        .map(tilt -> map.total().atSigned((int) tilt))
                                        .toArray()))
                        .toList());
    }

    /** Where each model puts the best fixed plane. */
    public static Figure spread(ByModel<Optima> optima) {
        List<YieldMap> maps = optima.results().stream()
                .map(Optima::map)
                .sorted(Comparator.comparingDouble(map -> -map.optimum().tiltDeg()))
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (YieldMap map : maps) {
            Grid.Region near = map.total().nearBest();
            layers.add(new Layer.Intervals(
                    "",
                    new Ink.OfModel(map.model().id()),
                    new double[] {map.optimum().tiltDeg()},
                    new double[] {layers.size()},
                    new double[] {near.fromTiltDeg()},
                    new double[] {near.toTiltDeg()},
                    true));
        }
        return new Figure(
                "Best tilt, and the tilts within 1 %",
                Axis.number("Tilt", Common.DEGREES),
                Axis.categories("", maps.stream().map(map -> map.model().name()).toList()),
                layers);
    }

    /** The trackers with the horizontal and the best fixed plane. */
    public static Presentation trackers(ByModel<Tracking> trackings) {
        Table.Builder table = Table.of(
                "Ideal trackers",
                Common.MODEL,
                Field.text("mount", "Mount"),
                Field.text("name", "Name"),
                Common.IRRADIATION,
                Common.GAIN,
                Common.GAIN_OVER_FIXED);
        for (Tracking tracking : trackings.results()) {
            Named model = Named.of(tracking.map().model());
            Optimum fixed = tracking.map().optimum();
            for (Tracker tracker : Tracker.values()) {
                double sum = tracking.sums().total(tracker.ordinal());
                table.row(
                        model,
                        tracker.id(),
                        tracker.title(),
                        sum,
                        Grid.gain(sum, fixed.horizontal()),
                        Grid.gain(sum, fixed.irradiation()));
            }
            table.row(
                    model,
                    "fixed",
                    Common.words(
                            "Fixed at %.1f, facing %.1f",
                            fixed.tiltDeg(), fixed.plane().azimuthDeg()),
                    fixed.irradiation(),
                    fixed.gain(),
                    0.0);
            table.row(
                    model,
                    "horizontal",
                    "Horizontal",
                    fixed.horizontal(),
                    0.0,
                    Grid.gain(fixed.horizontal(), fixed.irradiation()));
            if (tracking.map().model().info().maxTiltDeg() < 180) {
                table.note("The polar tracker tilts beyond 90 degrees early and late in summer, where " + model.name()
                        + " does not hold.");
            }
        }
        table.notes(trackings.notes())
                .notes(Common.notes(
                        trackings.results().stream().map(Tracking::map).toList()))
                .note(
                        GAIN_NOTE
                                + " The trackers have no limit to their rotation, do not backtrack, and do not shade each other.");
        return new Presentation(
                List.of(table.build()),
                () -> trackings.results().stream()
                        .map(OptimumReport::trackerFigure)
                        .toList());
    }

    private static Figure trackerFigure(Tracking tracking) {
        YieldMap map = tracking.map();
        double[] months = IntStream.range(0, 12).asDoubleStream().toArray();
        List<Layer> layers = new ArrayList<>();
        for (Tracker tracker : Tracker.values()) {
            layers.add(new Layer.Line(
                    tracker.title(),
                    new Ink.Series(tracker.ordinal()),
                    Layer.Stroke.MARKED,
                    months,
                    IntStream.range(0, 12)
                            .mapToDouble(month -> map.months().containsKey(month)
                                    ? tracking.sums().month(tracker.ordinal(), month)
                                    : Double.NaN)
                            .toArray()));
        }
        Plane fixed = map.optimum().plane();
        layers.add(new Layer.Line(
                "Best fixed plane",
                Ink.STRONG,
                Layer.Stroke.MARKED,
                months,
                IntStream.range(0, 12)
                        .mapToDouble(month -> Optional.ofNullable(map.months().get(month))
                                .map(grid -> grid.at(fixed))
                                .orElse(Double.NaN))
                        .toArray()));
        return new Figure(
                map.model().name() + ", " + Common.period(map.sunlight()),
                Axis.categories("Month", Phrases.MONTHS),
                Axis.number("Irradiation", Common.SUM_UNIT).over(0, Double.NaN),
                layers);
    }
}
