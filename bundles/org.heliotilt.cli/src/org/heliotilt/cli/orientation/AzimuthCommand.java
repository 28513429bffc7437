package org.heliotilt.cli.orientation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.azimuth.AzimuthOptions;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.InputException;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.AzimuthReport;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt azimuth}. */
public final class AzimuthCommand implements Subcommand {
    private enum Part {
        ESTIMATES,
        DAYS
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, or one study.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private OrientationModels models = new OrientationModels();

    @Option(names = "--method", paramLabel = "NAME", description = "peak or fit. Default: both.")
    private Estimate.@Nullable Method method;

    @Option(names = "--fit-tilt", description = "Let fit estimate the tilt too.")
    private boolean fitsTilt;

    @Option(
            names = "--window",
            paramLabel = "DEG",
            description = "For peak: the hour angle to each side of the peak. Default 15.")
    private @Nullable Double window;

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "For peak: how far a reading may lie from the parabola. Default 1.")
    private @Nullable Double tolerance;

    @Option(
            names = "--linke",
            paramLabel = "VALUE",
            description = "The Linke turbidity, or twelve from January on. Default: from the measured beam, else 3.")
    private @Nullable String turbidity;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "estimates (default), or days for the series of peak.")
    private Part part = Part.ESTIMATES;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write a study in which the planes that the data contradict are corrected.")
    private @Nullable Path save;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        Study study = configure(station.study(files));
        List<Path> inputs = station.inputs(study, files);
        output.check(inputs);
        Path corrected = save;
        if (corrected != null) {
            OutputOptions.protect(corrected, inputs);
            if (!StudyOptions.isStudy(corrected)) {
                throw new UsageException("--save cannot be '" + corrected + "'. End the name with .study.");
            }
        }
        Dataset data = Loader.loadAndCheck(study, terminal);
        Azimuths azimuths = Azimuths.of(data, OrientationOptions.modelSet(data), terminal);
        terminal.ended("analysis");
        if (azimuths.estimates().stream().noneMatch(Estimate::isFound)) {
            throw new InputException(
                    "No azimuth can be estimated. " + String.join(" ", AzimuthReport.remarks(azimuths)));
        }
        output.write(
                new Presentation(
                        List.of(part == Part.DAYS ? AzimuthReport.days(azimuths) : AzimuthReport.table(azimuths)),
                        () -> azimuths.estimates().stream()
                                .map(AzimuthReport::figure)
                                .flatMap(Optional::stream)
                                .toList()),
                terminal);
        if (corrected != null) {
            StudyFile.write(azimuths.apply(azimuths.corrections(), study).withChecksums(), corrected);
            terminal.say("note: " + corrected + " is written; planes corrected: "
                    + azimuths.corrections().size() + ".");
        }
        return 0;
    }

    private Study configure(Study study) {
        Study changed = StudyChange.set(models.applyTo(study), AzimuthOptions.METHOD, method);
        changed = StudyChange.set(changed, AzimuthOptions.WINDOW, window);
        changed = StudyChange.set(changed, AzimuthOptions.TOLERANCE, tolerance);
        changed = StudyChange.set(changed, StationAir.LINKE, turbidity);
        Study result = fitsTilt ? changed.withSetting(AzimuthOptions.FIT_TILT, "true") : changed;
        UsageException.check(() -> AzimuthOptions.of(result.settings()));
        return result;
    }
}
