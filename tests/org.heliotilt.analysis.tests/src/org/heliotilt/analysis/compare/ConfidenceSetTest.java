package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The set against simulations whose best model is known, and against the results of the Python package arch. */
class ConfidenceSetTest {

    private static final int TRIALS = Integer.parseInt(System.getenv().getOrDefault("HELIOTILT_TRIALS", "200"));

    /**
     * The first model is the best by a hair, which is the hardest case, and the last is far worse. Each day's error is the
     * weather, which all share, and a part of the model's own; both keep a share of the day's before.
     */
    @ParameterizedTest
    @CsvSource({
        "30, 10, 0, RMSE",
        "30, 40, 0, RMSE",
        "30, 120, 0.6, RMSE",
        "3, 120, 0.6, RMSE",
        "3, 365, 0.8, MAE",
        "30, 40, 0, MBE",
        "3, 120, 0.6, MBE"
    })
    void theBestModelIsDroppedAtMostOnceInTwenty(int models, int days, double kept, Statistic by) {
        Random random = new Random(models + days);
        Map<Integer, DayBootstrap> drawn = new HashMap<>();
        int bestDropped = 0;
        int worstDropped = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<List<ErrorSums>> errors = errors(random, models, days, kept);
            DayBootstrap bootstrap =
                    drawn.computeIfAbsent(Persistence.ofRanking(errors), length -> new DayBootstrap(days, length));
            Ranking ranking = rank(errors, bootstrap, by);
            bestDropped += ranking.of("m0").orElseThrow().isInBestSet() ? 0 : 1;
            worstDropped += ranking.of("m" + (models - 1)).orElseThrow().isInBestSet() ? 0 : 1;
            List<Boolean> inSet =
                    ranking.scores().stream().map(Score::isInBestSet).toList();
            assertTrue(
                    inSet.lastIndexOf(true) < inSet.indexOf(false) || !inSet.contains(false),
                    "worse stands above tied");
        }
        System.out.printf(
                Locale.ROOT,
                "%d models, %d days, persistence %.1f, %s: best dropped %.1f %%, worst %.1f %%%n",
                models,
                days,
                kept,
                by,
                100.0 * bestDropped / TRIALS,
                100.0 * worstDropped / TRIALS);
        assertTrue(bestDropped <= 0.05 * TRIALS, bestDropped + " of " + TRIALS);
        assertTrue(worstDropped >= 0.9 * TRIALS, "a set that keeps everything tells nothing: " + worstDropped);
    }

    private static List<List<ErrorSums>> errors(Random random, int models, int days, double kept) {
        double[] weather = TestSetups.persistent(random, days, kept);
        return IntStream.range(0, models)
                .mapToObj(model -> {
                    double[] own = TestSetups.persistent(random, days, kept);
                    double bias = model == 0 ? 10 : model < models - 1 ? 10.001 : 30;
                    return IntStream.range(0, days)
                            .mapToObj(day -> {
                                ErrorSums sums = new ErrorSums();
                                sums.add(100 + bias + 3 * weather[day] + 2 * own[day], 100, 10);
                                return sums;
                            })
                            .toList();
                })
                .toList();
    }

    private static Ranking rank(List<List<ErrorSums>> errors, DayBootstrap bootstrap, Statistic by) {
        List<Evidence.Entry> entries = new ArrayList<>();
        for (List<ErrorSums> days : errors) {
            ErrorSums total = new ErrorSums();
            days.forEach(total::add);
            double[] draws = Arrays.stream(bootstrap.sums(days.stream()
                            .mapToDouble(day -> Math.pow(day.get(by), by.isRoot() ? 2 : 1))
                            .toArray()))
                    .map(sum -> by.isRoot() ? Math.sqrt(sum / days.size()) : sum / days.size())
                    .toArray();
            entries.add(new Evidence.Entry(
                    TestSetups.candidate("m" + entries.size()),
                    total,
                    Map.of(by, total.get(by)),
                    Map.of(by, draws),
                    new double[0]));
        }
        return Ranker.rank(
                new Evidence(
                        "all",
                        errors.getFirst().size(),
                        bootstrap.blockDays(),
                        bootstrap.spread(),
                        bootstrap.spread(),
                        entries,
                        Map.of()),
                new Scoring(
                        "",
                        "",
                        "",
                        false,
                        new ComparisonOptions(Averaging.NONE, ComparisonOptions.Unit.WATTS, 10),
                        new Indicators(by, List.of(), List.of()),
                        Map.of()));
    }

    /** arch gives 1, 0.67, 0.07 and 0.01 at Holzkirchen. The correction for 41 days raises the small ones. */
    @Test
    void singleDaysGiveTheSetsOfArch() {
        assertEquals(
                List.of("perez-1990-disc"),
                bestSet(SharedData.golden()).stream()
                        .map(score -> score.candidate().id())
                        .toList());
        List<Score> set = bestSet(SharedData.holzkirchen().withReading("scale.dhi", "1.09"));
        assertEquals(
                List.of("perez-1990-disc", "perez-driesse", "perez"),
                set.stream().map(score -> score.candidate().id()).toList());
        assertArrayEquals(
                new double[] {1, 0.67, 0.07},
                set.stream().mapToDouble(Score::pValue).toArray(),
                0.06);
    }

    private static List<Score> bestSet(Study study) {
        Dataset data = TestStudies.load(TestStudies.unscreened(study).withSetting(ComparisonOptions.BLOCK_DAYS, "1"));
        return ComparisonKinds.compare(data, Progress.NONE).ranking("all").scores().stream()
                .filter(Score::isInBestSet)
                .toList();
    }

    @Test
    void theBiasAtGaithersburgIsAsUncertainAsBlocksOfAMonthMakeIt() {
        Dataset data = TestStudies.load(SharedData.gaithersburg().withSetting(Study.models("diffuse"), "perez"));
        double[] widths = Stream.of("", "30", "1")
                .mapToDouble(days -> {
                    Interval bias = TestSetups.score(
                                    ComparisonKinds.compare(
                                            TestSetups.with(data, ComparisonOptions.BLOCK_DAYS, days), Progress.NONE),
                                    "all",
                                    "perez")
                            .interval(Statistic.MBE);
                    return bias.high() - bias.low();
                })
                .toArray();
        assertTrue(
                widths[0] >= 0.9 * widths[1] && widths[0] < 1.5 * widths[1] && widths[2] < widths[1] / 2,
                Arrays.toString(widths));
    }
}
