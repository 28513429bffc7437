package org.heliotilt.analysis.refit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.refit.RowFit.Status;
import org.heliotilt.analysis.refit.Scores.Kind;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Refits of simulated stations, whose true coefficients are known. */
class RefitTest {
    private static final PerezCoefficients PUBLISHED = new Perez().coefficients();
    private static final SimulatedStation NOISY = SimulatedStation.standard();
    private static final SimulatedStation EXACT = NOISY.withNoisePercent(0);

    private static Dataset data(SimulatedStation station, Measurements measurements) {
        Study study = Study.EMPTY
                .withPlanes(station.planes())
                .withSetting(Study.LATITUDE, "40")
                .withSetting(Study.LONGITUDE, "-105")
                .withSetting(Study.ELEVATION, "500")
                .withSetting(Study.SCREENING, "false");
        return Dataset.of(study, new StationFile(measurements, List.of()), Catalog.load());
    }

    private static Dataset data(SimulatedStation station) {
        return data(station, station.measurements());
    }

    /** The station with one sensor's readings multiplied by a factor that may depend on the record. */
    private static Dataset scaled(SimulatedStation station, String sensor, IntToDoubleFunction factor) {
        Measurements made = station.measurements();
        return data(
                station,
                new Measurements(
                        made.time(),
                        made.columns().stream()
                                .map(column -> column.name().equals(sensor)
                                        ? column.withValues(IntStream.range(0, made.size())
                                                .mapToDouble(i -> column.get(i) * factor.applyAsDouble(i))
                                                .toArray())
                                        : column)
                                .toList()));
    }

