package org.heliotilt.cli.horizontal;

import java.util.List;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.decomposition.Fractions;
import org.heliotilt.analysis.decomposition.LocalFit;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.Terminal;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.horizontal.DecompositionReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Decomposed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt decompose}. */
@Command(
        description =
                "Derives DNI and DHI from GHI, with DIRINT for hourly data and Engerer2 for shorter steps unless others are chosen."
                        + " --plot draws the diffuse fraction against the clearness index.")
public final class DecomposeCommand extends AnalysisCommand {
    @Mixin
    private ModelOptions models = new ModelOptions();

    @Mixin
    private AtmosphereOptions air = new AtmosphereOptions();

    @Option(
            names = "--fit",
            description =
                    "Fit a logistic and a piecewise correlation to the measured DHI, and rank them on held-out days.")
    private boolean fit;

    @Override
    protected Study configure(Study study) {
        // A study's selection is that of a ranking: two dozen models, which nobody wants for every record.
        return models.applyTo(
                air.applyTo(fit ? study : study.withSetting(Study.models(ModelKind.DECOMPOSITION.id()), "")),
                ModelKind.DECOMPOSITION);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        ModelSet<DecompositionModel> modelSet = data.decompositions();
        if (fit) {
            Fractions fractions = Fractions.of(data);
            List<LocalFit> fits = LocalFit.all(fractions);
            Comparison comparison =
                    Comparison.of(DecompositionComparison.of(data, Quantity.DHI, fits, terminal), terminal);
            return new Presentation(
                    List.of(
                            DecompositionReport.fits(fits, comparison),
                            ComparisonTables.ranking(comparison, ComparisonSetup.POOLED)),
                    () -> List.of(DecompositionReport.fractions(
                            fractions, fractions.curves(modelSet.models(), terminal), fits)));
        }
        List<Decomposed> results = Decomposed.all(
                data.station(),
                data.decompositionInputs(),
                modelSet,
                absent -> terminal.say("note: " + absent.sentence()),
                terminal);
        return new Presentation(List.of(DecompositionReport.series(data, results)), () -> {
            Fractions fractions = Fractions.of(data);
            return List.of(DecompositionReport.fractions(
                    fractions,
                    fractions.curves(results.stream().map(Decomposed::model).toList(), terminal),
                    List.of()));
        });
    }
}
