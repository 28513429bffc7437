package org.heliotilt.engine.analysis;

import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;

/** One run of an analysis. Plug-ins use it and never implement it, so it may gain methods. */
public interface Run extends Progress {
    /** A setting's value: as given for this run, else as the study has it, else its default. */
    <T> T get(Setting<T> setting);

    /** The station, after the study's edits. */
    StationData station();

    /** Tells the user something beside the result. */
    void note(String sentence);
}
