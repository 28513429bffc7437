package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.station.screening.KnmiClosure;

/** What the analyses that sum irradiation on planes share. */
final class MapSettings {
    /** Their choice of models, which is apart from that of a comparison. */
    static final List<Setting<?>> MODELS = StudyOptions.join(List.of(OrientationOptions.MODELS), StudyOptions.MODELS);

    static final List<Setting<?>> SETTINGS = StudyOptions.join(
            MODELS,
            List.of(
                    OrientationOptions.COMPONENT,
                    OrientationOptions.MAX_TILT,
                    OrientationOptions.MEAN_YEAR,
                    KnmiClosure.SETTING));

    private MapSettings() {}
}
