package org.heliotilt.cli.horizontal;

import java.util.List;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.daily.SunshineFit;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.SunshineReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt sunshine}. */
@Command(
        description =
                "Fits the sunshine and weather models to a station's daily radiation, or estimates that radiation. compare --kind sunshine ranks them.")
public final class SunshineCommand extends AnalysisCommand {
    @Mixin
    private ModelOptions models = new ModelOptions();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private AtmosphereOptions air = new AtmosphereOptions();

    @Option(names = "--monthly", description = "Use monthly means in place of days.")
    private boolean monthly;

    @Option(names = "--estimate", description = "Give the radiation of every day, estimated where it was not measured.")
    private boolean estimate;

    @Override
    protected Study configure(Study study) {
        Study changed = models.applyTo(estimator.applyTo(air.applyTo(study)), ModelKind.SUNSHINE);
        if (estimator.isGiven() && !estimate) {
            throw new UsageException(
                    "--sunshine-model and --values need --estimate. To fit some models only, use --models.");
        }
        if (estimate && !models.ids().isEmpty()) {
            if (models.ids().size() > 1) {
                throw new UsageException("--estimate takes one model.");
            }
            changed = estimator.applyTo(
                    changed.withSetting(SunshineFits.MODEL, models.ids().getFirst())
                            .withSetting(SunshineFits.VALUES, ""));
        }
        return monthly ? StudyChange.set(changed, SunshineFits.SCALE, DailyRecords.Scale.MONTHLY) : changed;
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        DailyRecords records = SunshineFits.records(data);
        if (estimate) {
            SunshineFit fit = SunshineFits.estimator(records, terminal);
            return new Presentation(
                    List.of(SunshineReport.estimates(records, fit)),
                    () -> List.of(SunshineReport.overTime(records, fit)));
        }
        SunshineFits fits = SunshineFits.of(records, terminal);
        return new Presentation(
                List.of(SunshineReport.coefficients(fits)),
                () -> List.of(SunshineReport.againstInput(records, fits.usual())));
    }
}
