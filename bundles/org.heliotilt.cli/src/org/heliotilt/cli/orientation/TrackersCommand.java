package org.heliotilt.cli.orientation;

import org.heliotilt.analysis.orientation.Tracking;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.OptimumReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Mixin;

/** {@code heliotilt trackers}. */
public final class TrackersCommand extends AnalysisCommand {
    @Mixin
    private SumOptions sums = new SumOptions();

    @Override
    protected Study configure(Study study) {
        return sums.applyTo(study);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        return OptimumReport.trackers(SumOptions.fromMaps(data, terminal, map -> Tracking.of(map, terminal)));
    }
}
