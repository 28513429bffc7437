package org.heliotilt.analysis.clearsky;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.decomposition.Chains;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.Progress;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Components;

/** Clear-sky models on a station's clear periods: against GHI, DNI or DHI, and in chains against the measured planes. */
public final class ClearSkyComparison {
    public static final ComparisonKind KIND = new ComparisonKind(
            ModelKind.CLEAR_SKY.id(),
            "Clear sky",
            List.of(Quantity.GHI.id(), Quantity.DNI.id(), Quantity.DHI.id()),
            List.of(ModelKind.CLEAR_SKY),
            (data, quantity, progress) ->
                    new ClearSkyComparison(data).on(Quantity.withId(quantity).orElseThrow(), progress));

    public static final ComparisonKind CHAINS = new ComparisonKind(
            "clear-sky-chain",
            "Clear-sky chains",
            List.of(DiffuseComparison.GLOBAL),
            List.of(ModelKind.DIFFUSE, ModelKind.CLEAR_SKY),
            (data, quantity, progress) -> new ClearSkyComparison(data).chains(progress));

    private record Input(SolarMoment moment, Atmosphere air, Observation observation, double lit) {}

    private final Dataset data;
    private final ClearPeriods clear;
    private final StationAir air;

    private ClearSkyComparison(Dataset data) {
        this.data = data;
        this.clear = ClearPeriods.of(data);
        StationAir given = new StationAir(data.station(), data.settings());
        Turbidity found = clear.turbidity();
        this.air = found.dayCount() < 2
                ? given
                : given.orLinke(
                        found.heldOutByDay(),
                        found.describe()
                                + " Each day is scored with the median of its month's other days, or of all others if it is alone.");
    }

    private ComparisonSetup on(Quantity quantity, Progress progress) {
        boolean global = quantity == Quantity.GHI;
        Components measured = global ? Components.global(data.station()) : HorizontalTargets.sensors(data);
        InputCoverage<ClearSkyModel> admitted =
                admit(global ? clear.records() : HorizontalTargets.soundComponents(data, clear.records()), !global);
        List<LoadedModel<ClearSkyModel>> models = admitted.modelSet().models();
        return new ComparisonSetup(
                data,
                quantity.title(),
                quantity.unit(),
                data.time(),
                data.days(),
                List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                models.stream().map(Candidate::new).toList(),
                (records, guard) -> {
                    List<Input> seen = inputs(records);
                    return (candidate, modelled) -> Arrays.setAll(
                            modelled[0],
                            i -> HorizontalTargets.part(
                                    light(models.get(candidate).model(), seen.get(i)), quantity));
                },
                admitted.modelSet().notRun(),
                Stream.concat(measured.notes().stream(), notes(admitted, progress).stream())
                        .toList());
    }

    private ComparisonSetup chains(Progress progress) {
        InputCoverage<ClearSkyModel> admitted = admit(Chains.withAlbedo(data, clear.records()), true);
        return Chains.setup(
                data,
                admitted,
                records -> {
                    List<Input> seen = inputs(records);
                    return model ->
                            seen.stream().map(input -> light(model, input)).toList();
                },
                Optional.empty(),
                notes(admitted, progress));
    }

    private InputCoverage<ClearSkyModel> admit(Selection records, boolean components) {
        ModelSet<ClearSkyModel> modelSet = data.models(ModelKind.CLEAR_SKY)
                .except(model -> components && !model.model().givesComponents()
                        ? Optional.of("it gives GHI alone")
                        : Optional.empty());
        return InputCoverage.of(modelSet, records, data.settings(), air::having);
    }

    private List<Input> inputs(int[] records) {
        return Arrays.stream(records)
                .mapToObj(record -> new Input(
                        SolarMoment.of(data.sun(), record),
                        air.at(record),
                        air.observation(record),
                        data.sun().sunlitFraction(record)))
                .toList();
    }

    private static Irradiance light(ClearSkyModel model, Input input) {
        return ClearSky.of(model, input.moment, input.air, input.observation).times(input.lit);
    }

    private List<String> notes(InputCoverage<ClearSkyModel> admitted, Progress progress) {
        return Stream.of(
                        clear.notes(),
                        air.describe(admitted.modelSet().models()),
                        admitted.notes(this::inputs, (model, input) -> model.covers(input.moment, input.air), progress))
                .flatMap(List::stream)
                .toList();
    }
}
