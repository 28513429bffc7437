package org.heliotilt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.engine.job.Task;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.findings.RecordsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt import}. */
@Command(description = "Reads and checks data files, and writes a study that holds them with these options.")
final class ImportCommand extends Task implements Subcommand {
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

    @Option(names = "--replace", description = "Write over a study that exists, which is then kept beside it.")
    private boolean replace;

    @Override
    public List<Setting<?>> options() {
        return allSettings();
    }

    @Override
    public int run(Settings given, Terminal terminal) {
        if (!StudyFile.isStudy(target)) {
            throw new UsageException(
                    "--save cannot be '" + target + "'. End the name with " + StudyFile.EXTENSION + ".");
        }
        if (Files.exists(target) && !replace) {
            throw InputException.in(target, "It exists, and may hold work.", "Choose another name, or add --replace.");
        }
        // The target is no output of the job, because it may be the very study that is changed.
        Job job = new Job(this, files, given, Audience.READER, List.of(), terminal);
        Outputs.check(List.of(target), Outputs.inputsOf(job.study()));
        Study study =
                job.study().withName(name.isBlank() ? job.data().name() : name).withChecksums();
        String summary = RecordsReport.summary(job.data().measurements());
        job.save(target, () -> StudyFile.write(study, target));
        terminal.println(target + ": " + summary);
        return 0;
    }
}
