package org.heliotilt.cli.horizontal;

import java.util.List;
import org.heliotilt.analysis.clearsky.ClearPeriods;
import org.heliotilt.analysis.clearsky.ClearSkies;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.ClearSkyReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt clearsky}. */
@Command(
        description =
                "Computes the clear sky of every record, and marks the records that the Reno-Hansen test finds clear.")
public final class ClearSkyCommand extends AnalysisCommand {
    @Mixin
    private ModelOptions models = new ModelOptions();

    @Mixin
    private AtmosphereOptions air = new AtmosphereOptions();

    @Option(names = "--turbidity", description = "Estimate each month's Linke turbidity from the clear periods.")
    private boolean turbidity;

    @Option(names = "--periods", description = "List the clear periods.")
    private boolean periods;

    @Override
    protected Study configure(Study study) {
        if (turbidity && periods) {
            throw new UsageException("Give --turbidity or --periods, not both.");
        }
        return models.applyTo(air.applyTo(study), ModelKind.CLEAR_SKY);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        if (turbidity) {
            ClearPeriods clear = ClearPeriods.of(data);
            return new Presentation(
                    List.of(ClearSkyReport.turbidity(clear)), () -> List.of(ClearSkyReport.turbidityByMonth(clear)));
        }
        ClearSkies skies = ClearSkies.of(data, terminal);
        if (skies.modelSet().models().isEmpty() && !periods) {
            throw NotRun.noneRan(skies.modelSet().notRun());
        }
        return new Presentation(
                List.of(
                        periods
                                ? ClearSkyReport.periods(data, skies.clear().orElseGet(() -> ClearPeriods.of(data)))
                                : ClearSkyReport.series(skies)),
                () -> List.of(ClearSkyReport.curves(skies)));
    }
}
