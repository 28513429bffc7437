package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Selection;

/** A comparison's tables. */
public final class ComparisonTables {
    private ComparisonTables() {}

    /** For scripts: every candidate on every target, with the interval of every statistic. */
    public static Table complete(Comparison comparison) {
        String unit = comparison.unit();
        List<Field> bounds = new ArrayList<>();
        Arrays.stream(Statistic.values())
                .forEach(statistic -> bounds.addAll(bounds(statistic, unit, statistic.title() + " ")));
        Table.Builder table = Table.of(
                title(comparison, "plane"),
                ErrorFields.fields(
                        Field.text("plane", "Plane"),
                        naming(comparison),
                        Field.count("n", "n"),
                        ErrorFields.all(unit),
                        Field.count("rank", "Rank"),
                        Field.text("standing", "Standing"),
                        bounds,
                        Field.count("n_percent", "n of MPE and MAPE"),
                        Field.number("mean_measured", "Mean measured", unit, 2),
                        Field.text("unit", "Unit")));
        for (String target : comparison.setup().targetNames()) {
            for (Score score : comparison.ranking(target).scores()) {
                ErrorSums errors = score.errors();
                List<Double> limits = Arrays.stream(Statistic.values())
                        .map(score::interval)
                        .flatMap(interval -> Stream.of(interval.low(), interval.high()))
                        .toList();
                table.row(ErrorFields.row(
                        target,
                        ErrorFields.names(score.candidate()),
                        errors.count(),
                        ErrorFields.values(errors),
                        rank(score),
                        standing(score),
                        limits,
                        errors.relativeCount(),
                        errors.meanMeasured(),
                        unit));
            }
        }
        return table.notes(ComparisonNotes.method(comparison, ComparisonSetup.POOLED))
                .notes(ComparisonNotes.circumstances(comparison))
                .build();
    }

    /** For people: one target's ranking, a row for each of its scores, with the interval of the statistic that ranks. */
    public static Table ranking(Comparison comparison, String target) {
        return ranking(comparison, target, Integer.MAX_VALUE);
    }

    /** The same for so many of the best at most. */
    public static Table ranking(Comparison comparison, String target, int most) {
        int all = comparison.candidates().size();
        String unit = comparison.unit();
        Statistic by = comparison.options().rankBy();
        List<Statistic> others = Arrays.stream(Statistic.values())
                .filter(statistic -> statistic != by)
                .toList();
        Table.Builder table = Table.of(
                title(comparison, "").strip() + " on " + describe(comparison, target)
                        + (all > most ? ", the best " + most + " of " + all : ""),
                ErrorFields.fields(
                        Field.count("rank", "Rank"),
                        naming(comparison),
                        ErrorFields.of(by, unit),
                        Field.text("standing", "Standing"),
                        bounds(by, "", ErrorFields.decimals(by, unit), ""),
                        others.stream()
                                .map(statistic -> ErrorFields.of(statistic, unit))
                                .toList(),
                        Field.count("n", "n")));
        for (Score score : comparison.ranking(target).scores().subList(0, Math.min(all, most))) {
            ErrorSums errors = score.errors();
            table.row(ErrorFields.row(
                    rank(score),
                    ErrorFields.names(score.candidate()),
                    errors.get(by),
                    standing(score),
                    score.interval(by).low(),
                    score.interval(by).high(),
                    others.stream().map(errors::get).toList(),
                    errors.count()));
        }
        return table.note(ComparisonNotes.verdict(comparison, target))
                .notes(ComparisonNotes.method(comparison, target))
                .notes(ComparisonNotes.circumstances(comparison))
                .build();
    }

    /** The statistic that ranks, for each candidate on each target, in the order of the pooled ranking. */
    public static Table grid(Comparison comparison) {
        Statistic by = comparison.options().rankBy();
        List<String> targets = comparison.setup().targetNames();
        List<Map<String, Score>> scores =
                targets.stream().map(target -> byId(comparison.ranking(target))).toList();
        Table.Builder table = Table.of(
                ErrorFields.of(by, comparison.unit()).heading() + " by model and plane",
                ErrorFields.fields(
                        naming(comparison),
                        targets.stream()
                                .map(target ->
                                        Field.number(target, target, "", ErrorFields.decimals(by, comparison.unit())))
                                .toList()));
        for (Score pooled : comparison.ranking(ComparisonSetup.POOLED).scores()) {
            table.row(ErrorFields.row(
                    ErrorFields.names(pooled.candidate()),
                    scores.stream()
                            .map(found ->
                                    found.get(pooled.candidate().id()).errors().get(by))
                            .toList()));
        }
        return table.build();
    }

