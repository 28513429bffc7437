package org.heliotilt.ui.analyses;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.builtin.ResourceAnalysis;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** The resource of the selected study, by hour, day, month or year. */
public final class ResourceView extends StudyView {
    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        SettingsForm form = new SettingsForm(fields, this::recompute).add(bar, new ResourceAnalysis().form());
        AnalysisPane pane = new AnalysisPane(body);
        return () -> {
            Settings given = form.given();
            return (data, progress) -> pane.compute("resource", given, data, progress);
        };
    }
}
