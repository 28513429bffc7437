package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Scoring;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.statistic.ErrorStatistic;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** The tables of rankings, whether of one station or of several. */
final class RankingTables {

    /** The statistics that stand beside every model's name. */
    private static final List<Statistic> FIRST =
            List.of(Statistic.MBE, Statistic.MAE, Statistic.RMSE, Statistic.MPE, Statistic.MAPE);

    /** A column, with what it shows of a score. */
    record Shown(Field field, Function<Score, @Nullable Object> cell) {}

    private RankingTables() {}

    /** For scripts: every statistic with its interval. */
    static List<Shown> complete(Ranking ranking) {
        Scoring scoring = ranking.scoring();
        List<Shown> columns =
                new ArrayList<>(List.of(new Shown(Field.text("plane", "Plane"), score -> ranking.target())));
        columns.addAll(ids(ranking, "Model"));
        columns.add(count());
        Arrays.stream(Statistic.values()).forEach(statistic -> columns.add(value(statistic, scoring)));
        columns.addAll(List.of(rank(), standing()));
        Arrays.stream(Statistic.values()).forEach(statistic -> columns.addAll(bounds(statistic, scoring)));
        columns.addAll(List.of(
                new Shown(
                        Field.count("n_percent", "n of MPE and MAPE"),
                        score -> score.errors().relativeCount()),
                new Shown(
                        Field.number("mean_measured", "Mean measured", scoring.unit(), 2),
                        score -> score.errors().meanMeasured()),
                new Shown(Field.text("unit", "Unit"), score -> scoring.unit()),
                new Shown(
                        Field.text("best_set", "In the best set"),
                        score -> !ranking.isTested() ? "" : score.isInBestSet() ? "yes" : "no"),
                new Shown(
                        Field.number("first_chance", "Chance of being first", "", 3),
                        score -> score.survival()
                                .map(Score.Survival::firstChance)
                                .orElse(Double.NaN)),
                new Shown(
                        Field.count("rank_low", "Best rank"),
                        score -> score.survival().isEmpty()
                                ? null
                                : Integer.valueOf(score.survival().get().rankLow())),
                new Shown(
                        Field.count("rank_high", "Worst rank"),
                        score -> score.survival().isEmpty()
                                ? null
                                : Integer.valueOf(score.survival().get().rankHigh())),
                new Shown(Field.number("best_set_p", "p of the best set", "", 3), Score::pValue),
                behind(ranking),
                new Shown(Field.text("fitted", "Fitted"), score -> ErrorFields.fitted(score.candidate()))));
        scoring.indicators().further().forEach(statistic -> columns.add(value(statistic, scoring)));
        if (!(scoring.rankBy() instanceof Statistic)) {
            columns.addAll(bounds(scoring.rankBy(), scoring));
        }
        return columns;
    }

    /** For people: the name, the usual statistics and the standing come first, and the ids last. */
    static List<Shown> brief(Ranking ranking) {
        Scoring scoring = ranking.scoring();
        Indicator by = scoring.rankBy();
        List<Shown> columns = new ArrayList<>(List.of(rank(), name()));
        Stream.concat(Stream.of(by).filter(own -> FIRST.stream().noneMatch(own::equals)), FIRST.stream())
                .forEach(statistic -> columns.add(value(statistic, scoring)));
        columns.add(standing());
        columns.add(new Shown(
                Field.number("first_percent", "First", "%", 0),
                score -> score.survival().map(own -> 100 * own.firstChance()).orElse(Double.NaN)));
        columns.add(new Shown(
                Field.text("ranks", "Ranks"),
                score -> score.survival()
                        .map(own -> own.rankLow() + (own.rankHigh() > own.rankLow() ? " to " + own.rankHigh() : ""))
                        .orElse("")));
        columns.add(new Shown(
                Field.text("interval", by.title() + ", 95 %"),
                score -> score.interval(by).isKnown()
                        ? ErrorFields.number(scoring, score.interval(by).low()) + " to "
                                + ErrorFields.number(scoring, score.interval(by).high())
                        : ""));
        Stream.concat(scoring.indicators().further().stream(), Stream.of(Statistic.NMBE, Statistic.NRMSE))
                .filter(statistic -> !statistic.equals(by))
                .forEach(statistic -> columns.add(value(statistic, scoring)));
        columns.add(count());
        columns.addAll(ids(ranking, "Id"));
        return columns;
    }