    private static PerezFile file(PerezCoefficients start, String... settings) {
        return PerezFile.startingFrom("the start", start)
                .withSettings(new Settings(Arrays.stream(settings)
                        .map(entry -> entry.split("="))
                        .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]))));
    }

    private static Refit refit(PerezFile file, Dataset... studies) {
        List<Readings.Source> sources = IntStream.range(0, studies.length)
                .mapToObj(i -> new Readings.Source("s" + i, studies[i]))
                .toList();
        return Refit.of(new Readings(sources, Scope.of(file.settings()), Progress.NONE), file, Progress.NONE);
    }

    private static Refit refit(Dataset data, String... settings) {
        return refit(file(PUBLISHED, settings), data);
    }

    private static double rmse(Errors errors) {
        return errors.all().get(Statistic.RMSE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sandiacomposite1988", "allsitescomposite1990", "phoenix1988", "hambanthota", "driesse2024"})
    void plainLeastSquaresGivesBackTheTruth(String id) {
        PerezCoefficients truth = Catalog.load().perezSet(id).coefficients();
        PerezCoefficients start = truth.form() == PerezForm.BINS
                ? Catalog.load().perezSet("france1988").coefficients()
                : new PerezCoefficients(
                        PerezForm.SPLINE,
                        Arrays.stream(truth.toArray())
                                .map(value -> 0.7 * value + 0.05)
                                .toArray());
        Refit refit = refit(
                file(start, "method=least-squares"),
                data(EXACT.withStepMinutes(30).withTruth(id, truth)));
        assertArrayEquals(truth.toArray(), refit.coefficients().toArray(), 0.001);
        assertEquals(0, rmse(refit.scores(Kind.HELD_OUT).after()), 0.02);
    }

    @Test
    void theDefaultFitFindsARealGainAndSaysWhere() {
        Refit refit = refit(data(NOISY));
        double best = rmse(refit.readings().errorsOf(((Perez) NOISY.truth()).coefficients(), Progress.NONE));
        assertEquals(best, rmse(refit.scores(Kind.HELD_OUT).after()), 0.03 * best);
        assertTrue(
                refit.verdict().getFirst().startsWith("The refit is better than the start: the sky's share is"),
                refit.verdict().getFirst());
        assertTrue(
                String.join(" ", refit.verdict()).contains("90 degrees facing north, east, south and west"),
                refit.verdict().get(1));
    }

    @Test
    void whereTheStartIsTrueTheRefitIsNotCalledBetter() {
        Refit refit = refit(data(NOISY.withTruth("published", PUBLISHED).withDays(60)), "method=least-squares");
        assertTrue(refit.scores(Kind.TRAINING).pooled().percent() > 0);
        assertFalse(refit.scores(Kind.HELD_OUT).pooled().isBetter());
        assertFalse(
                refit.verdict().getFirst().contains("is better"),
                refit.verdict().getFirst());
    }

    @Test
    void scoresAreThoseOfTheRealModel() {
        Dataset data = data(NOISY.withDays(30));
        Refit refit = refit(data);
        Column north = data.planes().get(1).column();
        double[] errors = IntStream.range(0, north.size())
                .filter(i -> data.sun().zenithDeg(i) < 85)
                .mapToDouble(i -> Transposition.of(
                                        new Perez(refit.coefficients()),
                                        data.skies().apply(i),
                                        new Plane(90, 0))
                                .global()
                        - north.get(i))
                .toArray();
        ErrorSums scored = refit.scores(Kind.TRAINING)
                .after()
                .of(refit.readings().sensors().get(1));
        assertEquals(errors.length, scored.count());
        assertEquals(
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()),
                scored.get(Statistic.RMSE),
                1e-9);
    }

    /** Every fifth day is spoilt. A fit that misses those days is exact, so its errors there are the spoiling itself. */
    @Test
    void aFoldNeverSeesTheDaysOnWhichItIsScored() {
        Refit refit = refit(scaled(EXACT, "north", record -> record / 24 % 5 == 0 ? 2 : 1), "method=least-squares");
        List<ErrorSums> days = refit.scores(Kind.HELD_OUT)
                .after()
                .days(refit.readings().sensors().get(1));
        assertEquals(-50, days.get(100).get(Statistic.NMBE), 0.05);
        assertTrue(days.get(101).get(Statistic.NMBE) > 1);
    }

    @Test
    void aPlaneThatIsLeftOutDoesNotShapeItsOwnScore() {
        Refit refit = refit(scaled(EXACT, "east", record -> 1.25), "method=least-squares");
        assertEquals(
                -20,
                refit.scores(Kind.PLANE_LEFT_OUT)
                        .after()
                        .of(refit.readings().sensors().get(2))
                        .get(Statistic.NMBE),
                0.01);
        assertTrue(
                refit.stationTerms().getFirst().startsWith("the gain of east is 1.2"), refit.stationTerms()::toString);
    }

    @Test
    void aHeldOutPeriodIsOnlyScored() {
        Refit refit = refit(
                scaled(EXACT, "west", record -> record >= 24 * 334 ? 2 : 1),
                "method=least-squares",
                "hold-out=2021-12-01..");
        assertArrayEquals(
                ((Perez) EXACT.truth()).coefficients().toArray(),
                refit.coefficients().toArray(),
                0.001);
        assertEquals(31, refit.scores(Kind.HELD_OUT).pooled().days());
        assertEquals(334, refit.scores(Kind.TRAINING).pooled().days());
    }

    @Test
    void studiesArePooledOrHeldOut() {
        Dataset walls = data(EXACT.withPlanes(EXACT.planes().subList(1, 3)));
        Dataset others = data(EXACT.withSeed(2).withPlanes(EXACT.planes().subList(3, 5)));
        Dataset foreign = data(EXACT.withDays(20).withTruth("published", PUBLISHED));
        Refit refit = refit(file(PUBLISHED, "method=least-squares", "hold-out=s2"), walls, others, foreign);
        assertEquals(
                List.of("s0/north", "s0/east", "s1/south", "s1/west"),
                refit.readings().fitted().stream().map(Sensor::name).toList());
        assertArrayEquals(
                ((Perez) EXACT.truth()).coefficients().toArray(),
                refit.coefficients().toArray(),
                0.001);
        assertTrue(
                refit.verdict().getFirst().contains("is worse"), refit.verdict().getFirst());
    }

    @Test
    void gainsTakeUpCalibrationAndEarnTheRefitNoCredit() {
        Refit refit = refit(scaled(NOISY.withTruth("published", PUBLISHED), "south", record -> 1.06), "gains=true");
        assertArrayEquals(
                new double[] {1, 1, 1, 1.06, 1},
                refit.gains().stream().mapToDouble(Refit.Gain::value).toArray(),
                0.003);
        assertEquals(0, refit.scores(Kind.HELD_OUT).pooled().percent(), 1);
        assertTrue(refit.warnings().stream().anyMatch(warning -> warning.contains("south reads")));
    }

    @Test
    void theRobustLossShrugsOffSpikes() {
        Dataset spiked = scaled(NOISY, "north", record -> record % 23 == 0 ? 4 : 1);
        Readings clean = refit(data(EXACT)).readings();
        double squared = rmse(clean.errorsOf(refit(spiked).coefficients(), Progress.NONE));
        double robust = rmse(clean.errorsOf(refit(spiked, "method=robust").coefficients(), Progress.NONE));
        assertTrue(robust < squared / 3, robust + " against " + squared);
    }

    /** A year of one plane whose sensor reads 3 % high, which no number of records averages out. */
    @Test
    void thePullLimitsWhatOneBiasedPlaneDoesToTheOthersAndGainsEndIt() {
        Dataset data = scaled(NOISY.withStepMinutes(10), "south35", record -> 1.03);
        Refit pulled = refit(data, "planes=south35");
        double plainLoss = -refit(data, "planes=south35", "method=least-squares")
                .scores(Kind.PLANE_LEFT_OUT)
                .pooled()
                .percent();
        assertTrue(plainLoss > 100);
        assertTrue(-pulled.scores(Kind.PLANE_LEFT_OUT).pooled().percent() < plainLoss / 2);
        assertTrue(pulled.warnings().getFirst().startsWith("Only one plane"));
        assertTrue(pulled.verdict().getLast().endsWith("Do not use it for other tilts or directions."));
        assertTrue(refit(data, "planes=south35", "gains=true")
                .scores(Kind.PLANE_LEFT_OUT)
                .pooled()
                .isBetter());
    }

    @ParameterizedTest
    @CsvSource({"horizon, 0", "circumsolar, 3"})
    void theOtherTermsAndLockedCellsStay(String terms, int firstKept) {
        PerezFile file = file(PUBLISHED, "terms=" + terms, "lock=2, 5:f11, 5:f21")
                .edited(PUBLISHED.with(4, 0, 0.9).with(4, 3, 0.2).with(6, firstKept, 5));
        Refit refit = refit(file, data(NOISY));
        assertTrue(refit.warnings().getFirst().startsWith("Locked away from the start: 5:f11, 5:f21."));
        assertEquals(Status.LOCKED, refit.rows().get(1).status());
        assertEquals(0.9, refit.coefficients().get(4, 0));
        assertEquals(0.2, refit.coefficients().get(4, 3));
        for (int column = 0; column < 6; column++) {
            assertEquals(PUBLISHED.get(1, column), refit.coefficients().get(1, column));
            assertEquals(
                    column / 3 == firstKept / 3,
                    PUBLISHED.get(6, column) == refit.coefficients().get(6, column));
        }
    }

    /** In winter the sun never reaches a north wall, so its circumsolar and horizon regressors are proportional. */
    @ParameterizedTest
    @ValueSource(strings = {"pulled", "least-squares", "robust"})
    void singularBinsKeepTheirValues(String method) {
        Refit refit = refit(data(NOISY.withDays(60).withStepMinutes(5)), "planes=north", "method=" + method);
        assertEquals(
                Set.of(Status.SINGULAR),
                refit.rows().stream().map(RowFit::status).collect(Collectors.toSet()));
        assertEquals(PUBLISHED, refit.coefficients());
        assertTrue(refit.warnings().stream().anyMatch(warning -> warning.contains("singular")));
    }

    @Test
    void aSingleDayLeavesBinsEmptyAndProvesNothing() {
        Refit refit = refit(data(NOISY.withDays(1).withStepMinutes(10)));
        int empty = refit.rows().stream().map(RowFit::status).toList().indexOf(Status.EMPTY);
        assertEquals(PUBLISHED.get(empty, 0), refit.coefficients().get(empty, 0));
        assertTrue(refit.scores(Kind.HELD_OUT).isEmpty());
        assertTrue(
                refit.verdict().getFirst().contains("unproven"), refit.verdict().getFirst());
    }

    @Test
    void standardErrorsMatchTheScatterBetweenSeeds() {
        List<Refit> refits = IntStream.range(0, 20)
                .mapToObj(seed -> refit(data(NOISY.withDays(180).withSeed(seed)), "method=least-squares", "folds=2"))
                .toList();
        double meanSquare = IntStream.range(6, 48)
                .mapToObj(index -> new Cell(index / 6, index % 6))
                .mapToDouble(cell -> {
                    double[] values = refits.stream()
                            .mapToDouble(refit -> refit.coefficients().get(cell.row(), cell.column()))
                            .toArray();
                    return StatUtils.variance(values)
                            / refits.stream()
                                    .mapToDouble(refit -> Math.pow(refit.standardError(cell), 2))
                                    .average()
                                    .orElseThrow();
                })
                .average()
                .orElseThrow();
        assertEquals(1, Math.sqrt(meanSquare), 0.3);
    }

    @Test
    void theRecordOfAFitNoticesOtherData() {
        Refit refit = refit(data(NOISY.withDays(10)));
        assertEquals(
                "2021-01-01..2021-01-10, 10 days", refit.file().provenance().text("data1.period", ""));
        assertFalse(
                Provenance.differs(refit.file(), refit(data(NOISY.withDays(10))).readings()));
        assertTrue(Provenance.differs(
                refit.file(),
                refit(scaled(NOISY.withDays(10), "west", record -> record == 12 ? 1.001 : 1))
                        .readings()));
    }

    @ParameterizedTest
    @CsvSource({
        "planes=roof, Choose from: south35",
        "period=2020-01-01..2020-02-01, No record is left",
        "hold-out=2030-01-01.., to hold out",
        "hold-out=other, cannot be held out",
        "lock=9:f11, Name a cell",
        "folds=1, whole number",
        "metod=robust, no setting 'metod'"
    })
    void aWrongSettingIsExplained(String setting, String words) {
        Dataset data = data(NOISY.withDays(5));
        String message =
                assertThrows(InputException.class, () -> refit(data, setting)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
