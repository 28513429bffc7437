package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.PlaneSettings;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.PlaneView;

/** Finds the days on which the planes that see much ground say snow, and a ground that is far from its albedo throughout. */
final class AlbedoCheck {

    /** A plane shows the ground's albedo from a tilt of about 45 degrees on. */
    private static final double LEAST_GROUND_VIEW = 0.14;

    /** A plane that sees nearly all ground cannot tell a gain from an albedo, and the albedo is the less sure. */
    private static final double ALL_GROUND = 0.9;

    /** The sky model's own error on a wall is worth up to about this much albedo on a single day. */
    private static final double SNOW_EXCESS = 0.3;

    /** A smaller difference counts if it lasts, and leaves no more than this share of the error. */
    private static final double LASTING_EXCESS = 0.22;

    private static final double LASTING_LACK = 0.15;

    private static final double LASTING_ERROR_LEFT = 0.35;

    /** Planes that want more than this see something else, such as a sun that the snowed-in horizontal sensors miss. */
    private static final double BRIGHTEST = 1.05;

    /** The planes must agree on the albedo so well, and days that agree so well get one value. */
    private static final double AGREEMENT = 0.15;

    /** A turn has two numbers to fit with, and an albedo one. */
    private static final double TURN_HANDICAP = 1.4;

    private static final int LEAST_MOMENTS = 3;
    private static final int LEAST_MOMENTS_IN_ALL = 15;

    /** What holds on this share of the days holds throughout. */
    private static final double THROUGHOUT = 0.9;

    /** The albedo that the planes imply on some days, and the one that the study gives. */
    private record Spell(LocalDate first, LocalDate last, double implied, double declared) {

        boolean holds(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }

        boolean isSnow() {
            return implied - declared > SNOW_EXCESS && implied < BRIGHTEST;
        }

        String value() {
            return Phrases.plain(Math.round(100 * Math.clamp(implied, 0, 1)) / 100.0);
        }

        String days(String between) {
            return first.equals(last) ? first.toString() : first + between + last;
        }
    }

    /** One reading, with what the model gives for it and the light that an albedo of 1 would add. */
    private record Point(int moment, LocalDate date, double reading, double model, double albedo, double ground) {

        double implied() {
            return albedo + (reading - model) / ground;
        }
    }

    private final Skies sampled;
    private final Map<PlaneFit, List<Point>> points = new LinkedHashMap<>();

    private AlbedoCheck(Skies sampled, Skies daily, List<MeasuredPlane> planes) {

        this.sampled = sampled;
        for (MeasuredPlane plane : planes) {
            PlaneFit fit = new PlaneFit(daily, plane.name(), plane.declared());
            double[] model = fit.model(plane.declared().mount());
            List<PlaneView> views = fit.views(plane.declared().mount());
            points.put(
                    fit,
                    IntStream.range(0, model.length)
                            .mapToObj(i -> {
                                Exposure exposure = views.get(i).exposure();
                                return new Point(
                                        i,
                                        fit.moments().get(i).date(),
                                        fit.reading(i),
                                        model[i],
                                        exposure.sky().albedo(),
                                        views.get(i).response().ground()
                                                * exposure.sky().ghi()
                                                * exposure.tilt().groundView());
                            })
                            .toList());
        }
    }

    /** A finding, with a fix, for each ground that the study tells apart. */
    static List<Finding> run(Sample sample, Dataset data, DiffuseModel model) {
        Map<String, List<MeasuredPlane>> grounds = data.planes().stream()
                .filter(plane -> !plane.declared().moves() && plane.declared().sensor() != SensorKind.GROUND_SHIELDED)
                .filter(plane -> groundView(plane.declared()) > LEAST_GROUND_VIEW)
                .collect(Collectors.groupingBy(plane -> plane.declared().albedo(), TreeMap::new, Collectors.toList()));
        if (grounds.isEmpty()) {
            return List.of();
        }
        Skies sampled = Skies.sampled(sample, data, model);
        Skies daily = Skies.daily(sample, data, model);
        return grounds.values().stream()
                .flatMap(planes -> new AlbedoCheck(sampled, daily, planes).find().stream())
                .toList();
    }

