package org.heliotilt.cli.data;

import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Findings;
import picocli.CommandLine.Command;

/** {@code heliotilt check}. */
@Command(
        description =
                "Says what looks wrong with the clock, site, units and sensors, and how to mend it. --plot draws the clearest day against the sun.")
public final class CheckCommand extends AnalysisCommand {
    @Override
    protected Dataset load(Study study, Terminal terminal) {
        return Loader.load(study, terminal);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        return FindingsReport.of(data, Findings.of(data, data.catalog(), terminal));
    }
}
