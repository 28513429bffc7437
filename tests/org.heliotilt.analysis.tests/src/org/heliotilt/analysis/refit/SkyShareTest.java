package org.heliotilt.analysis.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heliotilt.analysis.calibration.Simulations;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;

/** The split of a refit's gain, on simulated stations whose sky and faults are known. */
class SkyShareTest {
    private static final String PUBLISHED = Refit.DEFAULT_START;

    private static Refit refit(Dataset data, boolean calibrate) {
        PerezFile file = PerezFile.startingFrom(
                        PUBLISHED, Catalog.load().perezSet(PUBLISHED).coefficients())
                .withSettings(Settings.EMPTY.with(RefitOptions.CALIBRATE, String.valueOf(calibrate)));
        return Refit.of(
                new Readings(List.of(new Readings.Source("site", data)), Scope.of(file.settings()), Progress.NONE),
                file,
                Progress.NONE);
    }

    @Test
    void faultsUnderThePublishedSkyMakeNoBetterCoefficients() {
        Refit refit = refit(Simulations.load(Simulations.year(PUBLISHED, Simulations.FAULTS), "dni"), false);
        assertTrue(refit.scores(Scores.Kind.HELD_OUT).pooled().percent() > 20);
        assertEquals(0, refit.calibrated().pooled().percent(), 2);
        assertFalse(refit.isBetter());
        String verdict = refit.file().provenance().text(Provenance.VERDICT, "");
        assertTrue(verdict.startsWith("The refit is no better") && verdict.contains("the gain of dhi is 0.9"), verdict);
    }

    @Test
    void aRegionalSkyKeepsItsShareAndItsCoefficientsThroughFaults() {
        Dataset sound = Simulations.load(Simulations.year("phoenix1988", ""), "dni");
        Dataset faulty = Simulations.load(Simulations.year("phoenix1988", Simulations.FAULTS), "dni");
        Refit expected = refit(sound, false);
        Refit found = refit(faulty, true);
        assertTrue(expected.isBetter() && found.isBetter());
        assertEquals(
                expected.calibrated().pooled().percent(),
                found.calibrated().pooled().percent(),
                3);
        ToDoubleFunction<Refit> onSoundData = refit -> expected.readings()
                .errorsOf(refit.coefficients(), Progress.NONE)
                .all()
                .get(Statistic.RMSE);

        assertEquals(1, onSoundData.applyAsDouble(found) / onSoundData.applyAsDouble(expected), 0.05);
    }

    @Test
    void trackersAndReferenceCellsAreFittedAsTheyRead() {
        List<StudyPlane> planes = List.of(
                StudyPlane.parse("row:single-axis:0:180:55"),
                StudyPlane.parse("cell:90:90")
                        .withSensor(SensorKind.REFERENCE_CELL)
                        .withAngularLoss(0.1),
                StudyPlane.parse("wall:90:200").withSensor(SensorKind.GROUND_SHIELDED),
                StudyPlane.parse("north:90:0").withAlbedo("0.5"));
        Refit refit = refit(
                Simulations.load(Simulations.year("phoenix1988", "")
                        .withDays(120)
                        .withPlanes(planes)
                        .withNoisePercent(0)),
                false);
        Scores training = refit.scores(Scores.Kind.TRAINING);
        assertTrue(training.before().all().get(Statistic.RMSE) > 5);
        assertTrue(training.after().all().get(Statistic.RMSE)
                < 0.15 * training.before().all().get(Statistic.RMSE));
    }

    @Test
    void mostOfTheGainAtHolzkirchenIsTheInstruments() {
        Refit refit = refit(TestStudies.load(SharedData.holzkirchen()), false);
        assertTrue(
                refit.instruments().percent() > 20
                        && refit.calibrated().pooled().percent() < 12,
                refit.verdict()::toString);
    }
}
