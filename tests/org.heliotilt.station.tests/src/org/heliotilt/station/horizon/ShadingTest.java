package org.heliotilt.station.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.compare.TiltedSensors;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.analysis.transpose.PlaneSeries;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outlines;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShadingTest {
    private static final String EQUINOX_SITE = "--lat 45 --lon 0 --albedo 0 --plane 0:180";

    /** One hour with a DNI of 800 and a DHI of 100 W/m2. */
    private static PlaneIrradiance hour(String start, String model, List<HorizonPoint> horizon, String rule) {
        Dataset data = TestStudies.inMemory(
                EQUINOX_SITE,
                TestStudies.intervals(start, Duration.ofHours(1), 1),
                TestStudies.column("dni", Quantity.DNI, 1, i -> 800),
                TestStudies.column("dhi", Quantity.DHI, 1, i -> 100));
        PlaneSeries series = new PlaneSeries(
                data.under(data.study()
                        .withHorizon(horizon)
                        .withSetting(Shading.RULE, rule)
                        .withSetting("models.diffuse", model)),
                Progress.NONE);
        return series.at(0, 0, series.modelSet().models().getFirst().model());
    }

    @Test
    void aHorizonTakesItsShareOfAnIsotropicSky() {
        assertEquals(
                88.30,
                hour("2021-03-21T11:00Z", "liu-jordan", Outlines.uniform(20), "full")
                        .sky()
                        .total(),
                0.05);
        assertEquals(
                100,
                hour("2021-03-21T11:00Z", "liu-jordan", Outlines.uniform(20), "beam-only")
                        .sky()
                        .total(),
                1e-9);
    }

    @Test
    void theCircumsolarLightGoesWithTheBeam() {
        PlaneIrradiance open = hour("2021-03-21T11:00Z", "hay-davies", List.of(), "full");
        PlaneIrradiance shaded = hour("2021-03-21T11:00Z", "hay-davies", Outlines.uniform(60), "full");
        assertEquals(0, shaded.beam());
        assertEquals(0, shaded.sky().circumsolar());
        assertEquals(open.sky().isotropic() / 4, shaded.sky().total(), 1e-6, "cos(60)^2 of the dome is left");
        assertEquals(
                open.sky().total(),
                hour("2021-03-21T11:00Z", "hay-davies", Outlines.uniform(60), "beam-only")
                        .global(),
                1e-9);
    }

    @Test
    void aWallShadesPartOfAnHour() {
        // The sun passes the meridian at 12:07, so a wall across the west takes the last 20 minutes of this hour.
        List<HorizonPoint> wall = Outlines.of(180, 80, 300, 80);
        double beam = hour("2021-03-21T11:27Z", "liu-jordan", List.of(), "full").beam();
        assertEquals(
                beam * 2 / 3,
                hour("2021-03-21T11:27Z", "liu-jordan", wall, "full").beam(),
                1e-9);
        assertEquals(
                beam, hour("2021-03-21T11:27Z", "liu-jordan", wall, "beam-only").beam());
    }

    @Test
    void aComparisonDropsShadesOrKeepsTheRecordsBehindTheHorizon(@TempDir Path folder) {
        Study study = TestStudies.unscreened(SimulatedStation.standard()
                        .withDays(5)
                        .withStepMinutes(5)
                        .write(folder.resolve("station.csv")))
                .withSetting("models.diffuse", "perez");
        Dataset open = TestStudies.load(study);
        Function<String, Dataset> with =
                how -> open.under(study.withHorizon(Outlines.uniform(15)).withSetting(Shading.RECORDS, how));
        Function<Dataset, ErrorSums> errors = data -> ComparisonKinds.compare(data, Progress.NONE)
                .ranking("south35")
                .scores()
                .getFirst()
                .errors();
        long high = Selection.calibration(open).toBitSet().stream()
                .filter(record -> open.sun().zenithDeg(record) < 75)
                .count();
        assertEquals(high, errors.apply(with.apply("drop")).count());
        assertEquals(
                errors.apply(open).get(Statistic.MBE),
                errors.apply(with.apply("keep")).get(Statistic.MBE));
        assertEquals(
                errors.apply(open).count(), errors.apply(with.apply("shade")).count());
        assertTrue(errors.apply(with.apply("shade")).get(Statistic.MBE)
                < errors.apply(open).get(Statistic.MBE) - 10);
        assertEquals(high, Selection.calibration(with.apply("shade")).count(), "fits always drop them");
        assertTrue(
                String.join(" ", new TiltedSensors(with.apply("drop")).notes()).contains("are dropped"));
    }
}
