package org.heliotilt.analysis.clearsky;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Contest;
import org.heliotilt.analysis.compare.DiffuseContest;
import org.heliotilt.analysis.compare.Entrant;
import org.heliotilt.analysis.compare.Family;
import org.heliotilt.analysis.data.Admission;
import org.heliotilt.analysis.data.Components;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Lineup;
import org.heliotilt.analysis.data.Selection;
import org.heliotilt.analysis.decomposition.Chains;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.analysis.station.StationAir;
import org.heliotilt.core.Progress;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;

/** Clear-sky models on a station's clear periods: against GHI, DNI or DHI, and in chains against the measured planes. */
public final class ClearSkyContest {
    public static final Family FAMILY = new Family(
            ModelKind.CLEAR_SKY.id(),
            "Clear sky",
            List.of(Quantity.GHI.id(), Quantity.DNI.id(), Quantity.DHI.id()),
            List.of(ModelKind.CLEAR_SKY),
            (data, quantity, progress) ->
                    new ClearSkyContest(data).on(Quantity.withId(quantity).orElseThrow(), progress));

    public static final Family CHAINS = new Family(
            "clear-sky-chain",
            "Clear-sky chains",
            List.of(DiffuseContest.GLOBAL),
            List.of(ModelKind.DIFFUSE, ModelKind.CLEAR_SKY),
            (data, quantity, progress) -> new ClearSkyContest(data).chains(progress));

    private record Input(SolarMoment moment, Atmosphere air, double lit) {}

    private final Dataset data;
    private final ClearPeriods clear;
    private final StationAir air;

    private ClearSkyContest(Dataset data) {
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

    private Contest on(Quantity quantity, Progress progress) {
        boolean global = quantity == Quantity.GHI;
        Components measured = global ? Components.global(data.station()) : HorizontalTargets.sensors(data);
        Admission<ClearSkyModel> admitted =
                admit(global ? clear.records() : HorizontalTargets.soundComponents(data, clear.records()), !global);
        List<LoadedModel<ClearSkyModel>> models = admitted.lineup().models();
        return new Contest(
                data,
                quantity.title(),
                quantity.unit(),
                data.time(),
                data.days(),
                List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                models.stream().map(Entrant::new).toList(),
                (records, guard) -> {
                    List<Input> seen = inputs(records);
                    return (entrant, modelled) -> Arrays.setAll(
                            modelled[0],
                            i -> HorizontalTargets.part(
                                    light(models.get(entrant).model(), seen.get(i)), quantity));
                },
                admitted.lineup().notRun(),
                Stream.concat(measured.notes().stream(), notes(admitted, progress).stream())
                        .toList());
    }

    private Contest chains(Progress progress) {
        Admission<ClearSkyModel> admitted = admit(Chains.withAlbedo(data, clear.records()), true);
        return Chains.contest(
                data,
                admitted,
                records -> {
                    List<Input> seen = inputs(records);
                    return model ->
                            seen.stream().map(input -> light(model, input)).toList();
                },
                notes(admitted, progress));
    }

    private Admission<ClearSkyModel> admit(Selection records, boolean components) {
        Lineup<ClearSkyModel> lineup = Lineup.of(data, ModelKind.CLEAR_SKY)
                .except(model -> components && !model.model().givesComponents()
                        ? Optional.of("it gives GHI alone")
                        : Optional.empty());
        return Admission.of(
                lineup,
                records,
                data.settings(),
                input -> record -> air.at(record).has(input));
    }

    private List<Input> inputs(int[] records) {
        return Arrays.stream(records)
                .mapToObj(record -> new Input(
                        SolarMoment.of(data.sun(), record),
                        air.at(record),
                        data.sun().sunlitFraction(record)))
                .toList();
    }

    private static Irradiance light(ClearSkyModel model, Input input) {
        return ClearSky.of(model, input.moment, input.air).times(input.lit);
    }

    private List<String> notes(Admission<ClearSkyModel> admitted, Progress progress) {
        return Stream.of(
                        clear.notes(),
                        air.describe(admitted.lineup().models()),
                        admitted.notes(this::inputs, (model, input) -> model.covers(input.moment, input.air), progress))
                .flatMap(List::stream)
                .toList();
    }
}
