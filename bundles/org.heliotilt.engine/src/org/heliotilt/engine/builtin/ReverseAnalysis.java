package org.heliotilt.engine.builtin;

import java.util.List;
import java.util.function.Supplier;
import org.heliotilt.analysis.reverse.Reversal;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.horizontal.ReverseReport;
import org.heliotilt.report.table.Table;

/** GHI, DNI and DHI from one tilted sensor. */
public final class ReverseAnalysis extends StudyAnalysis {

    @Override
    public List<Setting<?>> settings() {
        return List.of(Reversal.PLANE);
    }

    @Override
    public String details() {
        return "It flags the records that fit several skies or none.";
    }

    @Override
    public Presentation run(Job job) {
        Reversal result = new Reversal(job.data(), job);
        List<Table> tables = List.of(ReverseReport.series(result), ReverseReport.summary(result));
        Supplier<List<Figure>> figure = () -> List.of(ReverseReport.figure(result));
        return job.audience() == Audience.WINDOW
                ? new Presentation(tables.reversed(), figure)
                        .around(job.data().time().middleMillis(result.records()[result.records().length / 2]))
                : new Presentation(tables, figure);
    }
}
