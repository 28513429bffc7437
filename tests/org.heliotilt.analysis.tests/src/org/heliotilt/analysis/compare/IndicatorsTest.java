package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.station.dataset.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The indicators against values worked out apart from this code, through the whole engine. */
class IndicatorsTest {

    private static final double[] MODELLED = {120, 190, 330, 380, 540, 610, 690, 860};

    @ParameterizedTest
    @CsvSource({
        "r2, 0.98912, 1",
        "nse, 0.98286, -0.08011",
        "willmott-d, 0.99587, 0.79606",
        "legates-e, 0.875, -0.2",
        "u95, 77.785, 58.8",
        "t, 1.5275, NaN",
        "ksi, 5.708, 142.674",
        "over, 0, 54.544",
        "cpi, 4.760, 79.007"
    })
    void twoSmallSetsGiveTheirKnownValues(String id, double scattered, double shifted) {
        Dataset data = TestSetups.with(TestSetups.days(1), ComparisonOptions.STATISTICS, id);
        Comparison one = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> record < 8, record -> 100 * (record + 1))),
                record -> MODELLED[record]);
        Comparison other = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> record < 100, record -> record + 1)),
                record -> record + 31);
        assertEquals(
                scattered,
                TestSetups.score(one, "p", "m0")
                        .value(one.indicators().further().getFirst()),
                1e-4 * Math.abs(scattered));
        assertEquals(
                shifted,
                TestSetups.score(other, "p", "m0")
                        .value(other.indicators().further().getFirst()),
                Double.isNaN(shifted) ? 0 : 1e-4 * Math.abs(shifted));
    }

    @Test
    void theTaylorDiagramHasTheCorrelationAndTheSpreadOfTheSeries() {
        double[] measured = {100, 200, 300, 400, 500, 600, 700, 800};
        ErrorSums sums = new ErrorSums();
        IntStream.range(0, 8).forEach(i -> sums.add(MODELLED[i], measured[i], 0));
        assertEquals(Math.sqrt(0.98912), sums.correlation(), 1e-5);
        assertEquals(Math.sqrt((2183200 - 3720 * 3720 / 8.0) / 420_000), sums.spreadRatio(), 1e-9);
    }

    /** m0 follows the measurements at twice their size, m1 is close but noisy, and m2 is a constant, which has no R2. */
    @ParameterizedTest
    @CsvSource({"r2, m0 m1 m2, 0", "legates-e, m1 m2 m0, 3", "ksi, m1 m2 m0, 3", "skill, m1 m2 m0, 3"})
    void anyIndicatorRanksInItsOwnDirectionWithIntervals(String by, String order, int lastRank) {
        Dataset data = TestSetups.with(
                TestSetups.with(TestSetups.days(12), ComparisonOptions.RANK_BY, by),
                ComparisonOptions.SKILL_AGAINST,
                "m2");
        double[] light = new Random(1).doubles(12 * 144, 100, 900).toArray();
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> light[record])),
                record -> 2 * light[record],
                record -> light[record] + (record % 2 == 0 ? 30 : -30),
                record -> 500);
        List<Score> scores = comparison.ranking("all").scores();
        assertEquals(order, scores.stream().map(score -> score.candidate().id()).collect(Collectors.joining(" ")));
        assertEquals(lastRank, scores.getLast().rank());
        assertEquals(Score.Standing.WORSE, scores.get(1).standing());
        Score noisy = TestSetups.score(comparison, "all", "m1");
        Interval interval = noisy.interval(comparison.indicators().rankBy());
        assertTrue(
                interval.low() < noisy.value(comparison.indicators().rankBy())
                        && noisy.value(comparison.indicators().rankBy()) < interval.high(),
                interval.toString());
        assertEquals(100 * (1 - 30 / (800 / Math.sqrt(12))), noisy.value(new Indicator.Skill("m2")), 0.3);
    }

    /** With a steady size of error, U95 is nearly proportional to the RMSE, whose interval comes from the resamples. */
    @Test
    void theJackknifeGivesTheIntervalThatResamplingGives() {
        Dataset data = TestSetups.with(TestSetups.days(40), ComparisonOptions.RANK_BY, "u95");
        double[] size = new Random(2).doubles(40, 10, 30).toArray();
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 500)),
                record -> 500 + size[record / 144] * (record % 2 * 2 - 1));
        Score score = TestSetups.score(comparison, "all", "m0");
        Interval jackknife = score.interval(comparison.indicators().rankBy());
        Interval resampled = score.interval(Statistic.RMSE);
        assertEquals(
                1,
                (jackknife.high() - jackknife.low()) / (1.96 * Math.sqrt(2) * (resampled.high() - resampled.low())),
                0.15);
    }
}
