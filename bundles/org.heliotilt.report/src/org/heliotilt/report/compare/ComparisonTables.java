package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Selection;

/** A comparison's tables. */
public final class ComparisonTables {
    private ComparisonTables() {}

    /** For scripts: every candidate on every target, with the interval of every statistic. */
    public static Table complete(Comparison comparison) {
        Ranking pooled = comparison.ranking(ComparisonSetup.POOLED);
        Table.Builder table =
                RankingTables.table(title(comparison, "plane"), RankingTables.complete(pooled), List.of());
        comparison.setup().targetNames().stream()
                .map(comparison::ranking)
                .forEach(ranking -> RankingTables.rows(table, RankingTables.complete(ranking), ranking.scores()));
        return table.notes(ComparisonNotes.warnings(pooled))
                .notes(ComparisonNotes.method(pooled))
                .notes(ComparisonNotes.circumstances(comparison))
                .build();
    }

    /** For people: one target's ranking, a row for each of its scores, with the interval of the statistic that ranks. */
    public static Table ranking(Comparison comparison, String target) {
        return ranking(comparison, target, Integer.MAX_VALUE);
    }

    /** The same for so many of the best at most. */
    public static Table ranking(Comparison comparison, String target, int most) {
        Ranking ranking = comparison.ranking(target);
        int all = ranking.scores().size();
        return RankingTables.table(
                        title(comparison, "").strip() + " on " + describe(comparison, target)
                                + (all > most ? ", the best " + most + " of " + all : ""),
                        RankingTables.brief(ranking),
                        ranking.scores().subList(0, Math.min(all, most)))
                .note(ComparisonNotes.verdict(ranking))
                .notes(ComparisonNotes.warnings(ranking))
                .notes(ComparisonNotes.method(ranking))
                .notes(ComparisonNotes.circumstances(comparison))
                .build();
    }

    /** The statistic that ranks, for each candidate on each target, in the order of the pooled ranking. */
    public static Table grid(Comparison comparison) {
        Ranking pooled = comparison.ranking(ComparisonSetup.POOLED);
        List<RankingTables.Shown> columns = new ArrayList<>(List.of(RankingTables.name()));
        comparison
                .setup()
                .targetNames()
                .forEach(target -> columns.add(RankingTables.within(comparison.ranking(target), target, target)));
        columns.addAll(RankingTables.ids(pooled, "Id"));
        return RankingTables.table(
                        ErrorFields.of(pooled.scoring().rankBy(), comparison.unit())
                                        .heading() + " by model and plane",
                        columns,
                        pooled.scores())
                .build();
    }

    /** The same; for chains on one target, a row for each diffuse model and a column for each model that feeds it. */
    public static Table grid(Comparison comparison, String target) {
        if (!hasChains(comparison)) {
            return grid(comparison);
        }
        Indicator by = comparison.indicators().rankBy();
        List<Score> scores = comparison.ranking(target).scores();
        List<Named> sources = scores.stream()
                .flatMap(score -> score.candidate().source().stream())
                .map(Named::of)
                .distinct()
                .toList();
        Map<Named, Map<String, Double>> cells = new LinkedHashMap<>();
        scores.forEach(score -> cells.computeIfAbsent(
                        new Named(
                                score.candidate().model().id() + ErrorFields.mark(score.candidate()),
                                score.candidate().model().name() + ErrorFields.mark(score.candidate())),
                        id -> new HashMap<>())
                .put(score.candidate().sourceId(), score.value(by)));
        Table.Builder table = Table.of(
                ErrorFields.of(by, comparison.unit()).heading() + " of each chain on " + describe(comparison, target),
                ErrorFields.fields(
                        Field.text("model", "Model"),
                        sources.stream()
                                .map(source -> Field.number(
                                        source.id(), source.name(), "", ErrorFields.decimals(by, comparison.unit())))
                                .toList()));
        cells.forEach((model, row) -> table.row(ErrorFields.row(
                model,
                sources.stream()
                        .map(source -> row.getOrDefault(source.id(), Double.NaN))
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
                        ErrorFields.all(comparison.unit()),
                        Field.text("fitted", "Fitted")));
        for (int candidate = 0; candidate < classes.candidates().size(); candidate++) {
            for (int index : classes.filledClasses()) {
                ErrorSums errors = classes.errors().get(candidate).get(index);
                table.row(ErrorFields.row(
                        target,
                        ErrorFields.names(classes.candidates().get(candidate)),
                        by.classes().get(index),
                        errors.count(),
                        ErrorFields.values(errors),
                        ErrorFields.fitted(classes.candidates().get(candidate))));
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
}
