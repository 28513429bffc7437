package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.station.dataset.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    @Test
    void pairingSeesASmallSteadyLeadAndNoLeadInNoise() {
        Dataset data = TestSetups.days(40);
        Random random = new Random(1);
        double[] weather = random.doubles(40, 5, 60).toArray();
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                record -> 100 + weather[record / 144],
                record -> 100.1 + weather[record / 144],
                record -> 100.5 + weather[39 - record / 144]);
        Score best = TestSetups.score(comparison, "p", "m0");
        Score steady = TestSetups.score(comparison, "p", "m1");
        assertEquals(Score.Standing.BEST, best.standing());
        assertTrue(steady.interval(Statistic.RMSE).low() < best.errors().get(Statistic.RMSE), "the intervals overlap");
        assertEquals(Score.Standing.WORSE, steady.standing());
        assertEquals(
                Score.Standing.TIED, TestSetups.score(comparison, "p", "m2").standing());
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
