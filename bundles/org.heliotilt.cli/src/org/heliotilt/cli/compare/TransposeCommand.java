package org.heliotilt.cli.compare;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
/** {@code heliotilt transpose}. */
@Command(description = "Computes the irradiance on planes for every record, with the Perez model unless others are chosen.")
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
