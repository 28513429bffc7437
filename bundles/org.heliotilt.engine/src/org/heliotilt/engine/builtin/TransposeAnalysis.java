package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.transpose.PlaneSeries;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.transpose.PlaneSeriesReport;

/** The irradiance on planes, record by record. */
public final class TransposeAnalysis extends StudyAnalysis {

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(
                List.of(Study.models(ModelKind.DIFFUSE.id()).otherwise(PlaneSeries.DEFAULT_MODEL)),
                StudyOptions.MODELS);
    }

    @Override
    public Presentation run(Job job) {
        return PlaneSeriesReport.of(new PlaneSeries(job.data(), job));
    }
}