    static Shown name() {
        return new Shown(Field.text("name", "Model"), score -> ErrorFields.label(score.candidate()));
    }

    static List<Shown> ids(Ranking ranking, String title) {
        List<Shown> columns = new ArrayList<>(List.of(new Shown(
                Field.text("model", title), score -> score.candidate().model().id())));
        ErrorFields.naming(ranking.scores().getFirst().candidate()).stream()
                .skip(1)
                .forEach(field ->
                        columns.add(new Shown(field, score -> score.candidate().sourceId())));
        return columns;
    }

    /** The statistic that ranks in one ranking, as a column of a table whose rows are another's scores. */
    static Shown within(Ranking ranking, String id, String title) {
        Scoring scoring = ranking.scoring();
        Map<String, Score> scores = ranking.byId();
        return new Shown(
                Field.number(id, title, "", ErrorFields.decimals(scoring.rankBy(), scoring.unit())),
                score -> scores.containsKey(score.candidate().id())
                        ? scores.get(score.candidate().id()).value(scoring.rankBy())
                        : Double.NaN);
    }

    /** Starts a table with a row for each score. */
    static Table.Builder table(String title, List<Shown> columns, List<Score> scores) {
        return rows(Table.of(title, columns.stream().map(Shown::field).toList()), columns, scores);
    }

    static Table.Builder rows(Table.Builder table, List<Shown> columns, List<Score> scores) {
        for (Score score : scores) {
            @Nullable Object[] cells = new Object[columns.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = columns.get(i).cell().apply(score);
            }
            table.row(cells);
        }
        return table;
    }

    /** By how many per cent of the mean measurement a score lies behind the best; NaN for a statistic in another unit. */
    static double behindPercent(Ranking ranking, Score score) {
        Indicator by = ranking.scoring().rankBy();
        double gap =
                by.loss(score.value(by)) - by.loss(ranking.scores().getFirst().value(by));
        if (score.rank() == 0 || !(score.errors().meanMeasured() > 0)) {
            return Double.NaN;
        }
        return by == Statistic.NMBE || by == Statistic.NRMSE
                ? gap
                : by.unit() == ErrorStatistic.Unit.MEASURED
                        ? 100 * gap / score.errors().meanMeasured()
                        : Double.NaN;
    }

    private static Shown behind(Ranking ranking) {
        return new Shown(
                Field.number("behind", "Behind the best", "% of the mean", 2), score -> behindPercent(ranking, score));
    }

    private static Shown value(Indicator statistic, Scoring scoring) {
        return new Shown(ErrorFields.of(statistic, scoring.unit()), score -> score.value(statistic));
    }

    private static List<Shown> bounds(Indicator statistic, Scoring scoring) {
        Field own = ErrorFields.of(statistic, scoring.unit());
        return List.of(
                new Shown(
                        Field.number(own.id() + "_low", own.title() + " 95 % from", own.unit(), own.decimals()),
                        score -> score.interval(statistic).low()),
                new Shown(
                        Field.number(own.id() + "_high", own.title() + " 95 % to", own.unit(), own.decimals()),
                        score -> score.interval(statistic).high()));
    }

    private static Shown count() {
        return new Shown(Field.count("n", "n"), score -> score.errors().count());
    }

    private static Shown rank() {
        return new Shown(
                Field.count("rank", "Rank"), score -> score.rank() == 0 ? null : Integer.valueOf(score.rank()));
    }

    private static Shown standing() {
        return new Shown(
                Field.text("standing", "Standing"),
                score -> score.standing() == Score.Standing.UNTESTED ? "" : Settings.idOf(score.standing()));
    }
}
