package org.heliotilt.cli.compare;

import org.heliotilt.analysis.transpose.PlaneSeries;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.transpose.PlaneSeriesReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code heliotilt transpose}. */
@Command(
        description =
                "Computes the irradiance on planes for every record, with the Perez model unless others are chosen.")
public final class TransposeCommand extends AnalysisCommand {
    @Mixin
    private ModelOptions models = new ModelOptions();

    @Override
    protected Study configure(Study study) {
        return models.applyTo(study);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        return PlaneSeriesReport.of(new PlaneSeries(data, terminal));
    }
}
