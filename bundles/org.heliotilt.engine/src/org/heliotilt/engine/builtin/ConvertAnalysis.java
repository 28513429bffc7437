package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.station.findings.Period;

/** Any station's files as one clean table. */
public final class ConvertAnalysis extends StudyAnalysis {
    private static final Setting<Boolean> FLAGS = Setting.flag("flags", "Flags", false)
            .help("Add the flags of each column, as a study with edits always does. It needs the site.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return List.of(FLAGS);
    }

    @Override
    public String details() {
        return "The records are in time order and in W/m2. It needs no site. A study's edits are applied, and flagged.";
    }

    @Override
    public Presentation run(Job job) {
        if (job.get(FLAGS) || !job.study().edits().isEmpty()) {
            return new Presentation(FlagRows.values(job.data().screening(job), Stretch.period(job.data())));
        }
        StationFile file = job.host().readFiles(job.study());
        Findings.ofClock(job.study(), file).forEach(finding -> job.warn(FindingsReport.line(finding)));
        return new Presentation(RecordsReport.table(Period.within(job.study(), file)));
    }

    @Override
    protected List<Finding> warnings(Dataset data, Progress progress) {
        return Findings.ofClock(data.study(), data.file());
    }
}