    /** The same; for chains on one target, a row for each diffuse model and a column for each model that feeds it. */
    public static Table grid(Comparison comparison, String target) {
        if (!hasChains(comparison)) {
            return grid(comparison);
        }
        Statistic by = comparison.options().rankBy();
        List<Score> scores = comparison.ranking(target).scores();
        List<String> sources = scores.stream()
                .map(score -> score.candidate().sourceId())
                .distinct()
                .toList();
        Map<String, Map<String, Double>> cells = new LinkedHashMap<>();
        scores.forEach(score -> cells.computeIfAbsent(score.candidate().model().id(), id -> new HashMap<>())
                .put(score.candidate().sourceId(), score.errors().get(by)));
        Table.Builder table = Table.of(
                ErrorFields.of(by, comparison.unit()).heading() + " of each chain on " + describe(comparison, target),
                ErrorFields.fields(
                        Field.text("model", "Model"),
                        sources.stream()
                                .map(source ->
                                        Field.number(source, source, "", ErrorFields.decimals(by, comparison.unit())))
                                .toList()));
        cells.forEach((model, row) -> table.row(ErrorFields.row(
                model,
                sources.stream()
                        .map(source -> row.getOrDefault(source, Double.NaN))
                        .toList())));
        return table.note("Rows and columns stand in the order of their best chain.")
                .build();
    }

    /** Whether the candidates are chains of two models. */
    public static boolean hasChains(Comparison comparison) {
        return comparison.candidates().getFirst().source().isPresent();
    }

    /** How many records each filter removed from each target. */
    public static Table filters(Comparison comparison) {
        List<Target> targets = comparison.setup().targets();
        Table.Builder table = Table.of(
                "Records that each filter removed",
                ErrorFields.fields(
                        Field.text("filter", "Filter"),
                        targets.stream()
                                .map(target -> Field.count(target.name(), target.name()))
                                .toList()));
        table.row(ErrorFields.row(
                "records read",
                targets.stream().map(target -> target.records().total()).toList()));
        targets.stream()
                .flatMap(target -> target.records().removed().stream())
                .map(Selection.Removed::filter)
                .distinct()
                .forEach(filter -> table.row(ErrorFields.row(
                        filter,
                        targets.stream().map(target -> removed(target, filter)).toList())));
        table.row(ErrorFields.row(
                "records compared",
                targets.stream().map(target -> target.records().count()).toList()));
        return table.note("The filters act in this order, and every model is scored on the same records.")
                .build();
    }

    /** Every statistic for each candidate in each class, on one target. */
    public static Table breakdown(Comparison comparison, String target, ClassErrors classes) {
        Breakdown by = classes.breakdown();
        Field label = new Field(by.id().replace('-', '_'), by.title(), by.unit(), Field.Type.TEXT, 0);
        Table.Builder table = Table.of(
                "Errors by " + by.title().toLowerCase(Locale.ROOT).replace("perez", "Perez") + " on "
                        + describe(comparison, target),
                ErrorFields.fields(
                        Field.text("plane", "Plane"),
                        naming(comparison),
                        label,
                        Field.count("n", "n"),
                        ErrorFields.all(comparison.unit())));
        for (int candidate = 0; candidate < classes.candidates().size(); candidate++) {
            for (int index : classes.filledClasses()) {
                ErrorSums errors = classes.errors().get(candidate).get(index);
                table.row(ErrorFields.row(
                        target,
                        ErrorFields.names(classes.candidates().get(candidate)),
                        by.classes().get(index),
                        errors.count(),
                        ErrorFields.values(errors)));
            }
        }
        return table.notes(ComparisonNotes.circumstances(comparison)).build();
    }

    /** A target in words. */
    public static String describe(Comparison comparison, String target) {
        List<Target> targets = comparison.setup().targets();
        if (!target.equals(ComparisonSetup.POOLED)) {
            return target;
        }
        return targets.size() == 1 ? targets.getFirst().name() : targets.size() + " planes pooled";
    }

    static Map<String, Score> byId(Ranking ranking) {
        return ranking.scores().stream()
                .collect(Collectors.toMap(score -> score.candidate().id(), score -> score));
    }

    private static String title(Comparison comparison, String by) {
        return comparison.setup().quantity() + ": errors" + (by.isEmpty() ? "" : " by model and " + by);
    }

    private static int removed(Target target, String filter) {
        return target.records().removed().stream()
                .filter(step -> step.filter().equals(filter))
                .mapToInt(Selection.Removed::count)
                .sum();
    }

    private static List<Field> naming(Comparison comparison) {
        return ErrorFields.naming(comparison.candidates().getFirst());
    }

    private static List<Field> bounds(Statistic statistic, String unit, String prefix) {
        return bounds(statistic, ErrorFields.unit(statistic, unit), ErrorFields.decimals(statistic, unit), prefix);
    }

    private static List<Field> bounds(Statistic statistic, String unit, int decimals, String prefix) {
        return List.of(
                Field.number(statistic.id() + "_low", prefix + "95 % from", unit, decimals),
                Field.number(statistic.id() + "_high", prefix + "95 % to", unit, decimals));
    }

    /** A target without records ranks nobody. */
    private static List<@Nullable Integer> rank(Score score) {
        return Collections.singletonList(score.errors().count() == 0 ? null : Integer.valueOf(score.rank()));
    }

    private static String standing(Score score) {
        return score.standing() == Score.Standing.UNTESTED ? "" : Settings.idOf(score.standing());
    }
}
