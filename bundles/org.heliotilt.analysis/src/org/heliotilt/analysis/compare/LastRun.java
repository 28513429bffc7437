package org.heliotilt.analysis.compare;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.SavedSets;

/** The sums of a study's last comparison, which the next takes over if it only filters or ranks in another way. */
final class LastRun {
    /** Beside the filters, these leave the error of every record as it is. */
    private static final List<Setting<?>> HARMLESS = List.of(
            ComparisonOptions.RANK_BY,
            ComparisonOptions.STATISTICS,
            ComparisonOptions.SKILL_AGAINST,
            ComparisonOptions.UNCERTAINTY,
            ComparisonOptions.BLOCK_DAYS);

    private record Kept(List<?> conditions, BlockSums.Pieces pieces) {}

    private volatile SoftReference<Optional<Kept>> kept = new SoftReference<>(Optional.empty());

    /** That of a study's data. It has none with a saved decomposition, whose file may have changed since it fed them. */
    static Optional<LastRun> of(Dataset data) {
        return SavedSets.ids(data.study(), ModelKind.DECOMPOSITION).isEmpty()
                ? Optional.of(data.lasting(LastRun.class, Progress.NONE, progress -> new LastRun()))
                : Optional.empty();
    }

    /** All that the errors depend on and that may differ between datasets which share their lasting results. */
    static List<?> conditions(ComparisonSetup setup) {
        Settings settings = Selection.withoutFilters(setup.data().settings());
        for (Setting<?> harmless : HARMLESS) {
            settings = settings.with(harmless, "");
        }
        return List.of(
                settings,
                setup.candidates().stream().map(Candidate::id).toList(),
                setup.data().study().coefficientFiles().stream()
                        .map(SourceFile::of)
                        .toList());
    }

    Optional<BlockSums.Pieces> under(List<?> conditions) {
        return Objects.requireNonNullElse(kept.get(), Optional.<Kept>empty())
                .filter(last -> last.conditions().equals(conditions))
                .map(Kept::pieces);
    }

    void keep(List<?> conditions, BlockSums.Pieces pieces) {
        kept = new SoftReference<>(Optional.of(new Kept(conditions, pieces)));
    }
}
