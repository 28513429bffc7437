package org.heliotilt.analysis.transpose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.daily.MonthlyPlanes;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.Scores;
import org.heliotilt.analysis.reverse.Reversal;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.testing.SensorCases;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Planes that pvlib made with the Perez model, on every kind of mount and sensor, through the analyses. */
class MountsTest {

    static Stream<Arguments> planes() {
        return Stream.of(
                Arguments.of("back:single-axis:0:180:60:0.35", ""),
                Arguments.of("slanted:single-axis:25:190:45", ""),
                Arguments.of("dual:two-axis", ""),
                Arguments.of("back:@slope:@bearing", ""),
                Arguments.of("back:@rotation:@west", ""),
                Arguments.of("backcell:single-axis:0:180:60:0.35", "sensor backcell=reference-cell"),
                Arguments.of("cell:90:135", "sensor cell=reference-cell"),
                Arguments.of("shielded:90:0", "sensor shielded=ground-shielded"),
                Arguments.of("down:180:0", "plane-albedo down=0.45"),
                Arguments.of("bright:90:180", "plane-albedo bright=0.6"),
                Arguments.of("lossy:90:180", "angular-loss lossy=0.2"));
    }

    private static double rmse(Dataset data, boolean skyOnly) {
        ComparisonSetup setup = DiffuseComparison.of(data, data.diffuseModels(List.of("perez")), skyOnly);
        return Comparison.of(setup, Progress.NONE)
                .ranking(ComparisonSetup.POOLED)
                .scores()
                .getFirst()
                .errors()
                .get(Statistic.RMSE);
    }

    @ParameterizedTest
    @MethodSource("planes")
    void perezGivesWhatPvlibDoesAndScreeningKeepsIt(String plane, String setting) {
        Dataset data = TestStudies.load(SensorCases.mounted(plane, setting));
        Column column = data.planes().getFirst().column();
        Selection lit = Selection.calibration(data);
        assertEquals(72, lit.measuredBy(data, column).count());
        PlaneSeries series = new PlaneSeries(data, Progress.NONE);
        for (int record : lit.between(0, data.time().size())) {
            assertEquals(
                    column.get(record),
                    series.at(record, 0, data.diffuseModel("perez").model()).global(),
                    0.1);
        }
        assertEquals(0, rmse(data, false), 0.05);
        assertEquals(0, rmse(data, true), 0.05);
    }

    @ParameterizedTest
    @MethodSource("planes")
    void aRefitStartsFromWhatPvlibGives(String plane, String setting) {
        Refit refit = Refit.of(TestStudies.load(SensorCases.mounted(plane, setting)), Progress.NONE);
        assertEquals(0, refit.scores(Scores.Kind.TRAINING).before().all().get(Statistic.RMSE), 0.05);
    }

    @Test
    void aTrackerHasTheErrorThatPvlibFinds() {
        assertEquals(
                5.1976,
                rmse(
                        TestStudies.load(SensorCases.study(
                                "tracker", SensorCases.SITE + " --plane tracker:single-axis:0:180:55")),
                        false),
                0.005 * 5.1976);
    }

    @Test
    void dailyModelsAndAzimuthsSayWhyTheyLeaveATrackerOut() {
        Dataset both = TestStudies.load(
                SensorCases.study("mounts", SensorCases.SITE + " --plane dual:two-axis --plane lossy:90:180"));
        MonthlyPlanes months = MonthlyPlanes.of(both, Progress.NONE);
        assertEquals(
                List.of("lossy"), months.planes().stream().map(StudyPlane::name).toList());
        assertTrue(
                months.notes().stream().anyMatch(note -> note.matches("The plane dual is left out.*moves.")),
                months.notes()::toString);
        Estimate estimate = Azimuths.of(both, both.diffuseModels(List.of("perez")), Progress.NONE)
                .estimates()
                .getFirst();
        assertFalse(estimate.isFound());
        assertEquals(List.of("A plane that moves has no one azimuth."), estimate.remarks());
    }

    @Test
    void globalIsFoundAgainFromATracker() {
        Reversal reversal = new Reversal(
                TestStudies.load(SensorCases.mounted("back:single-axis:0:180:60:0.35", "")), Progress.NONE);
        assertTrue(reversal.recordsWith(Reversal.Outcome.UNIQUE).length > 50);
        assertEquals(0, reversal.errors(Reversal.Outcome.UNIQUE).get(Statistic.NRMSE), 5);
    }
}
