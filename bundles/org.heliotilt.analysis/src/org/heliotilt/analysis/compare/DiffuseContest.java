package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Lineup;
import org.heliotilt.analysis.data.Selection;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** Diffuse models against the measured planes, fed with the station's own GHI, DNI and DHI. */
public final class DiffuseContest {
    /** Global tilted irradiance. */
    public static final String GLOBAL = "global";
    /** What is left of it without the beam and the light from the ground. */
    public static final String SKY = "sky";

    public static final Family FAMILY = new Family(
            ModelKind.DIFFUSE.id(),
            "Diffuse models",
            List.of(GLOBAL, SKY),
            List.of(ModelKind.DIFFUSE),
            (data, quantity, progress) -> of(data, Lineup.diffuse(data), quantity.equals(SKY)));

    private DiffuseContest() {}

    /** The contest of these models, on the sky's light alone or on all light. */
    public static Contest of(Dataset data, Lineup<DiffuseModel> candidates, boolean skyOnly) {
        TiltedSensors sensors = new TiltedSensors(data);
        Lineup<DiffuseModel> lineup = candidates
                .upToTilt(sensors.steepestDeg())
                .except(model -> skyOnly && model.info().has(ModelInfo.GLOBAL_ONLY)
                        ? Optional.of("only its global irradiance has a meaning")
                        : Optional.empty());
        IntFunction<Sky> skies = data.skies();
        List<String> notes = new ArrayList<>(data.components().notes());
        notes.addAll(sensors.notes());
        notes.addAll(lineup.warnings());
        return new Contest(
                data,
                skyOnly ? "Tilted sky diffuse irradiance" : Quantity.TILTED.title(),
                Quantity.TILTED.unit(),
                data.time(),
                data.days(),
                sensors.targets(Selection.comparison(data), skyOnly),
                lineup.models().stream().map(Entrant::new).toList(),
                (records, guard) -> {
                    TiltedSensors.Lit lit = sensors.under(
                            records, Arrays.stream(records).mapToObj(skies).toArray(Sky[]::new));
                    return (entrant, modelled) ->
                            lit.transpose(lineup.models().get(entrant).model(), skyOnly, modelled);
                },
                lineup.notRun(),
                notes);
    }
}
