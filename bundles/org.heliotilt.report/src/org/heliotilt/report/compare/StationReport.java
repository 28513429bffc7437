package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Scoring;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** The tables, figures and sentences of a ranking over several stations. */
public record StationReport(StationRanking result) {

    /** How the stations are pooled. */
    public static final String METHOD =
            "Each station counts the same, whatever its step or length: a pooled statistic is the mean of the stations' values, and a pooled RMSE"
                    + " the root of the mean of their squares. The mean rank is that of the stations' own rankings. The intervals hold for these stations, not for others."
                    + " The kind, the models and the statistics are those of the first study.";

    /** For scripts: the pooled rows, then every station's rows as its own comparison gives them. */
    public Table complete() {
        Ranking pooled = result.pooled();
        Table.Builder table = RankingTables.table(
                pooled.scoring().quantity() + ": errors by model, station and plane",
                complete(pooled, ComparisonSetup.POOLED),
                pooled.scores());
        result.stations()
                .forEach(station -> station.rankings()
                        .forEach(ranking ->
                                RankingTables.rows(table, complete(ranking, station.name()), ranking.scores())));
        return table.notes(warnings()).notes(notes()).build();
    }

    /** For people: so many of the best of the pooled ranking, with their mean ranks. */
    public Table ranking(int most) {
        Ranking pooled = result.pooled();
        List<RankingTables.Shown> columns = RankingTables.brief(pooled);
        columns.add(2, meanRank());
        return RankingTables.table(pooled.scoring().quantity() + ": errors at " + subject(), columns, best(most))
                .note(ComparisonNotes.verdict(pooled))
                .notes(warnings())
                .notes(notes())
                .build();
    }

    /** The statistic that ranks, for so many of the best models at every station and plane. */
    public Table grid(int most) {
        Ranking pooled = result.pooled();
        List<RankingTables.Shown> columns = new ArrayList<>(List.of(RankingTables.name(), meanRank()));
        columns().forEach((name, ranking) -> columns.add(RankingTables.within(ranking, name, name)));
        columns.addAll(RankingTables.ids(pooled, "Id"));
        return RankingTables.table(
                        ErrorFields.of(
                                                pooled.scoring().rankBy(),
                                                pooled.scoring().unit())
                                        .heading() + " by model, station and plane",
                        columns,
                        best(most))
                .build();
    }

    /** What each station gave, and what its comparison assumed. */
    public Table stations() {
        Table.Builder table = Table.of(
                "Stations",
                Field.text("station", "Station"),
                Field.number("latitude", "Latitude", "deg", 2),
                Field.number("longitude", "Longitude", "deg", 2),
                Field.count("days", result.pooled().scoring().byMonth() ? "Months" : "Days"),
                Field.count("block", "Block"),
                Field.count("n", "n"),
                Field.text("best", "Best model"));
        for (StationRanking.Station station : result.stations()) {
            Ranking own = station.rankings().getFirst();
            Score best = own.scores().getFirst();
            table.row(
                    station.name(),
                    station.site().latitudeDeg(),
                    station.site().longitudeDeg(),
                    own.blocks(),
                    own.blockDays(),
                    best.errors().count(),
                    best.rank() == 0 ? "" : ErrorFields.label(best.candidate()));
            table.note(station.name() + ": "
                    + String.join(
                            " ",
                            Stream.concat(ComparisonNotes.notRun(station.notRun()).stream(), station.notes().stream())
                                    .toList()));
        }
        return table.build();
    }

    /** The pooled statistic with its interval, for so many of the best. */
    public Figure intervals(int most) {
        return ComparisonFigures.ranking(result.pooled(), subject(), Math.min(most, ComparisonFigures.MOST_RANKED));
    }

    /** The grid as a heat map, with the mean rank after each name. */
    public Figure heatMap() {
        Scoring scoring = result.pooled().scoring();
        List<Score> rows = best(ComparisonFigures.MOST_RANKED);
        List<Map<String, Score>> columns =
                columns().values().stream().map(Ranking::byId).toList();
        double[][] values = rows.stream()
                .map(row -> columns.stream()
                        .mapToDouble(scores -> scores.get(row.candidate().id()).value(scoring.rankBy()))
                        .toArray())
                .toArray(double[][]::new);
        return new Figure(
                scoring.rankBy().title() + " by model, station and plane",
                Axis.categories("", List.copyOf(columns().keySet())),
                Axis.categories(
                        "Model (mean rank)",
                        rows.stream()
                                .map(score -> ErrorFields.label(score.candidate())
                                        + (score.rank() == 0 ? "" : " (" + Phrases.tenths(meanRank(score)) + ")"))
                                .toList()),
                List.of(ComparisonFigures.cells(scoring, values)));
    }

    /** A warning for each station that took no part. */
    public List<String> failures() {
        return result.failed().stream()
                .map(failure -> ComparisonNotes.WARNING + "the station " + failure.station() + " is left out. "
                        + failure.reason())
                .toList();
    }

    /** The stations that failed, the models that some could not run, and what makes the verdict doubtful. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(failures());
        List<String> incomplete = result.incomplete();
        if (!incomplete.isEmpty()) {
            warnings.add(ComparisonNotes.WARNING + "not run at every station, and therefore not pooled: "
                    + String.join(
                            ", ", incomplete.subList(0, Math.min(incomplete.size(), ComparisonFigures.MOST_RANKED)))
                    + (incomplete.size() > ComparisonFigures.MOST_RANKED ? " and more." : "."));
        }
        warnings.addAll(ComparisonNotes.warnings(result.pooled()));
        return warnings;
    }

    /** How the result came about. */
    public List<String> notes() {
        return Stream.concat(Stream.of(METHOD), ComparisonNotes.method(result.pooled()).stream())
                .toList();
    }

    private String subject() {
        return Phrases.count(result.stations().size(), "station") + " pooled";
    }

    private List<Score> best(int most) {
        return result.pooled().scores().stream().limit(most).toList();
    }

    /** The pooled ranking, then each station's, followed by those of its planes if it has several. */
    private Map<String, Ranking> columns() {
        Map<String, Ranking> columns = new LinkedHashMap<>(Map.of(ComparisonSetup.POOLED, result.pooled()));
        for (StationRanking.Station station : result.stations()) {
            columns.put(station.name(), station.rankings().getFirst());
            if (station.rankings().size() > 2) {
                station.rankings().stream()
                        .skip(1)
                        .forEach(plane -> columns.put(station.name() + ": " + plane.target(), plane));
            }
        }
        return columns;
    }

    private List<RankingTables.Shown> complete(Ranking ranking, String station) {
        List<RankingTables.Shown> columns = RankingTables.complete(ranking);
        columns.addAll(
                List.of(new RankingTables.Shown(Field.text("station", "Station"), score -> station), meanRank()));
        return columns;
    }

    private RankingTables.Shown meanRank() {
        return new RankingTables.Shown(Field.number("mean_rank", "Mean rank", "", 1), this::meanRank);
    }

    private double meanRank(Score score) {
        return result.meanRanks().getOrDefault(score.candidate().id(), Double.NaN);
    }
}
