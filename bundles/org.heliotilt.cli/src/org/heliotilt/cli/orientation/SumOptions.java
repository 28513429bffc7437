package org.heliotilt.cli.orientation;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.screening.KnmiClosure;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of all commands that sum irradiation on planes. */
final class SumOptions implements StudyChange {
    @Mixin
    private OrientationModels models = new OrientationModels();

    @Option(
            names = "--component",
            paramLabel = "NAME",
            description = "The light to sum: global (default), beam or diffuse.")
    private OrientationOptions.@Nullable Component component;

    @Option(names = "--max-tilt", paramLabel = "DEG", description = "The steepest plane, up to 180. Default 90.")
    private @Nullable Integer maxTilt;

    @Option(
            names = "--mean-year",
            description = "Scale the sums to one year, in which each calendar month counts by its days.")
    private boolean meanYear;

    @Option(names = "--closure", description = "Keep only the records that pass the KNMI closure filter.")
    private boolean closure;

    @Override
    public Study applyTo(Study study) {
        Integer steepest = maxTilt;
        if (steepest != null && (steepest < 1 || steepest > 180)) {
            throw new UsageException("--max-tilt cannot be " + steepest + ". Choose 1 to 180.");
        }
        Study changed = StudyChange.set(models.applyTo(study), OrientationOptions.COMPONENT, component);
        changed = StudyChange.set(changed, OrientationOptions.MAX_TILT, steepest);
        changed = StudyChange.set(changed, KnmiClosure.SETTING, closure ? "true" : null);
        return meanYear ? changed.withSetting(OrientationOptions.MEAN_YEAR, "true") : changed;
    }

    /** Makes each model's map, and a result from it. */
    static <R> ByModel<R> fromMaps(Dataset data, Terminal terminal, Function<YieldMap, R> work) {
        ModelSet<DiffuseModel> modelSet = OrientationOptions.modelSet(data);
        Sunlight sunlight = Sunlight.of(data);
        return ByModel.of(modelSet, model -> work.apply(YieldMap.of(sunlight, model, terminal)));
    }
}
