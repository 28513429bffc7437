package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;

/** Diffuse models against the measured planes, fed with the station's own GHI, DNI and DHI. */
public final class DiffuseComparison {
    /** Global tilted irradiance. */
    public static final String GLOBAL = "global";
    /** What is left of it without the beam and the light from the ground. */
    public static final String SKY = "sky";

    public static final ComparisonKind KIND = new ComparisonKind(
            ModelKind.DIFFUSE.id(),
            "Diffuse models",
            List.of(GLOBAL, SKY),
            List.of(ModelKind.DIFFUSE),
            (data, quantity, progress) -> of(data, data.diffuseModels(Catalog.DEFAULT), quantity.equals(SKY)));

    private DiffuseComparison() {}

    /** The comparison of these models, on the sky's light alone or on all light. */
    public static ComparisonSetup of(Dataset data, ModelSet<DiffuseModel> candidates, boolean skyOnly) {
        TiltedSensors sensors = new TiltedSensors(data);
        ModelSet<DiffuseModel> suited = candidates
                .upToTilt(sensors.steepestDeg())
                .except(model -> skyOnly && model.info().has(ModelInfo.GLOBAL_ONLY)
                        ? Optional.of("only its global irradiance has a meaning")
                        : Optional.empty());
        IntFunction<Sky> skies = data.skies();
        InputCoverage<DiffuseModel> admitted = InputCoverage.ofColumns(suited, Selection.comparison(data), data);
        ModelSet<DiffuseModel> modelSet = admitted.modelSet();
        List<Quantity> inputs = SensorEffect.quantities(data.components());
        List<String> notes = new ArrayList<>(data.components().notes());
        notes.addAll(sensors.notes());
        notes.addAll(modelSet.warnings());
        List<Target> targets = sensors.targets(admitted.records(), skyOnly);
        Stream<SensorEffect> effects = inputs.stream()
                .map(input -> new SensorEffect(
                        input.id(),
                        Optional.of(factor -> {
                            ComparisonSetup.Predictor global = predictor(
                                    sensors,
                                    record -> misread(skies.apply(record), inputs, input, factor),
                                    modelSet,
                                    false);
                            return skyOnly ? lessBeamAndGround(global, data, targets) : global;
                        }),
                        Map.of()));
        return new ComparisonSetup(
                data,
                skyOnly ? "Tilted sky diffuse irradiance" : Quantity.TILTED.title(),
                targets,
                modelSet.models().stream().map(Candidate::new).toList(),
                predictor(sensors, skies, modelSet, skyOnly),
                modelSet.notRun(),
                notes,
                SensorEffect.withPlanes(data, effects));
    }

    private static Sky misread(Sky sky, List<Quantity> sensors, Quantity sensor, double factor) {
        return sky.with(
                sky.sun(),
                SensorEffect.misread(
                        new Irradiance(sky.ghi(), sky.dni(), sky.dhi()), sky.sun(), sensors, sensor, factor),
                sky.albedo());
    }

    private static ComparisonSetup.Predictor predictor(
            TiltedSensors sensors, IntFunction<Sky> skies, ModelSet<DiffuseModel> models, boolean skyOnly) {
        return (records, guard) -> {
            TiltedSensors.Lit lit = sensors.under(
                    records, Arrays.stream(records).mapToObj(skies).toArray(Sky[]::new));
            return (candidate, modelled) ->
                    lit.transpose(models.models().get(candidate).model(), skyOnly, modelled);
        };
    }

    /** Takes from all light what the targets took from their readings, so that a misread beam shows in the error of the sky's light. */
    private static ComparisonSetup.Predictor lessBeamAndGround(
            ComparisonSetup.Predictor global, Dataset data, List<Target> targets) {
        return (records, guard) -> {
            ComparisonSetup.Round round = global.prepare(records, guard);
            double[][] taken = IntStream.range(0, targets.size())
                    .mapToObj(p -> Arrays.stream(records)
                            .mapToDouble(record -> targets.get(p).records().contains(record)
                                    ? data.planes().get(p).column().get(record)
                                            - targets.get(p).measured().applyAsDouble(record)
                                    : 0)
                            .toArray())
                    .toArray(double[][]::new);
            return (candidate, modelled) -> {
                round.predict(candidate, modelled);
                IntStream.range(0, taken.length)
                        .forEach(p -> Arrays.setAll(modelled[p], i -> modelled[p][i] - taken[p][i]));
            };
        };
    }
}
