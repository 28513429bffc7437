package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.List;
import org.heliotilt.analysis.calibration.Calibration;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.calibration.CalibrationReport;

/** Estimates the sensors' gains and angles, the albedo and the clock from a station's own record. */
public final class CalibrateAnalysis extends StudyAnalysis {
    private static final Setting<Path> SAVE = Setting.file(
                    "save", "Corrected study", Setting.Form.OUTPUT, StudyFile.EXTENSION)
            .help("Write the study with the terms that are off corrected, by ordinary edits and settings.");

    @Override
    public List<Setting<?>> settings() {
        return List.of(SAVE);
    }

    @Override
    public String details() {
        return "It checks consistency with the GHI sensor, and is no traceable calibration. The plot shows the evidence.";
    }

    @Override
    public Presentation run(Job job) {
        Calibration calibration = Calibration.of(job.data(), job);
        job.save(SAVE, calibration.applied());
        job.ifGiven(SAVE)
                .ifPresent(file -> job.note("The study is saved in " + file + ", with "
                        + Phrases.count(calibration.correctable().size(), "term") + " corrected."));
        return CalibrationReport.of(calibration, job.isForScripts(), job);
    }
}
