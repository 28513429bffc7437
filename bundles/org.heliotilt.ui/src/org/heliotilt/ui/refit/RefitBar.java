package org.heliotilt.ui.refit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.PerezSet;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;

/** The row above a Perez set: the main choices of a fit, and the exports. */
final class RefitBar {
    /** Stands for a starting set that came from a file or from a plug-in that is gone. */
    private static final String OWN_START = " ";

    private final PerezDocument document;
    private final Choice start;
    private final Choice terms;
    private final Choice method;
    private final Button calibrate;

    RefitBar(Composite bar, PerezDocument document) {
        this.document = document;
        start = new Choice(bar, "Start", this::restart);
        terms = choice(bar, RefitOptions.TERMS);
        method = choice(bar, RefitOptions.METHOD);
        calibrate = flag(bar, document, RefitOptions.CALIBRATE);

        Menu menu = new Exports(bar.getShell(), document).menu(bar);
        Button export = Controls.button(bar, "Export...", () -> menu.setVisible(true));
        export.setMenu(menu);
    }

    private Choice choice(Composite bar, Setting<?> setting) {
        return new Choice(bar, setting.label(), id -> document.changeSetting(setting.label(), setting, id));
    }

    static Button flag(Composite bar, FitDocument document, Setting<Boolean> setting) {
        Button box = new Button(bar, SWT.CHECK);
        box.setText(setting.label());
        box.setToolTipText(setting.description());
        box.addListener(
                SWT.Selection,
                event -> document.changeSetting(setting.label(), setting, box.getSelection() ? "true" : ""));
        return box;
    }

    /** Locks name rows, so they go when the rows change their meaning. */
    private void restart(String id) {
        Studies.get().catalog().perezSets().stream()
                .filter(set -> set.id().equals(id)
                        && !set.coefficients().equals(document.file().start()))
                .findFirst()
                .ifPresent(set -> document.change(
                        "Start from " + set.name(),
                        file -> file.restarted(set.id(), set.coefficients())
                                .withSettings(
                                        set.coefficients().form()
                                                        == file.start().form()
                                                ? file.settings()
                                                : file.settings().with(RefitOptions.LOCK, ""))));
    }

    void refresh() {
        PerezFile file = document.file();
        List<PerezSet> sets = Studies.get().catalog().perezSets();
        Map<String, String> starts = Choice.titles(sets, PerezSet::id, PerezSet::name);
        boolean published = sets.stream()
                .anyMatch(set ->
                        set.id().equals(file.startName()) && set.coefficients().equals(file.start()));
        if (!published) {
            starts.put(OWN_START, file.startName());
        }
        start.show(starts, published ? file.startName() : OWN_START);
        terms.show(RefitOptions.TERMS.choices(file.settings()), setting(RefitOptions.TERMS));
        method.show(RefitOptions.METHOD.choices(file.settings()), setting(RefitOptions.METHOD));
        calibrate.setSelection(setting(RefitOptions.CALIBRATE).equals("true"));
    }

    private String setting(Setting<?> name) {
        return document.file().settings().text(name.key(), "").toLowerCase(Locale.ROOT);
    }
}
