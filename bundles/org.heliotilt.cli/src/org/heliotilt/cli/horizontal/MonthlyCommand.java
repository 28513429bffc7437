package org.heliotilt.cli.horizontal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.daily.GivenMeans;
import org.heliotilt.analysis.daily.MonthlyPlanes;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.MonthlyReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt monthly}. */
@Command(
        description =
                "Gives each month's irradiation on planes: from twelve means of radiation or sunshine with --lat, or from a station's data.")
public final class MonthlyCommand implements Subcommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Data files, or one study. Not needed with twelve means.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ModelOptions models = new ModelOptions();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private AtmosphereOptions air = new AtmosphereOptions();

    @Option(
            names = "--radiation",
            paramLabel = "KWH,...",
            description = "Twelve means of global horizontal irradiation in kWh/m2 a day, from January.")
    private @Nullable String radiation;

    @Option(
            names = "--sunshine-hours",
            paramLabel = "H,...",
            description = "Twelve means of sunshine in hours a day, from January.")
    private @Nullable String sunshine;

    @Option(
            names = "--diffuse-model",
            paramLabel = "ID",
            description = "The monthly diffuse fraction. Default: the measured one, else erbs-monthly.")
    private @Nullable String diffuse;

    @Option(names = "--tilt-model", paramLabel = "ID", description = "The tilt factor. Default: tilt-klein-theilacker.")
    private @Nullable String tilt;

    @Option(names = "--hourly", description = "Give each month's mean day on the horizontal, hour by hour.")
    private boolean hourly;

    @Option(
            names = "--ratio-model",
            paramLabel = "ID",
            description = "What spreads GHI over those hours. Default: ratio-gueymard.")
    private @Nullable String ratio;

    @Override
    public int run(Terminal terminal) {
        Study study = configure(station.study(files));
        output.check(Loader.inputs(study, files));
        MonthlyPlanes result = MonthlyPlanes.of(
                files.isEmpty() ? withoutFiles(study, terminal) : Loader.loadAndCheck(study, terminal), terminal);
        output.write(
                hourly
                        ? MonthlyReport.hours(result, result.hours(terminal))
                        : new Presentation(
                                List.of(MonthlyReport.table(result)), () -> List.of(MonthlyReport.figure(result))),
                terminal);
        return 0;
    }

    private Study configure(Study study) {
        if (!models.ids().isEmpty()) {
            throw new UsageException(
                    "Several kinds of model take part here. Use --sunshine-model, --diffuse-model, --tilt-model or --ratio-model.");
        }
        Study changed = models.applyTo(estimator.applyTo(air.applyTo(study)));
        if (radiation != null || sunshine != null) {
            changed = changed.withSetting(GivenMeans.RADIATION, "").withSetting(GivenMeans.SUNSHINE, "");
        }
        changed = StudyChange.set(changed, GivenMeans.RADIATION, radiation);
        changed = StudyChange.set(changed, GivenMeans.SUNSHINE, sunshine);
        changed = StudyChange.set(changed, MonthlyPlanes.DIFFUSE, diffuse);
        changed = StudyChange.set(changed, MonthlyPlanes.TILT, tilt);
        return StudyChange.set(changed, MonthlyPlanes.RATIO, ratio);
    }

    private static Dataset withoutFiles(Study study, Terminal terminal) {
        Settings settings = study.settings();
        if (!GivenMeans.areIn(settings) || !Study.LATITUDE.isIn(settings)) {
            throw new UsageException(
                    "Give a station's file, or --lat with twelve means (--radiation or --sunshine-hours).");
        }
        return GivenMeans.dataset(
                study,
                new Site(
                        Study.LATITUDE.in(settings),
                        Study.LONGITUDE.given(settings).orElse(0.0),
                        Study.ELEVATION.in(settings)),
                Loader.catalog(terminal));
    }
}
