package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.station.dataset.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals and ties, against what statistics says of errors that are constant within a day. */
class DayBootstrapTest {
    private static ErrorSums day(double error) {
        ErrorSums sums = new ErrorSums();
        IntStream.range(0, 50).forEach(record -> sums.add(100 + error, 100, 10));
        return sums;
    }

    /** A plain percentile interval covers about 89 % at 8 days, and one that resampled records about 20 %. */
    @ParameterizedTest
    @ValueSource(ints = {8, 30})
    void theIntervalOfTheBiasCoversTheTruthNineteenTimesInTwenty(int days) {
        Random random = new Random(days);
        DayBootstrap bootstrap = new DayBootstrap(days);
        long covered = IntStream.range(0, 1000)
                .filter(trial -> {
                    List<ErrorSums> sums = Stream.generate(() -> day(3 + 5 * random.nextGaussian()))
                            .limit(days)
                            .toList();
                    Interval interval =
                            bootstrap.interval(bootstrap.resample(sums::get).get(Statistic.MBE));
                    return interval.low() <= 3 && 3 <= interval.high();
                })
                .count();
        assertEquals(950, covered, 25);
    }

    /** Each day's error keeps a share of the day's before. */
    @ParameterizedTest
    @CsvSource({"30, 0", "365, 0", "120, 0.5", "365, 0.8"})
    void blocksKeepTheCoverageWhereErrorsPersist(int days, double kept) {
        Random random = new Random(days);
        Map<Integer, DayBootstrap> drawn = new HashMap<>();
        int inBlocks = 0;
        int singly = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] errors = TestSetups.persistent(random, days, kept);
            inBlocks += covers(
                    drawn.computeIfAbsent(Persistence.blockDays(errors), length -> new DayBootstrap(days, length)),
                    errors);
            singly += covers(drawn.computeIfAbsent(1, length -> new DayBootstrap(days)), errors);
        }
        System.out.printf(
                Locale.ROOT,
                "%d days, persistence %.1f: blocks cover %d of 1000, single days %d%n",
                days,
                kept,
                inBlocks,
                singly);
        assertEquals(950, inBlocks, 25);
        assertEquals(kept > 0, singly < 800, "single days cover " + singly);
    }

    private static int covers(DayBootstrap bootstrap, double[] errors) {
        Interval interval = bootstrap.interval(bootstrap.sums(errors));
        return interval.low() <= 0 && 0 <= interval.high() ? 1 : 0;
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 31})
    void aResampleAddsItsDaysInTimeOrderToTheBit(int days) {
        DayBootstrap bootstrap = new DayBootstrap(days);
        double[] daily = new Random(days).doubles(days, -1e3, 1e3).toArray();
        double[] expected = new double[DayBootstrap.RESAMPLES];
        for (int resample = 0; resample < expected.length; resample++) {
            for (int day = 0; day < days; day++) {
                expected[resample] += bootstrap.weight(day, resample) * daily[day];
            }
        }
        assertArrayEquals(expected, bootstrap.sums(daily));
    }

    @Test
    void contiguousFoldsAreStretchesOfNearlyEqualLength() {
        assertArrayEquals(
                new int[] {0, 0, 0, 1, 1, 2, 2},
                IntStream.range(0, 7)
                        .map(day -> Folding.CONTIGUOUS.foldOf(day, 7, 3))
                        .toArray());
        assertArrayEquals(
                new int[] {0, 1, 2, 0, 1, 2, 0},
                IntStream.range(0, 7)
                        .map(day -> Folding.INTERLEAVED.foldOf(day, 7, 3))
                        .toArray());
    }

    @Test
    void pairingSeesASmallSteadyLeadAndNoLeadInNoise() {
        Dataset data = TestSetups.days(40);
        Random random = new Random(1);
        double[] weather = random.doubles(40, 5, 60).toArray();
        List<Target> targets = List.of(TestSetups.target("p", data, record -> true, record -> 100));
        IntToDoubleFunction first = record -> 100 + weather[record / 144];
        IntToDoubleFunction behind = record -> 100.1 + weather[record / 144];
        Comparison comparison = TestSetups.run(data, targets, first, behind);
        Score best = TestSetups.score(comparison, "p", "m0");
        Score steady = TestSetups.score(comparison, "p", "m1");
        assertEquals(Score.Standing.BEST, best.standing());
        assertTrue(steady.interval(Statistic.RMSE).low() < best.errors().get(Statistic.RMSE), "the intervals overlap");
        assertEquals(Score.Standing.WORSE, steady.standing());
        // A noisy model ties although it ranks last, and a model above a tied one is never called worse.
        assertEquals(
                List.of(Score.Standing.BEST, Score.Standing.TIED, Score.Standing.TIED),
                TestSetups.run(data, targets, first, behind, record -> 100.5 + weather[39 - record / 144])
                        .ranking("p")
                        .scores()
                        .stream()
                        .map(Score::standing)
                        .toList());
    }

    @Test
    void fourDaysGiveNoIntervalAndNoVerdict() {
        Dataset data = TestSetups.days(4);
        Score second = TestSetups.score(
                TestSetups.run(
                        data,
                        List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                        record -> 101,
                        record -> 150),
                "p",
                "m1");
        assertFalse(second.interval(Statistic.RMSE).isKnown());
        assertEquals(Score.Standing.UNTESTED, second.standing());
    }
}
