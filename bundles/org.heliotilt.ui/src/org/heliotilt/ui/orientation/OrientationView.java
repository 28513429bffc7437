package org.heliotilt.ui.orientation;

import java.util.List;
import java.util.Optional;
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
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** Which way a plane should face, what a horizon costs, and which way a sensor does face. Only the tab on show is computed. */
public final class OrientationView extends StudyView {
    public static final String ID = "org.heliotilt.ui.orientation";

    private volatile Optional<Maps> last = Optional.empty();

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        fields.choice(
                bar,
                "Model",
                study -> Maps.choices(study, OrientationOptions.DEFAULT_MODEL),
                StudyFields.Value.setting(OrientationOptions.MODELS));
        fields.choice(
                bar,
                "Light",
                study -> Tab.titles(OrientationOptions.Component.values()),
                StudyFields.Value.setting(OrientationOptions.COMPONENT));
        fields.text(bar, "Albedo", "0.2", StudyFields.Value.setting(Study.ALBEDO))
                .setToolTipText("A number, a column, or one of: " + String.join(", ", Albedo.SURFACES.keySet()));
        fields.flag(bar, "Mean year", OrientationOptions.MEAN_YEAR, false)
                .setToolTipText("Scale the sums to one year, in which each calendar month counts by its days");
        fields.flag(bar, "Closure filter", KnmiClosure.SETTING, false)
                .setToolTipText(
                        "In all analyses, keep only the records in which DHI + DNI cos z lies within 5 % of GHI");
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
        Maps maps = last.filter(known -> known.data() == data).orElseGet(() -> new Maps(data));
        last = Optional.of(maps);
        try {
            Runnable result = work.run(maps, progress);
            return () -> {
                tab.showResult(data.study());
                result.run();
            };
        } catch (InputException e) {
            return () -> tab.say(String.valueOf(e.getMessage()));
        }
    }
}
