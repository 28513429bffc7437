package org.heliotilt.engine.job;

import java.util.List;
import java.util.Set;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.report.Presentation;

/** An analysis: its settings, and a function from a loaded study to tables and figures. Its extension entry gives its id and name. */
public abstract class StudyAnalysis extends Task {
    /** Runs on any thread, and keeps no state. */
    public abstract Presentation run(Job job);

    /** The settings that a view offers. */
    public List<Setting<?>> form() {
        return settings().stream()
                .filter(setting -> !Set.of(Setting.Form.INPUT, Setting.Form.OUTPUT, Setting.Form.REPEATED)
                        .contains(setting.form()))
                .toList();
    }

    /** What the files on its command line are. */
    public String operands() {
        return "Data files, or one study.";
    }

    /** Whether it can do without any. */
    public boolean needsFiles() {
        return true;
    }

    /** Sentences for its help, beyond its summary. */
    public String details() {
        return "";
    }
}
