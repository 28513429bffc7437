package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.station.dataset.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine's arithmetic, against values worked out by hand. */
class ComparisonTest {
    private static final double[] MEASURED = {100, 200, 5, 400};
    private static final double[] MODELLED = {110, 180, 9, 430};

    private static Comparison fourRecords(Dataset data) {
        return TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> record < 4, record -> MEASURED[record])),
                record -> MODELLED[record]);
    }

    @Test
    void everyStatisticFollowsItsDefinition() {
        // The errors are 10, -20, 4 and 30. The third measurement is under the floor of the percentages.
        ErrorSums errors =
                TestSetups.score(fourRecords(TestSetups.days(1)), "p", "m0").errors();
        assertEquals(4, errors.count());
        assertEquals(3, errors.relativeCount());
        assertEquals(6, errors.get(Statistic.MBE), 1e-12);
        assertEquals(16, errors.get(Statistic.MAE), 1e-12);
        assertEquals(Math.sqrt(354), errors.get(Statistic.RMSE), 1e-12);
        assertEquals(2.5, errors.get(Statistic.MPE), 1e-12);
        assertEquals(27.5 / 3, errors.get(Statistic.MAPE), 1e-12);
        assertEquals(600 / 176.25, errors.get(Statistic.NMBE), 1e-12);
        assertEquals(100 * Math.sqrt(354) / 176.25, errors.get(Statistic.NRMSE), 1e-12);
    }

    @Test
    void megajoulesScaleTheErrorsAndLeaveThePercentages() {
        Comparison comparison = fourRecords(TestSetups.with(TestSetups.days(1), ComparisonOptions.UNIT, "MJ/m2/h"));
        ErrorSums errors = TestSetups.score(comparison, "p", "m0").errors();
        assertEquals(6 / 277.7778, errors.get(Statistic.MBE), 1e-8);
        assertEquals(2.5, errors.get(Statistic.MPE), 1e-12);
    }

    @Test
    void theFloorCanBeLowered() {
        ErrorSums errors = TestSetups.score(
                        fourRecords(TestSetups.with(TestSetups.days(1), ComparisonOptions.FLOOR, "0")), "p", "m0")
                .errors();
        assertEquals((10 - 10 + 80 + 7.5) / 4, errors.get(Statistic.MPE), 1e-12);
    }

    /** Errors alternate between 8 and -8 from record to record, between 4 and -4 by hour, between 2 and -2 by day, around 1. */
    @ParameterizedTest
    @CsvSource({"none, 4320, 85", "10min, 4320, 85", "hour, 720, 21", "day, 30, 5", "month, 1, 1"})
    void averagingCancelsWhatAlternatesWithinAPeriod(String period, int pairs, double meanSquare) {
        Dataset data = TestSetups.with(TestSetups.days(30), ComparisonOptions.AVERAGE, period);
        IntUnaryOperator sign = number -> number % 2 == 0 ? 1 : -1;
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                record -> 101
                        + 8 * sign.applyAsInt(record)
                        + 4 * sign.applyAsInt(record / 6)
                        + 2 * sign.applyAsInt(record / 144));
        ErrorSums errors = TestSetups.score(comparison, "p", "m0").errors();
        assertEquals(pairs, errors.count());
        assertEquals(Math.sqrt(meanSquare), errors.get(Statistic.RMSE), 1e-9);
    }

    @Test
    void poolingWeighsEveryRecordAlike() {
        Dataset data = TestSetups.days(1);
        Comparison comparison = TestSetups.run(
                data,
                List.of(
                        TestSetups.target("a", data, record -> record < 30, record -> 90),
                        TestSetups.target("b", data, record -> record >= 20 && record < 30, record -> 120),
                        TestSetups.target("none", data, record -> false, record -> 1)),
                record -> 100);
        assertEquals(10, TestSetups.score(comparison, "a", "m0").errors().get(Statistic.MBE), 1e-12);
        assertEquals(-20, TestSetups.score(comparison, "b", "m0").errors().get(Statistic.MBE), 1e-12);
        assertEquals(
                (300 - 200) / 40.0,
                TestSetups.score(comparison, "all", "m0").errors().get(Statistic.MBE),
                1e-12);
        assertEquals(
                Score.Standing.UNTESTED,
                TestSetups.score(comparison, "none", "m0").standing());
    }

    @Test
    void aBiasRanksByItsSize() {
        Dataset data = TestSetups.with(TestSetups.days(1), ComparisonOptions.RANK_BY, "mbe");
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                record -> 80,
                record -> 105,
                record -> 95);
        assertEquals(
                List.of(3, 1, 1),
                Stream.of("m0", "m1", "m2")
                        .map(id -> TestSetups.score(comparison, "p", id).rank())
                        .toList());
    }

    @Test
    void aFailingModelDropsOutAloneAndShrinksNothing() {
        Dataset data = TestSetups.days(3);
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> record != 7, record -> 100)),
                record -> record == 7 ? Double.NaN : 101,
                record -> record == 300 ? Double.NaN : 100,
                record -> List.<Double>of().get(record));
        assertEquals(
                List.of("m0"),
                comparison.candidates().stream().map(Candidate::id).toList());
        assertEquals(431, TestSetups.score(comparison, "p", "m0").errors().count());
        assertEquals(
                "it returned NaN for the record at 2021-01-03T02:00Z",
                comparison.notRun().get(0).reason());
        assertTrue(comparison.notRun().get(1).reason().contains("IndexOutOfBounds"));
    }

    @Test
    void breakdownsSortPairsByTheirClock() {
        Dataset data = TestSetups.days(33);
        Comparison comparison = TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                record -> 100 + record % 144 / 6 + (record >= 31 * 144 ? 1000 : 0));
        List<ErrorSums> months = ClassErrors.of(comparison, "p", Breakdown.MONTH, Progress.NONE)
                .errors()
                .getFirst();
        assertEquals(31 * 144, months.get(0).count());
        assertEquals(1011.5, months.get(1).get(Statistic.MBE), 1e-9);
        List<ErrorSums> hours = ClassErrors.of(comparison, "p", Breakdown.HOUR, Progress.NONE)
                .errors()
                .getFirst();
        assertEquals(13 + 2000 / 33.0, hours.get(13).get(Statistic.MBE), 1e-9);
    }

    /** At the equator on 1 January, at 12:05 UTC, the sun is due south, 23 degrees from the zenith, and E0 is 1414 W/m2. */
    @ParameterizedTest
    @CsvSource({
        "CLEARNESS, 0.3 to 0.4",
        "SKY_CLASS, Partly cloudy",
        "PEREZ_BIN, 5",
        "DECLINATION, -24 to -20",
        "SUN_AZIMUTH, 180 to 200",
        "INCIDENCE, 20 to 30"
    })
    void breakdownsSortPairsByTheirSky(Breakdown breakdown, String expected) {
        Dataset data = TestSetups.days(1);
        Comparison comparison = TestSetups.run(
                data, List.of(TestSetups.target("p", data, record -> record == 72, record -> 100)), record -> 1);
        int[] filled = ClassErrors.of(comparison, "p", breakdown, Progress.NONE).filledClasses();
        assertEquals(
                List.of(expected),
                Arrays.stream(filled).mapToObj(breakdown.classes()::get).toList());
    }

    @ParameterizedTest
    @CsvSource({"0.299, CLOUDY", "0.3, PARTLY_CLOUDY", "0.699, PARTLY_CLOUDY", "0.7, CLEAR", "0.95, CLEAR"})
    void anEdgeOfASkyClassBelongsToTheClassAbove(double clearness, SkyClass expected) {
        assertEquals(expected, SkyClass.of(clearness));
    }
}