    private static double groundView(StudyPlane plane) {
        return new Tilt(plane.plane().tiltDeg()).groundView();
    }

    private Optional<Finding> find() {
        TreeMap<LocalDate, List<List<Point>>> byDay = new TreeMap<>();
        points.values()
                .forEach(all -> all.stream()
                        .collect(Collectors.groupingBy(Point::date))
                        .forEach((day, those) -> byDay.computeIfAbsent(day, key -> new ArrayList<>())
                                .add(those)));
        List<Spell> days = byDay.entrySet().stream()
                .flatMap(day -> day(day.getKey(), day.getValue()).stream())
                .toList();
        if (days.isEmpty()) {
            return Optional.empty();
        }
        Spell all = joined(days);
        if ((all.implied - all.declared > LASTING_EXCESS || all.declared - all.implied > LASTING_LACK)
                && all.implied < BRIGHTEST
                && all.implied > -AGREEMENT
                && days.stream()
                                .filter(day -> Math.abs(day.implied - all.implied) < AGREEMENT)
                                .count()
                        >= THROUGHOUT * days.size()) {
            return explained(List.of(all), true);
        }
        List<Spell> spells = new ArrayList<>();
        for (int from = 0, to; from < days.size(); from = to) {
            to = from + 1;
            if (days.get(from).isSnow()) {
                while (to < days.size()
                        && days.get(to).isSnow()
                        && Math.abs(days.get(to).implied - days.get(from).implied) < AGREEMENT
                        && days.get(to).first.isBefore(days.get(to - 1).last.plusWeeks(1))) {
                    to++;
                }
                spells.add(joined(days.subList(from, to)));
            }
        }
        return spells.isEmpty() ? Optional.empty() : explained(spells, false);
    }

    /** Of the two medians over the planes the one nearer the declared albedo, so that half of them cannot make snow by reading high. */
    private static Optional<Spell> day(LocalDate date, List<List<Point>> planes) {
        double[] implied = planes.stream()
                .filter(those -> those.size() >= LEAST_MOMENTS)
                .mapToDouble(those -> median(those, Point::implied))
                .sorted()
                .toArray();
        if (implied.length == 0) {
            return Optional.empty();
        }
        double declared = median(planes.getFirst(), Point::albedo);
        double lower = implied[(implied.length - 1) / 2];
        double upper = implied[implied.length / 2];
        return Optional.of(new Spell(date, date, Math.clamp(declared, lower, upper), declared));
    }

    private static Spell joined(List<Spell> days) {
        return new Spell(
                days.getFirst().first,
                days.getLast().last,
                median(days, Spell::implied),
                median(days, Spell::declared));
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        Tally tally = new Tally();
        items.forEach(item -> tally.add(value.applyAsDouble(item)));
        return tally.median();
    }

    /** Most planes must be explained by these albedos, and no worse than by a gain or a turn of each. */
    private Optional<Finding> explained(List<Spell> spells, boolean throughout) {
        List<PlaneFit> witnesses = new ArrayList<>();
        Spell all = joined(spells);
        double left = Math.abs(all.implied - all.declared) > SNOW_EXCESS
                ? 1 - PlaneFit.LEAST_IMPROVEMENT
                : LASTING_ERROR_LEFT;
        Errors sum = new Errors(0, 0, 0, 0);
        for (PlaneFit fit : points.keySet()) {
            Errors own = errors(fit, spells);
            if (own.mended < left * own.stated) {
                witnesses.add(fit);
                sum = new Errors(
                        sum.stated + own.stated, sum.mended + own.mended, sum.rival + own.rival, sum.light + own.light);
            }
        }
        // Planes that agree are evidence in themselves; one alone must beat its rivals clearly.
        double allowed = witnesses.size() > 1 ? 1.2 : 0.8;
        return 2 * witnesses.size() > points.size() && sum.mended < allowed * sum.rival
                ? Optional.of(finding(spells, throughout, witnesses, sum))
                : Optional.empty();
    }

