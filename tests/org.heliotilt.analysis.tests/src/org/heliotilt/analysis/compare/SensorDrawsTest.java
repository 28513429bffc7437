package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The draws against arithmetic, and against running the models again on misread data. */
class SensorDrawsTest {

    /** The model that reads 1 % high wins once the sensor reads 0.5 % high, which is a third of its standard deviation. */
    @ParameterizedTest
    @CsvSource({"rmse, 0.02", "mae, 0.06", "mbe, 0.02"})
    void theChanceOfBeingFirstIsThatOfTheNormalDistribution(String by, double tolerance) {
        Comparison comparison = threeModels(TestSetups.with(TestSetups.days(20), ComparisonOptions.RANK_BY, by));
        assertEquals(0.631, survival(comparison, "m0").firstChance(), tolerance);
        assertEquals(0.369, survival(comparison, "m1").firstChance(), tolerance);
        assertEquals(new Score.Survival(0, 3, 3), survival(comparison, "m2"));
        assertEquals(
                List.of(1, 2),
                List.of(
                        survival(comparison, "m0").rankLow(),
                        survival(comparison, "m0").rankHigh()));
        assertEquals(
                Optional.of(new Ranking.Upset("p", true)),
                comparison.ranking("all").upset());
    }

    @Test
    void goodSensorsLeaveTheWinnerAlone() {
        Comparison comparison = threeModels(TestSetups.with(TestSetups.days(20), ComparisonOptions.UNCERTAINTY, "0.2"));
        assertEquals(new Score.Survival(1, 1, 1), survival(comparison, "m0"));
        assertEquals(Optional.empty(), comparison.ranking("all").upset());
    }

    @Test
    void aClassHoldsForAllSensorsButThoseNamed() {
        Dataset data = TestStudies.load(SharedData.holzkirchen()
                .withSetting(ComparisonOptions.UNCERTAINTY, "b, DHI=8, north=A")
                .withSetting(Study.models("diffuse"), "perez"));
        assertEquals(
                Map.of("ghi", 5.0, "dhi", 8.0, "north", 2.0, "east", 5.0, "south", 5.0, "west", 5.0),
                ComparisonKinds.compare(data, Progress.NONE).scoring().uncertainties());
        for (String wrong : List.of("roof=2", "D", "-1", "50")) {
            assertThrows(
                    InputException.class,
                    () -> ComparisonKinds.compare(
                            TestSetups.with(data, ComparisonOptions.UNCERTAINTY, wrong), Progress.NONE),
                    wrong);
        }
    }

    /** Golden measures all three components; Holzkirchen derives DNI. With all 30 models the sample takes half of its records. */
    @ParameterizedTest
    @CsvSource({
        "golden, diffuse, rmse, global",
        "golden, diffuse, rmse, sky",
        "holzkirchen, diffuse, rmse, global",
        "holzkirchen, diffuse, mae, global",
        "holzkirchen, decomposition, rmse, dni",
        "golden, chain, rmse, global",
        "golden, hourly-ratio, rmse, ghi"
    })
    void aDrawGivesNearlyWhatTheModelsGiveOnMisreadData(String station, String kind, String by, String quantity) {
        Study study = TestStudies.unscreened(station.equals("golden") ? SharedData.golden() : SharedData.holzkirchen())
                .withSetting(ComparisonOptions.KIND, kind)
                .withSetting(ComparisonOptions.RANK_BY, by)
                .withSetting(ComparisonOptions.QUANTITY, quantity)
                .withSetting(
                        Study.models("diffuse"), station.equals("golden") ? "perez,hay-davies,klucher,liu-jordan" : "")
                .withSetting(Study.models("decomposition"), "erbs,dirint");
        Dataset data = TestStudies.load(study);
        Comparison comparison = ComparisonKinds.compare(data, Progress.NONE);
        Evidence evidence = comparison.pooledEvidence();
        double moved = 0;
        double missed = 0;
        for (int draw = 0; draw < 8; draw++) {
            Study misread = study;
            for (Map.Entry<String, double[]> sensor : evidence.gains().entrySet()) {
                misread = misread.withReading("scale." + sensor.getKey(), String.valueOf(1 + sensor.getValue()[draw]));
            }
            Ranking again =
                    ComparisonKinds.compare(data.under(misread), Progress.NONE).ranking("all");
            for (Evidence.Entry entry : evidence.entries()) {
                double truth = again.of(entry.candidate().id())
                        .orElseThrow()
                        .value(comparison.indicators().rankBy());
                moved += Math.pow(truth - entry.value(comparison.indicators().rankBy()), 2);
                missed += Math.pow(truth - entry.misread()[draw], 2);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %s, %s, %s: the draws miss %.0f %% of the change%n",
                station,
                kind,
                by,
                quantity,
                100 * Math.sqrt(missed / moved));
        assertTrue(Math.sqrt(missed / moved) < 0.25, missed + " of " + moved);
    }

    private static Comparison threeModels(Dataset data) {
        return TestSetups.run(
                data,
                List.of(TestSetups.target("p", data, record -> true, record -> 500)),
                record -> 500,
                record -> 505,
                record -> 600);
    }

    private static Score.Survival survival(Comparison comparison, String model) {
        return TestSetups.score(comparison, "all", model).survival().orElseThrow();
    }
}
