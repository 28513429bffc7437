package org.heliotilt.cli.horizontal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.reverse.Reversal;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.ReverseReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code heliotilt reverse}. */
@Command(
        description =
                "Derives GHI, DNI and DHI from one tilted sensor, and flags the records that fit several skies or none.")
public final class ReverseCommand extends AnalysisCommand {
    @Option(
            names = "--on",
            paramLabel = "PLANE",
            description = "The measured plane to start from. Default: the flattest.")
    private @Nullable String plane;

    @Override
    protected Study configure(Study study) {
        return StudyChange.set(study, Reversal.PLANE, plane);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        Reversal result = new Reversal(data, terminal);
        return new Presentation(
                List.of(ReverseReport.series(result), ReverseReport.summary(result)),
                () -> List.of(ReverseReport.figure(result)));
    }
}
