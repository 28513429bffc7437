package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;

/** What looks wrong with a station. */
public final class CheckAnalysis extends StudyAnalysis {

    @Override
    public String details() {
        return "It says how to mend it too. The plot is the clearest day against the sun.";
    }

    @Override
    public Presentation run(Job job) {
        return FindingsReport.of(job.data(), Findings.of(job.data(), job.data().catalog(), job));
    }

    @Override
    protected List<Finding> warnings(Dataset data, Progress progress) {
        return List.of();
    }
}
