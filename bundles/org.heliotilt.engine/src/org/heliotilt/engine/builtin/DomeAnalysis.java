package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.dome.Domes;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.DomeReport;

/** The sky of one record, as the diffuse models picture it. */
public final class DomeAnalysis extends StudyAnalysis {
    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(form(), StudyOptions.MODELS);
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(Domes.AT, Domes.MODELS);
    }

    @Override
    public Presentation run(Job job) {
        return DomeReport.of(Domes.of(job.data(), job), job.isForScripts());
    }
}
