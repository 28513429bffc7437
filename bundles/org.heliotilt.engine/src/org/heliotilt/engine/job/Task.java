package org.heliotilt.engine.job;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;

/** Work that starts from a study, with the settings that it takes. */
public abstract class Task {
    /** Its own settings. Those of the station, {@link StudyOptions#STATION}, come with every task. */
    public List<Setting<?>> settings() {
        return List.of();
    }

    /** The station's settings and its own. */
    public final List<Setting<?>> allSettings() {
        return StudyOptions.join(StudyOptions.STATION, settings());
    }

    /** The study to load, once the given values are in it. This is where settings that depend on each other are settled. */
    protected Study configure(Study study, Settings given) {
        return study;
    }

    /** The findings of which the user is warned before the result. */
    protected List<Finding> warnings(Dataset data, Progress progress) {
        return Findings.of(data, data.catalog(), progress);
    }
}
