package org.heliotilt.analysis.daily;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyTest {
    private static final String SITE = "--lat 45 --lon 0";
    private static final TimeAxis DAYS = TestStudies.intervals("2021-01-01T00:00Z", Duration.ofDays(1), 3 * 365);
    private static final double[] SUNSHINE =
            new Random(5).doubles(DAYS.size(), 0, 1).toArray();

    @ParameterizedTest
    @CsvSource({"spa, 0.01", "cooper, 0.0005"})
    void hoogeveenGivesItsKnownCoefficients(String geometry, double tolerance) {
        Dataset data = TestStudies.load(
                TestStudies.of(List.of(SharedData.file("daily/etmgeg_279.txt.gz")), "--lat 52.75 --lon 6.57")
                        .withSetting(Study.GEOMETRY, geometry));
        SunshineFit fit = SunshineFits.estimator(SunshineFits.records(data), Progress.NONE);
        assertEquals(12_899, fit.training().size());
        assertArrayEquals(new double[] {0.180, 0.583}, fit.values(), tolerance);
    }

    @Test
    void linearAndCurvedFitsFindTheCoefficientsThatMadeTheData() {
        assertArrayEquals(
                new double[] {0.2, 0.55},
                estimator(station(day -> 0.2 + 0.55 * SUNSHINE[day])).values(),
                1e-9);
        assertArrayEquals(
                new double[] {0.15, 0.6, 0.7},
                estimator(with(station(day -> 0.15 + 0.6 * Math.pow(SUNSHINE[day], 0.7)), SunshineFits.MODEL, "sen"))
                        .values(),
                1e-6);
    }

    @Test
    void radiationIsEstimatedWhereItIsMissing() {
        DailyRecords days = SunshineFits.records(station(day -> day == 100 ? Double.NaN : 0.2 + 0.55 * SUNSHINE[day]));
        DayTotals gap = days.get(100);
        assertEquals(
                (0.2 + 0.55 * SUNSHINE[100]) * gap.aboveKwh(),
                SunshineFits.estimator(days, Progress.NONE).estimateKwh(gap),
                1e-9);
    }

    @Test
    void withoutRadiationOnlyPublishedCoefficientsRun() {
        SunshineFits fits = SunshineFits.of(SunshineFits.records(station(day -> Double.NaN)), Progress.NONE);
        assertEquals(
                List.of("angstrom-prescott with published coefficients"),
                fits.fits().stream().map(SunshineFit::describe).toList());
        assertTrue(fits.notes().stream().anyMatch(note -> note.startsWith("Not run: ogelman: it has no published")));
        assertTrue(fits.notes().stream().anyMatch(note -> note.startsWith("Not run: bakirci: it is made for monthly")));
    }

    @Test
    void aYearIsPredictedByAFitToTheOthers() {
        Dataset data = with(
                with(station(day -> (day < 730 ? 0.2 : 0.3) + 0.5 * SUNSHINE[day]), ComparisonOptions.KIND, "sunshine"),
                Study.models("sunshine"),
                "angstrom-prescott");
        Comparison comparison = ComparisonKinds.compare(data, Progress.NONE);
        Series series = Series.of(comparison, comparison.candidates(), ComparisonSetup.POOLED, Progress.NONE);
        assertEquals(
                List.of("angstrom-prescott", "angstrom-prescott-published"),
                series.candidates().stream().map(Candidate::id).toList());
        double above = sun(data, 900).extraterrestrialKwh();
        assertEquals((0.2 + 0.5 * SUNSHINE[900]) * above, series.modelled()[0][900], 1e-9);
        assertEquals((0.25 + 0.5 * SUNSHINE[900]) * above, series.modelled()[1][900], 1e-9);
        assertEquals(
                DAYS.size(),
                ClassErrors.of(series, Breakdown.SKY_CLASS).errors().getFirst().stream()
                        .mapToLong(ErrorSums::count)
                        .sum());
        assertEquals(
                36,
                ComparisonKinds.compare(with(data, ComparisonOptions.QUANTITY, "monthly"), Progress.NONE)
                        .ranking(ComparisonSetup.POOLED)
                        .blocks());
    }

    @Test
    void aDayWithASmallGapIsFilledAndOneWithALargeGapIsMissing() {
        TimeAxis time = TestStudies.intervals("2021-03-20T00:00Z", Duration.ofMinutes(10), 3 * 144);
        SunTrack sun = TestStudies.inMemory(SITE, time).sun();
        Dataset data = with(
                TestStudies.inMemory(
                        SITE,
                        time,
                        TestStudies.column(
                                "ghi",
                                Quantity.GHI,
                                time.size(),
                                i -> i == 144 + 72 || i >= 288 + 66 && i < 288 + 78
                                        ? Double.NaN
                                        : 0.5
                                                * sun.extraterrestrial(i)
                                                * Math.max(
                                                        0,
                                                        Math.cos(Math.toRadians(SolarMoment.of(sun, i)
                                                                .trueZenithDeg()))))),
                Study.SCREENING,
                "false");
        assertArrayEquals(
                new double[] {0.5, 0.5, Double.NaN},
                SunshineFits.records(data).days().stream()
                        .mapToDouble(DayTotals::clearness)
                        .toArray(),
                0.001);
    }

    @Test
    void theDiffuseFractionThatMadeTheDaysWins() {
        Dataset plain = station(day -> 0.2 + 0.5 * SUNSHINE[day]);
        Column ghi = plain.measurements().column(Quantity.GHI).orElseThrow();
        Column dhi = TestStudies.column("dhi", Quantity.DHI, DAYS.size(), day -> {
            double k = 0.2 + 0.5 * SUNSHINE[day];
            return ghi.get(day) * (0.910 + 1.154 * k - 4.936 * k * k + 2.848 * k * k * k);
        });
        Score best = ComparisonKinds.compare(
                        with(TestStudies.inMemory(SITE, DAYS, ghi, dhi), ComparisonOptions.KIND, "daily-diffuse"),
                        Progress.NONE)
                .ranking(ComparisonSetup.POOLED)
                .scores()
                .getFirst();
        assertEquals("ruth-chant", best.candidate().id());
        assertEquals(0, best.errors().get(Statistic.RMSE), 1e-9);
    }

    @Test
    void aConstantClearnessFollowsTheLiuJordanRatio() {
        TimeAxis time = TestStudies.intervals("2021-05-01T00:00Z", Duration.ofMinutes(30), 96);
        SunTrack sun = TestStudies.inMemory(SITE, time).sun();
        Dataset data = with(
                TestStudies.inMemory(
                        SITE,
                        time,
                        TestStudies.column(
                                "ghi", Quantity.GHI, 96, i -> 0.6 * DecompositionInputs.extraterrestrialGhi(sun, i))),
                Study.SCREENING,
                "false");
        Score best = ComparisonKinds.compare(with(data, ComparisonOptions.KIND, "hourly-ratio"), Progress.NONE)
                .ranking(ComparisonSetup.POOLED)
                .scores()
                .getFirst();
        assertEquals("ratio-liu-jordan", best.candidate().id());
        assertEquals(0, best.errors().get(Statistic.NRMSE), 0.3);
    }

    private static Dataset station(IntToDoubleFunction clearness) {
        Dataset empty = TestStudies.inMemory(SITE, DAYS);
        return TestStudies.inMemory(
                SITE,
                DAYS,
                TestStudies.column(
                        "ghi",
                        Quantity.GHI,
                        DAYS.size(),
                        day -> clearness.applyAsDouble(day) * sun(empty, day).extraterrestrialKwh() * 1000 / 24),
                TestStudies.column(
                        "sunshine",
                        Quantity.SUNSHINE,
                        DAYS.size(),
                        day -> SUNSHINE[day] * sun(empty, day).lengthHours()));
    }

    private static SolarDay sun(Dataset data, int day) {
        return SolarDay.of(data.sun().ephemeris(), data.days().date(day));
    }

    private static SunshineFit estimator(Dataset data) {
        return SunshineFits.estimator(SunshineFits.records(data), Progress.NONE);
    }

    private static Dataset with(Dataset data, Setting<?> setting, String value) {
        return data.under(data.study().withSetting(setting, value));
    }
}
