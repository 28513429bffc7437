package org.heliotilt.analysis.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;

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
            notes.add(LocalFit.METHOD);
        }
        return new ComparisonSetup(
                data,
                quantity.title(),
                quantity.unit(),
                data.time(),
                data.days(),
                List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                models.stream().map(Candidate::new).toList(),
                (records, guard) -> {
                    List<Situation> seen = situations.of(records);
                    return (candidate, modelled) -> Arrays.setAll(
                            modelled[0],
                            i -> HorizontalTargets.part(
                                    Decomposition.of(models.get(candidate).model(), seen.get(i)), quantity));
                },
                admitted.modelSet().notRun(),
                notes);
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
                records -> {
                    List<Situation> seen = situations.of(records);
                    return model -> seen.stream()
                            .map(situation -> Decomposition.of(model, situation))
                            .toList();
                },
                notes);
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
