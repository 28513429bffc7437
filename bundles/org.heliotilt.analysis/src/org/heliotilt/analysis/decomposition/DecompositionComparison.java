package org.heliotilt.analysis.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.compare.SensorEffect;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.Observed;

/** Decomposition models against measured DHI or DNI, and in chains against the measured planes. */
public final class DecompositionComparison {
    public static final Setting<Boolean> LOCAL_FITS = Setting.flag("decomposition.local-fits", "Local fits", false)
            .help("Rank correlations fitted to this station among the decompositions, on held-out days.");

    public static final ComparisonKind KIND = new ComparisonKind(
            ModelKind.DECOMPOSITION.id(),
            "Decomposition",
            List.of(Quantity.DHI.id(), Quantity.DNI.id()),
            List.of(ModelKind.DECOMPOSITION),
            (data, quantity, progress) -> of(
                    data,
                    Quantity.withId(quantity).orElseThrow(),
                    LOCAL_FITS.in(data.settings()) ? LocalFit.all(Fractions.of(data)) : List.of(),
                    progress));

    public static final ComparisonKind CHAINS = new ComparisonKind(
            "chain",
            "GHI chains",
            List.of(DiffuseComparison.GLOBAL),
            List.of(ModelKind.DIFFUSE, ModelKind.DECOMPOSITION),
            (data, quantity, progress) -> chains(data, progress));

    private DecompositionComparison() {}

    /** The study's decompositions and some local fits, on DHI or DNI. */
    public static ComparisonSetup of(Dataset data, Quantity quantity, List<LocalFit> fits, Progress progress) {
        DecompositionInputs situations = data.decompositionInputs();
        Components measured = HorizontalTargets.sensors(data);
        InputCoverage<DecompositionModel> admitted = InputCoverage.of(
                data.models(ModelKind.DECOMPOSITION),
                HorizontalTargets.soundComponents(data, HorizontalTargets.soundGhi(data)),
                data.settings(),
                situations::knows);
        List<LoadedModel<DecompositionModel>> models = Stream.concat(
                        admitted.modelSet().models().stream(), fits.stream().map(LocalFit::heldOut))
                .toList();
        List<String> notes = new ArrayList<>(measured.notes());
        notes.addAll(notes(data, situations, admitted, progress));
        if (!fits.isEmpty()) {
            notes.add(fits.getFirst().method());
        }
        Function<Function<int[], List<Observed>>, ComparisonSetup.Predictor> predictor =
                misread -> (records, guard) -> {
                    List<Observed> seen = misread.apply(records);
                    return (candidate, modelled) -> Arrays.setAll(
                            modelled[0],
                            i -> HorizontalTargets.part(
                                    seen.get(i).light(models.get(candidate).model()), quantity));
                };
        List<Quantity> sensors = SensorEffect.quantities(measured);
        List<SensorEffect> effects = new ArrayList<>();
        for (Quantity sensor : sensors) {
            IntFunction<Irradiance> slope = SensorEffect.slope(data, measured, sensor);
            if (sensor == Quantity.GHI
                    || sensor == quantity
                    || !sensors.contains(quantity)
                    || !sensors.contains(Quantity.GHI)) {
                effects.add(new SensorEffect(
                        sensor.id(),
                        Optional.of(factor -> predictor.apply(records -> seen(
                                situations,
                                records,
                                record -> 1
                                        + (factor - 1)
                                                * slope.apply(record).ghi()
                                                / measured.at().apply(record).ghi()))),
                        Map.of(quantity.id(), record -> HorizontalTargets.part(slope.apply(record), quantity))));
            }
        }
        return new ComparisonSetup(
                        data,
                        quantity.title(),
                        List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                        models.stream().map(Candidate::new).toList(),
                        predictor.apply(situations::observed),
                        admitted.modelSet().notRun(),
                        notes,
                        effects)
                .marking(model -> fits.stream().anyMatch(fit -> fit.heldOut() == model)
                        ? Candidate.Fit.HELD_OUT
                        : Candidate.Fit.NONE);
    }

    /** What the models see when GHI is multiplied by a factor at each record. */
    private static List<Observed> seen(DecompositionInputs inputs, int[] records, IntToDoubleFunction factor) {
        List<Observed> seen = inputs.observed(records);
        return IntStream.range(0, records.length)
                .mapToObj(i -> SensorEffect.misread(seen.get(i), factor.applyAsDouble(records[i])))
                .toList();
    }

    private static ComparisonSetup chains(Dataset data, Progress progress) {
        DecompositionInputs situations = data.decompositionInputs();
        InputCoverage<DecompositionModel> admitted = InputCoverage.of(
                data.models(ModelKind.DECOMPOSITION),
                Chains.withAlbedo(data, HorizontalTargets.soundGhiShadedOrNot(data)),
                data.settings(),
                situations::knows);
        List<String> notes = new ArrayList<>(List.of("Each chain starts from GHI alone."));
        notes.addAll(Components.global(data.station()).notes());
        notes.addAll(notes(data, situations, admitted, progress));
        return Chains.setup(
                data,
                admitted,
                records -> light(situations.observed(records)),
                Optional.of(factor -> records -> light(seen(situations, records, record -> factor))),
                notes);
    }

    private static Function<DecompositionModel, List<Irradiance>> light(List<Observed> seen) {
        return model -> seen.stream().map(observed -> observed.light(model)).toList();
    }

    private static List<String> notes(
            Dataset data,
            DecompositionInputs situations,
            InputCoverage<DecompositionModel> admitted,
            Progress progress) {
        List<String> notes =
                new ArrayList<>(situations.notes(admitted.modelSet().models()));
        notes.addAll(admitted.notes(situations::of, DecompositionModel::covers, progress));
        if (data.time().stepHours() < 1) {
            notes.add("Most decompositions were fitted to hourly means, and these records are shorter.");
        }
        return notes;
    }
}
