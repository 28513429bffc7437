package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.decomposition.Fractions;
import org.heliotilt.analysis.decomposition.LocalFit;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.horizontal.DecompositionReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Decomposed;

/** DNI and DHI from GHI, or a correlation fitted to the station. */
public final class DecomposeAnalysis extends StudyAnalysis {
    /** The curves that a view draws until the user chooses. More could not be told apart. */
    private static final List<String> USUAL = List.of("erbs", "disc", "dirint", "ridley-brl", "engerer2");

    private static final Setting<List<String>> MODELS =
            Study.models(ModelKind.DECOMPOSITION.id()).otherwise("the usual ones");
    private static final Setting<List<String>> ALSO_MODELS = Setting.text("decomposition", "Decompositions", "")
            .list()
            .written("ID")
            .help("Another name for the choice of models.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Boolean> FIT = Setting.flag("fit", "Local fits", false)
            .help("Fit a logistic and a piecewise correlation to the measured DHI, and rank them on held-out days.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(
                List.of(MODELS, ALSO_MODELS, Study.PARAMETER, StudyOptions.COEFFICIENTS),
                StudyOptions.ATMOSPHERE,
                List.of(FIT));
    }

    @Override
    public String details() {
        return "DIRINT serves hourly data and Engerer2 shorter steps, unless others are chosen. The plot is the diffuse fraction against the clearness index.";
    }

    @Override
    public Presentation run(Job job) {
        Dataset data = job.data();
        ModelSet<DecompositionModel> models = data.decompositions();
        List<LoadedModel<DecompositionModel>> drawn = job.audience() == Audience.WINDOW && !MODELS.isIn(data.settings())
                ? data.models(ModelKind.DECOMPOSITION, USUAL).models()
                : models.models();
        if (job.get(FIT)) {
            Fractions fractions = Fractions.of(data);
            List<LocalFit> fits = LocalFit.all(fractions);
            Comparison comparison = Comparison.of(DecompositionComparison.of(data, Quantity.DHI, fits, job), job);
            return new Presentation(
                    List.of(
                            DecompositionReport.fits(fits, comparison),
                            ComparisonTables.ranking(comparison, ComparisonSetup.POOLED)),
                    () -> List.of(DecompositionReport.fractions(fractions, fractions.curves(drawn, job), fits)));
        }
        List<Decomposed> results = Decomposed.all(
                data.station(), data.decompositionInputs(), models, absent -> job.note(absent.sentence()), job);
        return new Presentation(DecompositionReport.series(data, results), () -> {
            Fractions fractions = Fractions.of(data);
            return DecompositionReport.fractions(
                    fractions,
                    fractions.curves(
                            job.audience() == Audience.WINDOW
                                    ? drawn
                                    : results.stream().map(Decomposed::model).toList(),
                            job),
                    List.of());
        });
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(MODELS.scope(Setting.Scope.RUN), Decomposed.FEED, FIT);
    }

    @Override
    protected Study configure(Study study, Settings given) {
        // A study's selection is that of a ranking: two dozen models, which nobody wants for every record.
        return MODELS.isIn(given)
                ? study
                : StudyOptions.moved(FIT.in(given) ? study : study.withSetting(MODELS, ""), given, ALSO_MODELS, MODELS);
    }
}
