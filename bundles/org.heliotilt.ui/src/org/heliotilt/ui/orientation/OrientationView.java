package org.heliotilt.ui.orientation;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.screening.KnmiClosure;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** Which way a plane should face, what a horizon costs, and which way a sensor does face. Only the tab on show is computed. */
public final class OrientationView extends StudyView {
    public static final String ID = "org.heliotilt.ui.orientation";

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        fields.settings(
                bar,
                OrientationOptions.MODELS,
                OrientationOptions.COMPONENT,
                Study.ALBEDO,
                OrientationOptions.MEAN_YEAR,
                KnmiClosure.SETTING);
        CTabFolder folder = new CTabFolder(body, SWT.NONE);
        List<Tab> tabs = List.of(
                new MapTab(folder, fields, this::recompute),
                new OptimaTab(folder, fields, this::recompute),
                new TrackersTab(folder),
                new HorizonTab(folder, fields),
                new AzimuthTab(folder, fields));
        folder.addListener(SWT.Selection, event -> {
            tabs.get(folder.getSelectionIndex()).enter(Studies.get().selected().map(OpenStudy::study));
            recompute();
        });
        return () -> {
            Tab tab = tabs.get(folder.getSelectionIndex());
            Tab.Work work = tab.prepare();
            return (data, progress) -> compute(tab, work, data, progress);
        };
    }

    /** Data that do not suit one tab must leave the others within reach. */
    private Runnable compute(Tab tab, Tab.Work work, Dataset data, Progress progress) {

        try {
            Runnable result = work.run(new Maps(data), progress);
            return () -> {
                tab.showResult(data.study());
                result.run();
            };
        } catch (InputException e) {
            return () -> tab.say(String.valueOf(e.getMessage()));
        }
    }
}
