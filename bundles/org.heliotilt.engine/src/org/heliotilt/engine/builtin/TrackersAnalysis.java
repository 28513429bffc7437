package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Tracking;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.OptimumReport;

/** Ideal trackers beside the best fixed plane. */
public final class TrackersAnalysis extends StudyAnalysis {

    @Override
    public List<Setting<?>> settings() {
        return MapSettings.SETTINGS;
    }

    @Override
    public Presentation run(Job job) {
        return OptimumReport.trackers(ByModel.fromMaps(job.data(), job, map -> Tracking.of(map, job)));
    }
}
