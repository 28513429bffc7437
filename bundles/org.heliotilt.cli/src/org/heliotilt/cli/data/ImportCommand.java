package org.heliotilt.cli.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.InputException;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt import}. */
@Command(description = "Reads and checks data files, and writes a study that holds them with these options.")
public final class ImportCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, or one study to copy with changes.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--save",
            required = true,
            paramLabel = "STUDY",
            description = "The study to write; its name ends in .study.")
    private Path target = Path.of("");

    @Option(names = "--name", paramLabel = "TEXT", description = "The study's name.")
    private String name = "";

    @Option(names = "--replace", description = "Write over a study that exists.")
    private boolean replace;

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Override
    public int run(Terminal terminal) {
        if (!StudyOptions.isStudy(target)) {
            throw new UsageException(
                    "--save cannot be '" + target + "'. End the name with " + StudyFile.EXTENSION + ".");
        }
        if (Files.exists(target) && !replace) {
            throw InputException.in(target, "It exists, and may hold work.", "Choose another name, or add --replace.");
        }
        Study given = station.study(files);
        Dataset data = Loader.loadAndCheck(given, terminal);
        StudyFile.write(given.withName(name.isBlank() ? data.name() : name).withChecksums(), target);
        terminal.println(target + ": " + RecordsReport.summary(data.measurements()));
        return 0;
    }
}
