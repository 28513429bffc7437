package org.heliotilt.analysis.kinds;

import java.util.List;
import org.heliotilt.analysis.clearsky.ClearSkyComparison;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.daily.DailyComparisons;
import org.heliotilt.analysis.daily.SunshineComparison;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.station.dataset.Dataset;

/** Every kind of comparison, for the command line and the window. */
public final class ComparisonKinds {
    /** The default comes first. */
    public static final List<ComparisonKind> ALL = List.of(
            DiffuseComparison.KIND,
            DecompositionComparison.KIND,
            DecompositionComparison.CHAINS,
            ClearSkyComparison.KIND,
            ClearSkyComparison.CHAINS,
            SunshineComparison.KIND,
            DailyComparisons.DIFFUSE,
            DailyComparisons.RATIO,
            DailyComparisons.TILT);

    /** {@link ComparisonOptions#KIND} with its choices. */
    public static final Setting<ComparisonKind> KIND = Setting.choice(
                    ComparisonOptions.KIND.key(),
                    ComparisonOptions.KIND.label(),
                    ALL,
                    ComparisonKind::id,
                    ComparisonKind::title)
            .resets(ComparisonOptions.QUANTITY)
            .help(ComparisonOptions.KIND.description());

    private ComparisonKinds() {}

    /** The kind that a study asks for. */
    public static ComparisonKind of(Settings settings) {
        return KIND.in(settings);
    }

    /** Runs the comparison that a study asks for. */
    public static Comparison compare(Dataset data, Progress progress) {
        ComparisonKind kind = of(data.settings());
        ComparisonSetup setup = kind.setup(data, progress);
        // The other kinds may fit something to the records that are compared.
        return kind == DiffuseComparison.KIND ? Comparison.resumed(setup, progress) : Comparison.of(setup, progress);
    }
}
