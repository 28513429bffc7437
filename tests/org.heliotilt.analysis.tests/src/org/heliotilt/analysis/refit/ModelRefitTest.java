package org.heliotilt.analysis.refit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.Simulations;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits of declared parameters: to readings that are made here from the models' formulas, and to public stations. */
class ModelRefitTest {
    private static final ModelFile GROUND = ModelFile.of("perez", "directional");
    private static final SimulatedStation STATION = SimulatedStation.standard()
            .withDays(60)
            .withNoisePercent(0)
            .withTruth(Refit.DEFAULT_START, new Perez().coefficients());
    private static final Dataset EVEN = Simulations.load(STATION, "dni");

    private static ScoredFit fit(FitFile<?> file, Dataset... stations) {
        List<Readings.Source> sources = IntStream.range(0, stations.length)
                .mapToObj(i -> new Readings.Source("station" + i, stations[i]))
                .toList();
        return ScoredFit.of(Readings.of(sources, file, Progress.NONE), file, Progress.NONE);
    }

    private static double[] values(ScoredFit fit) {
        return ((ModelRefit) fit)
                .estimates().stream().mapToDouble(ModelRefit.Estimate::value).toArray();
    }

    /** The simulated station with other readings, each from its column and record. */
    private static Dataset changed(Catalog catalog, BiFunction<Column, Integer, Double> reading) {
        List<Column> columns = EVEN.measurements().columns().stream()
                .map(column -> column.withValues(IntStream.range(0, column.size())
                        .mapToDouble(record -> reading.apply(column, record))
                        .toArray()))
                .toList();
        return Dataset.of(
                TestStudies.unscreened(STATION.study()),
                new StationFile(new Measurements(EVEN.time(), columns), List.of()),
                catalog);
    }

    private static Optional<Plane> planeOf(Column column) {
        return EVEN.planes().stream()
                .filter(plane -> plane.name().equals(column.name()))
                .map(MeasuredPlane::plane)
                .findFirst();
    }

    /** What the directional ground adds to a column, in W/m2. */
    private static double scatter(Column column, int record, double forward, double backward) {
        Sky sky = EVEN.skies().apply(record);
        return planeOf(column)
                .filter(plane -> sky.ghi() > 0 && sky.sun().isUp())
                .map(plane -> {
                    double facing = Math.cos(Math.toRadians(sky.sun().azimuthDeg() - plane.azimuthDeg()));
                    return sky.albedo()
                            * (sky.ghi() - sky.dhi())
                            * (1 - Math.cos(Math.toRadians(plane.tiltDeg())))
                            / 2
                            * sky.sinZenith()
                            * (facing > 0 ? forward : -backward)
                            * facing;
                })
                .orElse(0.0);
    }

    @Test
    void aGroundIsFoundThroughAFaultySensorOnlyWithTheStationTerms() {
        Dataset data = changed(
                EVEN.catalog(),
                (column, record) -> (column.get(record) + scatter(column, record, -0.6, 0.9))
                        * (column.name().equals("south") ? 1.06 : 1));
        assertTrue(values(fit(GROUND, data))[0] > -0.4);
        ScoredFit joint = fit(GROUND.withSettings(Settings.EMPTY.with(RefitOptions.CALIBRATE, "true")), data);
        assertArrayEquals(new double[] {-0.6, 0.9}, values(joint), 0.03);
        assertTrue(joint.isBetter(), joint.verdict()::toString);
    }

    @Test
    void aParameterStaysWithinItsRangeAndTheOtherStillSettles() {
        Dataset data =
                changed(EVEN.catalog(), (column, record) -> column.get(record) + scatter(column, record, 0.5, 3.5));
        ScoredFit fit = fit(GROUND, data);
        assertArrayEquals(new double[] {0.5, 3}, values(fit), 0.01);
        assertTrue(fit.warnings().toString().contains("limit of directional.backward"));
        Settings joint = Settings.EMPTY.with(RefitOptions.CALIBRATE, "true");
        assertArrayEquals(
                values(fit(
                        GROUND.edited(Settings.EMPTY.with("directional.backward", "3"))
                                .withSettings(joint.with(RefitOptions.LOCK, "backward")),
                        data)),
                values(fit(GROUND.withSettings(joint), data)),
                0.01);
    }

    /** One linear parameter, with an error that each day shares: the estimate and its sandwich have closed forms. */
    @Test
    void theStandardErrorIsTheSandwichOverDays() {
        IntToDoubleFunction ofDay = record -> 0.3 * Math.sin(EVEN.days().dayOf(record));
        Dataset data = changed(
                EVEN.catalog(),
                (column, record) -> column.get(record) + scatter(column, record, ofDay.applyAsDouble(record), 0));
        double[] weights = new double[data.days().count()];
        for (MeasuredPlane plane : data.planes()) {
            Selection.calibration(data).measuredBy(data, plane.column()).toBitSet().stream()
                    .forEach(record ->
                            weights[data.days().dayOf(record)] += Math.pow(scatter(plane.column(), record, 1, 0), 2));
        }
        int days = weights.length;
        double total = Arrays.stream(weights).sum();
        double mean = IntStream.range(0, days)
                        .mapToDouble(day -> weights[day] * 0.3 * Math.sin(day))
                        .sum()
                / total;
        double squares = IntStream.range(0, days)
                .mapToDouble(day -> Math.pow(weights[day] * (0.3 * Math.sin(day) - mean), 2))
                .sum();
        ModelRefit.Estimate found = ((ModelRefit) fit(GROUND, data)).estimates().getFirst();
        assertEquals(mean, found.value(), 0.002);
        assertEquals(Math.sqrt(squares * days / (days - 1)) / total, found.standardError(), 0.0005);
    }

