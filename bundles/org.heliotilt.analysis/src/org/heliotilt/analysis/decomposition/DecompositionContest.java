package org.heliotilt.analysis.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Contest;
import org.heliotilt.analysis.compare.DiffuseContest;
import org.heliotilt.analysis.compare.Entrant;
import org.heliotilt.analysis.compare.Family;
import org.heliotilt.analysis.data.Admission;
import org.heliotilt.analysis.data.Components;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Lineup;
import org.heliotilt.analysis.data.Situations;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;

/** Decomposition models against measured DHI or DNI, and in chains against the measured planes. */
public final class DecompositionContest {
    /** True to let correlations that are fitted to the station take part, on held-out days. */
    public static final String LOCAL_FITS = "decomposition.local-fits";

    public static final Family FAMILY = new Family(
            ModelKind.DECOMPOSITION.id(),
            "Decomposition",
            List.of(Quantity.DHI.id(), Quantity.DNI.id()),
            List.of(ModelKind.DECOMPOSITION),
            (data, quantity, progress) -> of(
                    data,
                    Quantity.withId(quantity).orElseThrow(),
                    data.settings().flag(LOCAL_FITS, false) ? LocalFit.all(Fractions.of(data)) : List.of(),
                    progress));

    public static final Family CHAINS = new Family(
            "chain",
            "GHI chains",
            List.of(DiffuseContest.GLOBAL),
            List.of(ModelKind.DIFFUSE, ModelKind.DECOMPOSITION),
            (data, quantity, progress) -> chains(data, progress));

    private DecompositionContest() {}

    /** The study's decompositions and some local fits, on DHI or DNI. */
    public static Contest of(Dataset data, Quantity quantity, List<LocalFit> fits, Progress progress) {
        Situations situations = new Situations(data);
        Components measured = HorizontalTargets.sensors(data);
        Admission<DecompositionModel> admitted = Admission.of(
                Lineup.of(data, ModelKind.DECOMPOSITION),
                HorizontalTargets.soundComponents(data, HorizontalTargets.soundGhi(data)),
                data.settings(),
                situations::knows);
        List<LoadedModel<DecompositionModel>> models = Stream.concat(
                        admitted.lineup().models().stream(), fits.stream().map(LocalFit::heldOut))
                .toList();
        List<String> notes = new ArrayList<>(measured.notes());
        notes.addAll(notes(data, situations, admitted, progress));
        if (!fits.isEmpty()) {
            notes.add(LocalFit.METHOD);
        }
        return new Contest(
                data,
                quantity.title(),
                quantity.unit(),
                data.time(),
                data.days(),
                List.of(HorizontalTargets.of(measured, quantity, admitted.records())),
                models.stream().map(Entrant::new).toList(),
                (records, guard) -> {
                    List<Situation> seen = situations.of(records);
                    return (entrant, modelled) -> Arrays.setAll(
                            modelled[0],
                            i -> HorizontalTargets.part(
                                    Decomposition.of(models.get(entrant).model(), seen.get(i)), quantity));
                },
                admitted.lineup().notRun(),
                notes);
    }

    private static Contest chains(Dataset data, Progress progress) {
        Situations situations = new Situations(data);
        Admission<DecompositionModel> admitted = Admission.of(
                Lineup.of(data, ModelKind.DECOMPOSITION),
                Chains.withAlbedo(data, HorizontalTargets.soundGhiShadedOrNot(data)),
                data.settings(),
                situations::knows);
        List<String> notes = new ArrayList<>(List.of("Each chain starts from GHI alone."));
        notes.addAll(Components.global(data.station()).notes());
        notes.addAll(notes(data, situations, admitted, progress));
        return Chains.contest(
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
            Dataset data, Situations situations, Admission<DecompositionModel> admitted, Progress progress) {
        List<String> notes = new ArrayList<>(situations.notes(admitted.lineup().models()));
        notes.addAll(admitted.notes(situations::of, DecompositionModel::covers, progress));
        if (data.time().stepHours() < 1) {
            notes.add("Most decompositions were fitted to hourly means, and these records are shorter.");
        }
        return notes;
    }
}
