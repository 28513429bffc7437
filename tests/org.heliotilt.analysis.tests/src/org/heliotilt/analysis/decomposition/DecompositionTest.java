package org.heliotilt.analysis.decomposition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.core.sun.Textbook;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionTest {
    private static final String SITE = "--lat 45 --lon 0";
    private static final TimeAxis HOURS = TestStudies.intervals("2021-04-01T00:00Z", Duration.ofHours(1), 24 * 30);

    @ParameterizedTest
    @CsvSource({"60, dirint", "10, engerer2"})
    void aLoneGhiIsDecomposedAndTheModelIsNamed(int step, String standIn) {
        Dataset data = simulated(step, false);
        assertTrue(data.components().notes().getFirst().contains(standIn + " stands in"));
        assertTrue(ComparisonKinds.compare(data, Progress.NONE)
                .setup()
                .notes()
                .contains(data.components().notes().getFirst()));
        for (int i = 0; i < data.time().size(); i++) {
            Irradiance light = data.components().at().apply(i);
            assertEquals(
                    Math.max(0, light.ghi()),
                    light.dhi() + light.dni() * data.sun().sun(i).cosZenith(),
                    1e-9);
        }
    }

    @Test
    void aDecompositionIsNeverScoredAgainstAnother() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> ranking(with(simulated(60, false), ComparisonOptions.KIND, "decomposition")))
                .getMessage()
                .contains("measured DHI or DNI"));
        Dataset measured = with(simulated(60, true), ComparisonOptions.KIND, "decomposition");
        assertEquals(errors(measured), errors(with(measured, Decomposed.FEED, "erbs")));
    }

    @Test
    void onlyTheFeedChangesADiffuseRankingAndItEqualsThatChain() {
        Dataset data = with(simulated(60, true), Study.models("diffuse"), "perez");
        assertEquals(errors(data), errors(with(data, Study.models("decomposition"), "erbs")));
        double fed = errors(with(data, Decomposed.FEED, "erbs")).get("perez");
        assertTrue(fed > 1.2 * errors(data).get("perez"));
        assertEquals(
                fed,
                errors(with(
                                with(simulated(60, false), Study.models("diffuse"), "perez"),
                                ComparisonOptions.KIND,
                                "chain"))
                        .get("erbs + perez"),
                1e-9);
    }

    @Test
    void theClearnessOfAnHourIsThatOfItsIntegral() {
        // Duffie and Beckman, example 1.10.2: 3.7905 MJ/m2 from 10 to 11 solar time on 15 April at 43 degrees north.
        long shift = Math.round(-Textbook.equationOfTimeSimple(105) * 60_000);
        SunTrack sun = new SunTrack(
                TestStudies.intervals("2021-04-15T10:00Z", Duration.ofHours(1), 1)
                        .shifted(shift),
                new Ephemeris(new Site(43, 0, 0), Geometry.COOPER));
        assertEquals(3.7905, DecompositionInputs.extraterrestrialGhi(sun, 0) * 0.0036, 1e-4);
    }

    @Test
    void neighboursEndAtGapsAndAtNight() {
        Dataset data = TestStudies.inMemory(
                SITE, HOURS, TestStudies.column("ghi", Quantity.GHI, HOURS.size(), i -> i == 12 ? Double.NaN : 100));
        List<Situation> seen = data.decompositionInputs().of(new int[] {5, 9, 11, 13});
        assertEquals(
                List.of(false, true, true, false),
                seen.stream().map(situation -> situation.previous().isPresent()).toList());
        assertEquals(
                List.of(true, true, false, true),
                seen.stream().map(situation -> situation.next().isPresent()).toList());
    }

    @Test
    void oneModelsGapsDoNotShrinkTheRecordsOfTheOthers() {
        Dataset data = with(
                made(
                        (day, kt) -> 1 - kt,
                        TestStudies.column("t", Quantity.AIR_TEMPERATURE, HOURS.size(), i -> i == 12 ? Double.NaN : 15),
                        TestStudies.column("rh", Quantity.HUMIDITY, HOURS.size(), i -> 60)),
                ComparisonOptions.KIND,
                "decomposition");
        long all = ranking(with(data, Study.models("decomposition"), "erbs"))
                .getFirst()
                .errors()
                .count();
        Comparison comparison = ComparisonKinds.compare(data, Progress.NONE);
        assertEquals(all, ranking(data).getFirst().errors().count());
        assertTrue(comparison
                .notRun()
                .getFirst()
                .sentence()
                .startsWith("Not run: reindl-3: its input air_temperature is missing in 1 of"));
        Dataset complete = with(data, InputCoverage.COMPLETE_INPUTS, "true");
        assertEquals(all - 1, ranking(complete).getFirst().errors().count());
        assertTrue(errors(complete).containsKey("reindl-3"));
    }

    @Test
    void localFitsFindTheCurvesThatMadeTheData() {
        assertArrayEquals(
                new double[] {-4, 7},
                LocalFit.all(Fractions.of(made((day, kt) -> 1 / (1 + Math.exp(-4 + 7 * kt)))))
                        .getFirst()
                        .values(),
                1e-3);
        assertArrayEquals(
                new double[] {0.3, 0.7, 0.95, 0.15},
                LocalFit.all(Fractions.of(made((day, kt) -> Math.clamp(0.95 - 2 * (kt - 0.3), 0.15, 0.95))))
                        .getLast()
                        .values(),
                1e-3);
    }

    @Test
    void aLocalFitHasNotSeenTheDayThatItPredicts() {
        Dataset data = made((day, kt) -> day % 5 == 0 ? 0.9 : 0.4);
        Situation noon = data.decompositionInputs().of(new int[] {24 * 5 + 12}).getFirst();
        for (LocalFit fit : LocalFit.all(Fractions.of(data))) {
            assertEquals(0.4, fit.heldOut().model().diffuseFraction(noon), 1e-3);
            assertEquals(0.5, fit.form().at(0.5, fit.values()), 0.05);
        }
    }

    private static Dataset made(DoubleBinaryOperator fraction, Column... more) {
        SunTrack sun = TestStudies.inMemory(SITE, HOURS).sun();
        double[] kt = new Random(3).doubles(HOURS.size(), 0.05, 0.8).toArray();
        Column ghi = TestStudies.column(
                "ghi", Quantity.GHI, HOURS.size(), i -> kt[i] * DecompositionInputs.extraterrestrialGhi(sun, i));
        Column dhi = TestStudies.column(
                "dhi", Quantity.DHI, HOURS.size(), i -> ghi.get(i) * fraction.applyAsDouble(i / 24, kt[i]));
        return with(
                TestStudies.inMemory(
                        SITE,
                        HOURS,
                        Stream.concat(Stream.of(ghi, dhi), Stream.of(more)).toArray(Column[]::new)),
                Study.SCREENING,
                "false");
    }

    private static Dataset simulated(int step, boolean components) {
        SimulatedStation station = SimulatedStation.standard().withDays(12).withStepMinutes(step);
        Measurements all = station.measurements();
        List<Column> kept = all.columns().stream()
                .filter(column -> components || column.quantity() != Quantity.DHI && column.quantity() != Quantity.DNI)
                .toList();
        return Dataset.of(
                TestStudies.unscreened(Study.EMPTY.withPlanes(station.planes())),
                new StationFile(
                        new Measurements(all.time(), kept), "", Optional.of(station.site()), "", List.of(), List.of()),
                Catalog.load());
    }

    private static Dataset with(Dataset data, Setting<?> setting, String value) {
        return data.under(data.study().withSetting(setting, value));
    }

    private static List<Score> ranking(Dataset data) {
        return ComparisonKinds.compare(data, Progress.NONE)
                .ranking(ComparisonSetup.POOLED)
                .scores();
    }

    private static Map<String, Double> errors(Dataset data) {
        return ranking(data).stream()
                .collect(Collectors.toMap(
                        score -> score.candidate().id(), score -> score.errors().get(Statistic.RMSE)));
    }
}
