package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.heliotilt.analysis.orientation.NearestStations;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.HorizonReport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt nearest}. */
final class NearestCommand implements Subcommand {
    @Parameters(paramLabel = "FOLDER", description = "A folder of weather files; those below it are read too.")
    private Path folder = Path.of("");

    @Option(
            names = "--lat",
            required = true,
            paramLabel = "DEG",
            description = "Latitude of the place, north positive.")
    private double latitude;

    @Option(names = "--lon", required = true, paramLabel = "DEG", description = "Its longitude, east positive.")
    private double longitude;

    @Option(names = "--count", paramLabel = "N", description = "How many files to list. Default 5.")
    private int count = 5;

    private final OutputOptions output = new OutputOptions();

    @Override
    public Optional<OutputOptions> output() {
        return Optional.of(output);
    }

    @Override
    public int run(Settings given, Terminal terminal) {
        UsageException.check(() -> Objects.requireNonNull(new Site(latitude, longitude, 0)));
        if (count < 1) {
            throw new UsageException("--count cannot be " + count + ". Choose 1 or more.");
        }
        output.check(List.of());
        NearestStations found =
                NearestStations.in(folder, new Site(latitude, longitude, 0), terminal.catalog(), terminal);
        output.check(
                found.stations().stream().map(NearestStations.Candidate::file).toList());
        output.write(new Presentation(HorizonReport.nearest(found, count)), terminal);
        return 0;
    }
}
