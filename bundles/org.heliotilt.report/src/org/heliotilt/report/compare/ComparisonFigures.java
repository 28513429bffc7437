package org.heliotilt.report.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Scoring;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.statistic.ErrorStatistic;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** A comparison's figures. */
public final class ComparisonFigures {
    /** More rows could not be read. */
    static final int MOST_RANKED = 32;

    private ComparisonFigures() {}

    /** The statistic that ranks, with its interval, for the best candidates on one target. */
    public static Figure ranking(Comparison comparison, String target) {
        return ranking(comparison.ranking(target), ComparisonTables.describe(comparison, target), MOST_RANKED);
    }

    /** The same for so many of any ranking's best, and for the models that were fitted to the data. */
    public static Figure ranking(Ranking ranking, String subject, int most) {
        Indicator by = ranking.scoring().rankBy();
        List<Score> scores = Stream.concat(
                        ranking.scores().stream().limit(most),
                        ranking.scores().stream()
                                .skip(most)
                                .filter(score -> score.standing() == Score.Standing.FITTED)
                                .limit(2))
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (int row = 0; row < scores.size(); row++) {
            Score score = scores.get(row);
            layers.add(new Layer.Intervals(
                    "",
                    ink(score.candidate()),
                    new double[] {score.value(by)},
                    new double[] {row},
                    new double[] {score.interval(by).low()},
                    new double[] {score.interval(by).high()},
                    true));
        }
        List<String> names = scores.stream()
                .map(score -> (score.isInBestSet() ? "* " : "") + ErrorFields.label(score.candidate()))
                .toList();
        return new Figure(
                subject + ": 95 % intervals; * best or tied",
                Axis.number(by.title(), ErrorFields.unit(by, ranking.scoring().unit())),
                Axis.categories(
                        scores.size() < ranking.scores().size()
                                ? "The best " + most + " of " + ranking.scores().size()
                                : "",
                        names),
                layers);
    }

