package org.heliotilt.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.findings.Period;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt convert}. */
@Command(
        description =
                "Prints the records of any station's files as one table, in time order and in W/m2.  It needs no site."
                        + " A study's edits are applied, and flagged.")
public final class ConvertCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, or one study.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--flags",
            description = "Add the flags of each column, as a study with edits always does. It needs the site.")
    private boolean flags;

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        Study study = station.study(files);
        output.check(station.inputs(study, files));
        if (flags || !study.edits().isEmpty()) {
            Dataset data = Loader.load(study, terminal);
            output.write(new Presentation(FlagRows.values(data.screening(), Stretch.period(data))), terminal);
            return 0;
        }
        StationFile file = Corrections.apply(Loader.read(study, Loader.catalog(terminal), terminal), study);
        file.notes().forEach(note -> terminal.say("note: " + note));
        output.write(new Presentation(RecordsReport.table(Period.within(study, file))), terminal);
        return 0;
    }
}
