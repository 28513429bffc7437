package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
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
        ModelSet<DiffuseModel> modelSet = candidates
                .upToTilt(sensors.steepestDeg())
                .except(model -> skyOnly && model.info().has(ModelInfo.GLOBAL_ONLY)
                        ? Optional.of("only its global irradiance has a meaning")
                        : Optional.empty());
        IntFunction<Sky> skies = data.skies();
        List<String> notes = new ArrayList<>(data.components().notes());
        notes.addAll(sensors.notes());
        notes.addAll(modelSet.warnings());
        return new ComparisonSetup(
                data,
                skyOnly ? "Tilted sky diffuse irradiance" : Quantity.TILTED.title(),
                Quantity.TILTED.unit(),
                data.time(),
                data.days(),
                sensors.targets(Selection.comparison(data), skyOnly),
                modelSet.models().stream().map(Candidate::new).toList(),
                (records, guard) -> {
                    TiltedSensors.Lit lit = sensors.under(
                            records, Arrays.stream(records).mapToObj(skies).toArray(Sky[]::new));
                    return (candidate, modelled) ->
                            lit.transpose(modelSet.models().get(candidate).model(), skyOnly, modelled);
                },
                modelSet.notRun(),
                notes);
    }
}
