package org.heliotilt.ui.analyses;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** The analyses that have no view of their own, those of plug-ins included, a topic at a time. */
public final class AnalysesView extends StudyView {
    public static final String ID = "org.heliotilt.ui.analyses";

    private static final List<String> BUILT_IN =
            List.of("decompose", "clearsky", "sunshine", "monthly", "reverse", "dome", "transpose");

    private Optional<SettingsForm> form = Optional.empty();
    private Optional<Extension> shown = Optional.empty();

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        Choice topic = new Choice(bar, "Topic", id -> recompute());
        return () -> {
            Catalog catalog = Studies.get().catalog();
            List<Extension> topics = catalog.extensions(Extension.ANALYSIS).stream()
                    .filter(entry -> BUILT_IN.contains(entry.id()) || !entry.isBuiltIn())
                    .sorted(Comparator.comparing(entry -> entry.id().equals("transpose")))
                    .toList();
            topic.show(Choice.titles(topics, Extension::id, Extension::name), topic.selected());
            Extension wanted = Analyses.find(topic.selected(), catalog).orElseThrow();
            // A plug-in that was installed anew has an equal entry, and perhaps other settings.
            if (shown.filter(entry -> entry == wanted).isEmpty()) {
                shown = Optional.of(wanted);
                fields.commit();
                Stream.concat(Arrays.stream(bar.getChildren()).skip(1), Arrays.stream(body.getChildren()))
                        .forEach(Control::dispose);
                form = Optional.of(new SettingsForm(fields, this::recompute).add(bar, formOf(wanted, catalog)));
                body.setData(new AnalysisPane(body));
                bar.getParent().layout(true, true);
            }
            AnalysisPane pane = (AnalysisPane) body.getData();
            Settings given = form.orElseThrow().given();
            return (data, progress) -> pane.compute(wanted.id(), given, data, progress);
        };
    }

    /** A broken plug-in has no form; running it then says why. */
    private static List<Setting<?>> formOf(Extension entry, Catalog catalog) {
        try {
            return Analyses.create(entry, catalog).form();
        } catch (InputException e) {
            return List.of();
        }
    }
}