    /** Sums over the spells: of the absolute errors as stated, with the albedo mended, and by a gain or a turn; and of the readings. */
    private record Errors(double stated, double mended, double rival, double light) {}

    private Errors errors(PlaneFit fit, List<Spell> spells) {
        PlaneFit rivals = new PlaneFit(sampled, fit.name(), fit.declared());
        double gain = rivals.stated().gain();
        double[] turned = fit.model(rivals.best(false).mount());
        double[] sums = new double[5];
        for (Point point : Objects.requireNonNull(points.get(fit))) {
            spells.stream().filter(spell -> spell.holds(point.date)).findFirst().ifPresent(spell -> {
                sums[0] += Math.abs(point.reading - point.model);
                sums[1] += Math.abs(point.implied() - Math.clamp(spell.implied, 0, 1)) * point.ground;
                sums[2] += Math.abs(point.reading - gain * point.model);
                sums[3] += Math.abs(point.reading - turned[point.moment]);
                sums[4] += point.reading;
            });
        }
        boolean telling = fit.moments().size() >= LEAST_MOMENTS_IN_ALL;
        double rival = groundView(fit.declared()) > ALL_GROUND ? sums[0] : Math.min(sums[2], TURN_HANDICAP * sums[3]);
        return new Errors(sums[0], telling ? sums[1] : Double.NaN, rival, sums[4]);
    }

    private Finding finding(List<Spell> spells, boolean throughout, List<PlaneFit> witnesses, Errors sum) {
        Spell all = joined(spells);
        List<String> names = witnesses.stream().map(PlaneFit::name).toList();
        String own = witnesses.getFirst().declared().albedo();
        String site = Study.ALBEDO.given(sampled.data().settings()).orElse(String.valueOf(Albedo.DEFAULT));
        String text = throughout
                ? all.value()
                : (own.isEmpty() ? site : own)
                        + spells.stream()
                                .map(spell -> "," + spell.days("..") + "=" + spell.value())
                                .collect(Collectors.joining());
        String option = own.isEmpty()
                ? Study.ALBEDO.as(text)
                : points.keySet().stream()
                        .map(fit -> PlaneSettings.ALBEDO.as(fit.name() + "=" + text))
                        .collect(Collectors.joining(" "));
        String cause =
                all.isSnow() ? ", as over snow," : all.implied < Albedo.DEFAULT / 4 ? ", as behind a shield," : "";
        Finding finding = new Finding(
                Finding.Kind.ALBEDO,
                names,
                "The light on " + Phrases.list(names) + " implies an albedo of " + all.value() + cause
                        + " where the study has "
                        + Tally.plain(all.declared, 2) + (throughout ? ", throughout: " : ", on these days: ")
                        + Phrases.list(
                                spells.stream().map(spell -> spell.days(" to ")).toList())
                        + ". With it the model's mean error there falls from "
                        + Math.round(100 * sum.stated / sum.light)
                        + " % to " + Math.round(100 * sum.mended / sum.light) + " %.",
                all.implied - all.declared,
                "",
                measured()
                                .map(column -> "The column " + column
                                        + " may hold the measured albedo, which is the better choice. Else give ")
                                .orElse("Best is a measured albedo. Without one, give ")
                        + option
                        + ". That value is fitted to these planes with the Perez model, and favours it a little.");
        Set<String> columns =
                points.keySet().stream().map(fit -> fit.declared().column()).collect(Collectors.toSet());
        return finding.fixedBy(
                own.isEmpty()
                        ? study -> study.withSetting(Study.ALBEDO, text)
                        : Fixes.changing(columns, plane -> plane.withAlbedo(text)));
    }

    /** A column of albedo or reflected light that the study does not use. */
    private Optional<String> measured() {
        Dataset data = sampled.data();
        return data.measurements()
                .column(Quantity.ALBEDO)
                .or(() -> data.measurements().column(Quantity.REFLECTED))
                .filter(column -> !data.albedo().description().contains(column.header()))
                .map(Column::header);
    }
}
