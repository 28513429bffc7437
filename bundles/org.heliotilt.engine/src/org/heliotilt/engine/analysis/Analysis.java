package org.heliotilt.engine.analysis;

import java.util.List;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.report.Presentation;

/**
 * An analysis that a plug-in adds to the extension point {@code org.heliotilt.registry.analyses}. It then has a command
 * of its id, a place in the Analyses view, and its keys in a study. One instance may run on several threads at once.
 */
public interface Analysis {
    /** Its choices, beside those that describe the station. A key that a study keeps begins with the analysis's id and a dot. */
    List<Setting<?>> settings();

    /** Computes the result, which has at least one table. Data that do not suit it get an InputException. */
    Presentation run(Run run);
}
