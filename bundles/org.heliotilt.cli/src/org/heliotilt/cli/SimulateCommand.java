package org.heliotilt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.builtin.NamedSet;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.simulation.Fault;
import org.heliotilt.station.simulation.SimulatedStation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt simulate}. */
final class SimulateCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "Writes NAME.csv and NAME.study. Either extension may be given.")
    private String name = "";

    @Option(names = "--first-day", paramLabel = "DATE", description = "Default 2021-01-01.")
    private @Nullable LocalDate firstDay;

    @Option(names = "--days", paramLabel = "N", description = "Default 365.")
    private @Nullable Integer days;

    @Option(names = "--step", paramLabel = "MINUTES", description = "1 to 180, dividing a day. Default 60.")
    private @Nullable Integer step;

    @Option(names = "--lat", paramLabel = "DEG", description = "Default 40.")
    private @Nullable Double latitude;

    @Option(names = "--lon", paramLabel = "DEG", description = "Default -105.")
    private @Nullable Double longitude;

    @Option(
            names = "--plane",
            paramLabel = "COLUMN:TILT:AZIMUTH",
            description = "Repeatable. Default: 35 degrees south and four walls.")
    private List<String> planes = new ArrayList<>();

    @Option(
            names = "--truth",
            paramLabel = "SET|FILE|MODEL",
            description = "The Perez set or the diffuse model, such as igawa-2014, that the planes follow. Default "
                    + SimulatedStation.STANDARD_TRUTH + ".")
    private String truth = SimulatedStation.STANDARD_TRUTH;

    @Option(names = "--noise", paramLabel = "PERCENT", description = "The scatter of each tilted reading. Default 1.")
    private @Nullable Double noise;

    @Option(
            names = "--fault",
            paramLabel = "KIND[:COLUMN]=VALUE",
            description =
                    "A fault that the study does not declare; repeatable."
                            + " Such as gain:dhi=0.92, gain:east=1.1@2021-07-01, drift:dni=0.95, azimuth:south=184, tilt:south35=38, albedo=0.26, clock=5, angular=0.15, dew=0.3.")
    private List<String> faults = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
    private @Nullable Long seed;

    @Option(names = "--force", description = "Replace files of these names.")
    private boolean force;

    @Override
    public int run(Settings given, Terminal terminal) {
        SimulatedStation usual = withTruth(SimulatedStation.standard(), terminal);
        UsageException.check(() -> station(usual).check());
        String stem = name.replaceFirst("(?i)\\.(csv|study)$", "");
        Path csv = Path.of(stem + ".csv");
        Path study = Path.of(stem + StudyFile.EXTENSION);
        for (Path file : List.of(csv, study)) {
            if (!force && Files.exists(file)) {
                throw InputException.in(file, "The file exists.", "Choose another name, or replace it with --force.");
            }
        }
        SimulatedStation station = station(usual);
        StudyFile.write(station.write(csv, terminal), study);
        terminal.say("note: " + station.description());
        terminal.println("Wrote " + csv + " and " + study);
        return 0;
    }

    private SimulatedStation withTruth(SimulatedStation station, Terminal terminal) {
        Catalog catalog = terminal.catalog();
        if (catalog.find(ModelKind.DIFFUSE, truth).isPresent()
                && catalog.bundleOf(Catalog.PEREZ_SET, truth).isEmpty()) {
            LoadedModel<DiffuseModel> model = catalog.create(ModelKind.DIFFUSE, truth, Map.of());
            if (!model.info().columns().isEmpty()) {
                throw new InputException("'" + truth + "' cannot be the truth: it needs the column "
                        + model.info().columns().getFirst() + ", which a simulated station lacks.");
            }
            return station.withTruth(truth, model.model());
        }
        NamedSet set = NamedSet.of(truth, terminal);
        return station.withTruth(set.name(), set.coefficients());
    }

    private SimulatedStation station(SimulatedStation usual) {
        Site site = new Site(
                orUsual(latitude, usual.site().latitudeDeg()),
                orUsual(longitude, usual.site().longitudeDeg()),
                usual.site().elevationM());
        return new SimulatedStation(
                site,
                orUsual(firstDay, usual.firstDay()),
                orUsual(days, usual.days()),
                orUsual(step, usual.stepMinutes()),
                planes.isEmpty()
                        ? usual.planes()
                        : planes.stream().map(StudyPlane::parse).toList(),
                usual.truthName(),
                usual.truth(),
                orUsual(noise, usual.noisePercent()),
                orUsual(seed, usual.seed()),
                faults.stream().map(Fault::parse).toList());
    }

    private static <T> T orUsual(@Nullable T value, T usual) {
        return value == null ? usual : value;
    }
}