    /** The statistic that ranks as a heat map: models by plane, or in a chain by the model that feeds them. */
    public static Figure grid(Comparison comparison, String target) {
        Indicator by = comparison.indicators().rankBy();
        boolean chains = ComparisonTables.hasChains(comparison);
        List<Score> order =
                comparison.ranking(chains ? target : ComparisonSetup.POOLED).scores();
        List<String> rows = order.stream()
                .map(score -> score.candidate().model().id())
                .distinct()
                .toList();
        List<String> columns = chains
                ? order.stream()
                        .map(score -> score.candidate().sourceId())
                        .distinct()
                        .toList()
                : comparison.setup().targetNames();
        double[][] values = new double[rows.size()][columns.size()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        for (String shown : chains ? List.of(target) : columns) {
            for (Score score : comparison.ranking(shown).scores()) {
                values[rows.indexOf(score.candidate().model().id())][
                                columns.indexOf(chains ? score.candidate().sourceId() : shown)] =
                        score.value(by);
            }
        }

        String across = order.getFirst()
                .candidate()
                .source()
                .map(source -> source.info().kind().title())
                .orElse("Plane");
        return new Figure(
                by.title() + " by model and " + across.toLowerCase(Locale.ROOT),
                Axis.categories(
                        chains ? "" : across,
                        chains
                                ? order.stream()
                                        .flatMap(score -> score.candidate().source().stream())
                                        .map(source -> List.of(source.id(), source.name()))
                                        .distinct()
                                        .map(List::getLast)
                                        .toList()
                                : columns),
                Axis.categories(
                        "",
                        order.stream()
                                .map(score -> List.of(
                                        score.candidate().model().id(),
                                        score.candidate().model().name() + ErrorFields.mark(score.candidate())))
                                .distinct()
                                .map(List::getLast)
                                .toList()),
                List.of(cells(comparison.scoring(), values)));
    }

    /** Values of the statistic that ranks, by row and column of categories. */
    static Layer cells(Scoring scoring, double[][] values) {
        return new Layer.Raster(
                ErrorFields.of(scoring.rankBy(), scoring.unit()).heading(),
                scoring.rankBy().best() == ErrorStatistic.Best.ZERO ? Layer.Ramp.DIVERGING : Layer.Ramp.SEQUENTIAL,
                -0.5,
                values[0].length - 0.5,
                -0.5,
                values.length - 0.5,
                values,
                List.of());
    }

    /** Modelled against measured, a panel for each candidate. Densities have one ink, so that one colour bar serves them all. */
    public static List<Figure> scatter(Series series) {
        String unit = series.comparison().unit();
        DoubleSummaryStatistics all = Stream.concat(Stream.of(series.measured()), Arrays.stream(series.modelled()))
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        double[] ends = {Math.min(0, all.getMin()), Math.max(all.getMax() * 1.02, Double.MIN_NORMAL)};
        return IntStream.range(0, series.candidates().size())
                .mapToObj(i -> new Figure(
                        ErrorFields.label(series.candidates().get(i)),
                        Axis.number("Measured", unit).over(ends[0], ends[1]),
                        Axis.number("Modelled", unit).over(ends[0], ends[1]),
                        List.of(
                                new Layer.Points(
                                        "",
                                        series.size() > Layer.Points.MOST_DOTS
                                                ? new Ink.Series(0)
                                                : ink(series.candidates().get(i)),
                                        series.measured(),
                                        series.modelled()[i]),
                                new Layer.Line("", Ink.FAINT, Layer.Stroke.DASHED, ends, ends),
                                corner("n = " + series.size(), ends, 0.93),
                                corner("MBE = " + rounded(meanError(series, i, 1)), ends, 0.84),
                                corner("RMSE = " + rounded(Math.sqrt(meanError(series, i, 2))), ends, 0.75)),
                        true))
                .toList();
    }

    private static Layer corner(String text, double[] ends, double height) {
        return new Layer.Text(
                text, Ink.STRONG, ends[0] + 0.33 * (ends[1] - ends[0]), ends[0] + height * (ends[1] - ends[0]));
    }

    /** The mean of a power of the errors that a panel shows. */
    private static double meanError(Series series, int candidate, int power) {
        return IntStream.range(0, series.size())
                .mapToDouble(pair -> Math.pow(series.modelled()[candidate][pair] - series.measured()[pair], power))
                .average()
                .orElse(0);
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    /** Measured and modelled over time, a panel for each target. */
    public static List<Figure> timeSeries(Series series) {
        ComparisonSetup setup = series.comparison().setup();
        double[] millis = series.millis();
        Layer.Stroke stroke =
                series.comparison().options().averaging() == Averaging.MONTH ? Layer.Stroke.MARKED : Layer.Stroke.SOLID;
        return Arrays.stream(series.targets())
                .distinct()
                .mapToObj(target -> {
                    int[] pairs = withGaps(
                            IntStream.range(0, series.size())
                                    .filter(pair -> series.targets()[pair] == target)
                                    .toArray(),
                            millis,
                            series.stepMillis());
                    double[] x = Arrays.stream(pairs)
                            .mapToDouble(pair -> pair < 0 ? millis[-pair - 1] + 1 : millis[pair])
                            .toArray();
                    List<Layer> layers = new ArrayList<>();
                    for (int i = 0; i < series.candidates().size(); i++) {
                        Candidate candidate = series.candidates().get(i);
                        layers.add(new Layer.Line(
                                ErrorFields.label(candidate),
                                ink(candidate),
                                stroke,
                                x,
                                pick(series.modelled()[i], pairs)));
                    }
                    layers.add(new Layer.Line("measured", Ink.STRONG, stroke, x, pick(series.measured(), pairs)));
                    return new Figure(
                            setup.targets().get(target).name(),
                            Axis.time(setup.days().offset()),
                            Axis.number(
                                    setup.isIrradiance() ? "Irradiance" : setup.quantity(),
                                    series.comparison().unit()),
                            layers);
                })
                .toList();
    }

    /** The bias and the scatter in each class. */
    public static List<Figure> breakdown(Comparison comparison, ClassErrors classes) {
        int[] filled = classes.filledClasses();
        Breakdown by = classes.breakdown();
        // A range is labelled by its lower edge, which fits without slanting.
        boolean ranges = by.classes().getFirst().contains(" to ");
        Axis x = Axis.categories(
                by.title()
                        + (by.unit().isEmpty() ? "" : " (" + by.unit() + ")")
                        + (ranges ? ", lower edge of the class" : ""),
                Arrays.stream(filled)
                        .mapToObj(index -> by.classes().get(index).split(" to ")[0])
                        .toList());
        double[] places = IntStream.range(0, filled.length).asDoubleStream().toArray();
        Layer zero = new Layer.Line(
                "", Ink.FAINT, Layer.Stroke.DASHED, new double[] {-0.5, filled.length - 0.5}, new double[2]);
        boolean percent = comparison.indicators().rankBy() instanceof Statistic own && own.isPercent();
        return (percent ? Stream.of(Statistic.NMBE, Statistic.NRMSE) : Stream.of(Statistic.MBE, Statistic.RMSE))
                .map(statistic -> new Figure(
                        statistic.title(),
                        x,
                        axis(comparison, statistic),
                        Stream.concat(
                                        Stream.of(zero),
                                        IntStream.range(0, classes.candidates().size())
                                                .<Layer>mapToObj(i -> new Layer.Line(
                                                        ErrorFields.label(classes.candidates()
                                                                .get(i)),
                                                        ink(classes.candidates().get(i)),
                                                        Layer.Stroke.MARKED,
                                                        places,
                                                        Arrays.stream(filled)
                                                                .mapToDouble(index -> classes.errors()
                                                                        .get(i)
                                                                        .get(index)
                                                                        .get(statistic))
                                                                .toArray())))
                                .toList()))
                .toList();
    }

    /** The four residual plots. */
    public static List<Figure> residuals(Series series) {
        return ResidualFigures.of(
                IntStream.range(0, series.candidates().size())
                        .mapToObj(i -> new ResidualFigures.Model(
                                ErrorFields.label(series.candidates().get(i)),
                                ink(series.candidates().get(i)),
                                series.modelled()[i]))
                        .toList(),
                series.measured(),
                series.millis(),
                series.comparison().setup().days().offset(),
                series.comparison().unit());
    }

    private static Ink ink(Candidate candidate) {
        return new Ink.OfModel(candidate.id());
    }

    private static Axis axis(Comparison comparison, Statistic statistic) {
        return Axis.number(statistic.title(), ErrorFields.unit(statistic, comparison.unit()));
    }

    /** The pairs, with {@code -pair - 1} after each one that a gap follows. */
    private static int[] withGaps(int[] pairs, double[] millis, double stepMillis) {
        IntStream.Builder all = IntStream.builder();
        for (int i = 0; i < pairs.length; i++) {
            all.add(pairs[i]);
            if (i + 1 < pairs.length && millis[pairs[i + 1]] - millis[pairs[i]] > 1.9 * stepMillis) {
                all.add(-pairs[i] - 1);
            }
        }
        return all.build().toArray();
    }

    private static double[] pick(double[] values, int[] pairs) {
        return Arrays.stream(pairs)
                .mapToDouble(pair -> pair < 0 ? Double.NaN : values[pair])
                .toArray();
    }
}
