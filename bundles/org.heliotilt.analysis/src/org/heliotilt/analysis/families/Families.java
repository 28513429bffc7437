package org.heliotilt.analysis.families;

import java.util.List;
import org.heliotilt.analysis.clearsky.ClearSkyContest;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.DiffuseContest;
import org.heliotilt.analysis.compare.Family;
import org.heliotilt.analysis.daily.DailyContests;
import org.heliotilt.analysis.daily.SunshineContest;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.decomposition.DecompositionContest;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Settings;

/** Every kind of comparison, for the command line and the window. */
public final class Families {
    /** The default comes first. */
    public static final List<Family> ALL = List.of(
            DiffuseContest.FAMILY,
            DecompositionContest.FAMILY,
            DecompositionContest.CHAINS,
            ClearSkyContest.FAMILY,
            ClearSkyContest.CHAINS,
            SunshineContest.FAMILY,
            DailyContests.DIFFUSE,
            DailyContests.RATIO,
            DailyContests.TILT);

    private Families() {}

    /** The kind that a study asks for. */
    public static Family of(Settings settings) {
        String id = settings.text(ComparisonOptions.KIND, ALL.getFirst().id());
        return ALL.stream()
                .filter(family -> family.id().equals(id))
                .findFirst()
                .orElseThrow(() -> settings.invalid(
                        ComparisonOptions.KIND,
                        "Choose one of: "
                                + String.join(", ", ALL.stream().map(Family::id).toList()) + "."));
    }

    /** Runs the comparison that a study asks for. */
    public static Comparison compare(Dataset data, Progress progress) {
        return Comparison.of(of(data.settings()).contest(data, progress), progress);
    }
}
