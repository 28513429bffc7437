package org.heliotilt.analysis.clearsky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Month;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.models.clearsky.IneichenPerez;
import org.heliotilt.station.RenoHansen;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearPeriodsTest {
    private static final String SITE = "--lat 45 --lon 0";

    /** The clear runs and the scale are those of pvlib's detect_clearsky on the same series. */
    @ParameterizedTest
    @CsvSource({"1", "10"})
    void brokenAndThickCloudAreToldFromAScaledClearSky(int step) {
        int size = 720 / step;
        double[] clear = IntStream.range(0, size)
                .mapToDouble(i -> 900 * Math.sin(Math.PI * (i + 0.5) * step / 720))
                .toArray();
        double[] measured = IntStream.range(0, size)
                .mapToDouble(i -> 1.08
                        * clear[i]
                        * (i * step >= 200 && i * step < 320
                                ? 0.7 + 0.2 * Math.sin(i * 1.3)
                                : i * step >= 500 && i * step < 600 ? 0.5 : 1))
                .toArray();
        RenoHansen found = RenoHansen.test(
                TestStudies.intervals("2021-01-01T00:00Z", Duration.ofMinutes(step), size), measured, clear);
        BitSet expected = new BitSet();
        expected.set(0, 200 / step);
        expected.set(320 / step, 500 / step);
        expected.set(600 / step, size);
        assertEquals(expected, found.clear());
        assertEquals(1.08, found.scale(), 1e-9);
    }

    @Test
    void noWindowSpansAGapOrAMissingValue() {
        double[] level = new double[16];
        Arrays.fill(level, 500);
        TimeAxis whole = TestStudies.intervals("2021-01-01T12:00Z", Duration.ofMinutes(1), 16);
        assertEquals(16, RenoHansen.test(whole, level, level).clear().cardinality());
        TimeAxis broken = whole.withStarts(IntStream.range(0, 16)
                .mapToLong(i -> whole.startMillis(i) + (i < 8 ? 0 : 60_000))
                .toArray());
        assertEquals(0, RenoHansen.test(broken, level, level).clear().cardinality());
        double[] holed = level.clone();
        holed[8] = Double.NaN;
        assertEquals(0, RenoHansen.test(whole, holed, level).clear().cardinality());
    }

    @Test
    void hourlyRecordsAreRefused() {
        TimeAxis hours = TestStudies.intervals("2021-01-01T00:00Z", Duration.ofHours(1), 24);
        assertTrue(assertThrows(InputException.class, () -> RenoHansen.test(hours, new double[24], new double[24]))
                .getMessage()
                .contains("30 minutes or less"));
    }

    /** pvlib's detect_clearsky finds the same 965 records, with a scale of 1.0076. */
    @Test
    void holzkirchenHasTheClearRecordsThatPvlibFinds() {
        assertEquals(
                965,
                ClearPeriods.of(TestStudies.load(TestStudies.unscreened(SharedData.holzkirchen())))
                        .records()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void eachMonthsTurbidityComesBackFromTheBeamOrFromGhi(boolean beam) {
        List<Turbidity.OfMonth> months = ClearPeriods.of(
                        cloudless(beam ? new Esra() : new IneichenPerez(), beam, 6, day -> day < 3 ? 2.6 : 3.8))
                .turbidity()
                .months();
        assertEquals(
                List.of(Month.MAY, Month.JUNE),
                months.stream().map(Turbidity.OfMonth::month).toList());
        assertEquals(2.6, months.get(0).linke(), 1e-6);
        assertEquals(3.8, months.get(1).linke(), 1e-6);
    }

    @Test
    void aDayIsNeverScoredWithItsOwnTurbidity() {
        Dataset data = cloudless(new Esra(), true, 2, day -> day == 0 ? 2.8 : 3.4);
        assertArrayEquals(
                new double[] {3.4, 2.8}, ClearPeriods.of(data).turbidity().heldOutByDay(), 1e-6);
        assertTrue(best(data.under(data.study().withSetting("models.clear-sky", "esra")))
                        .errors()
                        .get(Statistic.RMSE)
                > 10);
    }

    @Test
    void theModelThatMadeTheSkyWinsAndThoseWithoutAerosolAreNotRun() {
        Dataset data = cloudless(new Esra(), true, 3, day -> 3.2);
        Score best = best(data);
        assertEquals("esra", best.candidate().id());
        assertEquals(0, best.errors().get(Statistic.RMSE), 1e-3);
        ComparisonSetup setup = ClearSkyComparison.KIND.setup(data, Progress.NONE);
        assertEquals(
                List.of("bird-hulstrom", "simplified-solis", "rest2"),
                setup.notRun().stream().map(NotRun::model).toList());
        assertTrue(String.join(" ", setup.notes()).contains("May 3.20"));
        ComparisonSetup given = ClearSkyComparison.KIND.setup(
                data.under(data.study().withSetting(StationAir.AEROSOL, "0.1").withSetting(StationAir.WATER, "1.5")),
                Progress.NONE);
        assertEquals(13, given.candidates().size());
        assertTrue(String.join(" ", given.notes()).contains("500 nm: 0.1, as given"));
    }

    private static Score best(Dataset data) {
        return Comparison.of(ClearSkyComparison.KIND.setup(data, Progress.NONE), Progress.NONE)
                .ranking(ComparisonSetup.POOLED)
                .scores()
                .getFirst();
    }

    /** So many days of 10-minute records from 29 May. */
    private static Dataset cloudless(ClearSkyModel model, boolean beam, int days, IntToDoubleFunction linke) {
        TimeAxis time = TestStudies.intervals("2021-05-29T00:00Z", Duration.ofMinutes(10), 144 * days);
        StationAir air = new StationAir(TestStudies.inMemory(SITE, time).station(), Settings.EMPTY);
        IntFunction<Irradiance> light =
                i -> air.clearSky(model, linke.applyAsDouble(i / 144)).apply(i);
        Dataset data = TestStudies.inMemory(
                SITE,
                time,
                TestStudies.column(
                        "ghi", Quantity.GHI, time.size(), i -> light.apply(i).ghi()),
                TestStudies.column(
                        "dni",
                        Quantity.DNI,
                        time.size(),
                        i -> beam ? light.apply(i).dni() : Double.NaN));
        return data.under(TestStudies.unscreened(data.study()));
    }
}