    @Test
    void aPluginsParameterIsFitted(@TempDir Path folder) {
        Path jar = PluginBuilder.build(
                Repository.copy(Repository.file("examples/org.example.ashrae"), folder.resolve("example")));
        double[] found = Plugins.tryOut(jar, (id, catalog) -> {
            DiffuseModel truth = catalog.create(ModelKind.DIFFUSE, "ashrae-sky", Map.of("floor", "0.6"))
                    .model();
            Dataset data = changed(
                    catalog,
                    (column, record) -> planeOf(column)
                            .map(plane -> Transposition.of(truth, EVEN.skies().apply(record), plane)
                                    .global())
                            .orElse(column.get(record)));
            return values(fit(ModelFile.of("ashrae-sky", "isotropic"), data));
        });
        assertArrayEquals(new double[] {0.6}, found, 1e-4);
    }

    /** The logistic curve with a = -12 and b = 18, which leaves no beam under overcast, read by a sensor that is 8 % low. */
    @Test
    void aDecompositionIsFittedToDhiWithItsGainSetApart() {
        DecompositionInputs inputs = EVEN.decompositionInputs();
        Dataset data = changed(EVEN.catalog(), (column, record) -> {
            Reading now = inputs.of(new int[] {record}).getFirst().now();
            return column.quantity() == Quantity.DHI && now.ghi() > 0
                    ? 0.92 * now.ghi() / (1 + Math.exp(-12 + 18 * now.ghi() / now.extraterrestrialGhi()))
                    : column.get(record);
        });
        ScoredFit fit = fit(
                ModelFile.of("boland-2008", "").withSettings(Settings.EMPTY.with(RefitOptions.CALIBRATE, "true")),
                data);
        assertTrue(
                fit.stationTerms().toString().matches(".the gain of dhi is 0.9(2|19.*)."),
                fit.stationTerms()::toString);
        assertArrayEquals(new double[] {-12, 18}, values(fit), 0.1);
        assertTrue(fit.calibrated().after().all().get(Statistic.RMSE)
                < 0.3 * fit.scores(Scores.Kind.HELD_OUT).after().all().get(Statistic.RMSE));
    }

    private static Dataset unscreened(Study study) {
        return TestStudies.load(TestStudies.unscreened(study));
    }

    /** The expected values come from a separate implementation. */
    @Test
    void theGroundAtGoldenIsTheOneFoundApart() {
        ScoredFit fit = fit(GROUND, unscreened(SharedData.golden()));
        assertArrayEquals(new double[] {-0.54, 0.27}, values(fit), 0.01);
        assertEquals(18.99, fit.scores(Scores.Kind.TRAINING).after().all().get(Statistic.RMSE), 0.01);
    }

    @Test
    void theDiscWithADirectionalGroundBeatsPerezAtTheOtherStation() {
        ScoredFit fit = fit(
                ModelFile.of("perez-1990-disc", "directional"),
                unscreened(SharedData.golden()),
                unscreened(SharedData.holzkirchen().withReading(Corrections.SCALE_COLUMN + "dhi", "1.09")));
        Errors perez = fit.readings().errorsOf(new Perez().coefficients(), Progress.NONE);
        Errors carried = fit.scores(Scores.Kind.STATION_LEFT_OUT).after();
        double atGolden = Improvement.percent(perez.ofStudy(0), carried.ofStudy(0));
        double atHolzkirchen = Improvement.percent(perez.ofStudy(1), carried.ofStudy(1));
        assertTrue(atGolden >= 5 && atHolzkirchen >= 4, atGolden + " and " + atHolzkirchen);
    }

    @Test
    void holzkirchensPerezSetIsSaidToFailAtGolden() {
        PerezFile file = PerezFile.startingFrom(Refit.DEFAULT_START, new Perez().coefficients());
        Dataset golden = unscreened(SharedData.golden());
        Dataset holzkirchen = unscreened(SharedData.holzkirchen());
        ScoredFit pooled = fit(file, golden, holzkirchen);
        assertEquals(
                pooled.readings()
                        .errorsOf(((Refit) fit(file, holzkirchen)).coefficients(), Progress.NONE)
                        .ofStudy(0)
                        .get(Statistic.RMSE),
                pooled.scores(Scores.Kind.STATION_LEFT_OUT).after().ofStudy(0).get(Statistic.RMSE),
                1e-9);
        assertTrue(pooled.verdict().toString().contains("At station0, a fit to the other stations fails"));
        assertTrue(pooled.warnings().toString().contains("not shown to be regional"));
    }
}
