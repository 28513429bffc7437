package org.heliotilt.ui.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.report.text.Wording;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;

/** The fields of declared settings. Label, hint, tooltip, choices and visibility all come from the declaration. */
public final class SettingsForm {
    private static final int LONGEST_ITEM = 24;

    private final StudyFields fields;
    private final Runnable changed;
    private final List<Runnable> showers = new ArrayList<>();
    private Study study = Study.EMPTY;
    private Settings given = Settings.EMPTY;

    /** For settings that the study keeps. */
    public SettingsForm(StudyFields fields) {
        this(fields, () -> {});
    }

    /** The listener hears of each change of a setting that holds for this view alone. */
    public SettingsForm(StudyFields fields, Runnable changed) {
        this.fields = fields;
        this.changed = changed;
    }

    /** The values of the settings that no study keeps. */
    public Settings given() {
        return given;
    }

    /** Adds fields to a bar, or to a grid of two columns. */
    public SettingsForm add(Composite parent, List<? extends Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            int before = parent.getChildren().length;
            Runnable value = setting.form() == Setting.Form.FLAG
                    ? flag(parent, setting)
                    : isList(setting) ? list(parent, setting) : text(parent, setting);
            List<Control> controls =
                    Arrays.stream(parent.getChildren()).skip(before).toList();
            controls.forEach(control -> explain(control, help(setting)));
            Runnable shower = () -> {
                boolean applies = leniently(() -> setting.applies(context()), false);
                controls.forEach(control -> Controls.revealIfChanged(control, applies));
                value.run();
            };
            showers.add(shower);
            fields.add(controls.getLast(), now -> {
                study = now;
                shower.run();
            });
        }
        return this;
    }

    /** Shows each field as it should be now. */
    public void refresh() {
        showers.forEach(Runnable::run);
    }

    /** A setting's label with its unit. */
    public static String label(Setting<?> setting) {
        return setting.label()
                + (setting.unit().isEmpty() || setting.form() == Setting.Form.PAIRS
                        ? ""
                        : " (" + UnitSymbols.typeset(setting.unit()) + ")");
    }

    /** What a setting does, without the ids of its choices, which a list shows by their titles. */
    public static String help(Setting<?> setting) {
        return setting.choices(Settings.EMPTY).isEmpty() ? setting.description() : setting.purpose();
    }

    private static boolean isList(Setting<?> setting) {
        return !setting.names().isEmpty()
                || setting.form() != Setting.Form.PAIRS
                        && !setting.choices(Settings.EMPTY).isEmpty();
    }

    private Runnable flag(Composite parent, Setting<?> setting) {
        boolean usual = setting.in(Settings.EMPTY).equals(true);
        Button box = new Button(parent, SWT.CHECK);
        box.setText(setting.label());
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        }
        box.addListener(
                SWT.Selection, event -> set(setting, box.getSelection() == usual ? "" : String.valueOf(!usual)));
        return () -> box.setSelection(
                value(setting).isEmpty() ? usual : value(setting).equalsIgnoreCase("true"));
    }

    /** A value that is not offered is shown all the same, so that it can be put right. */
    private Runnable list(Composite parent, Setting<?> setting) {
        Choice choice = new Choice(parent, label(setting), id -> set(setting, id));
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(80, SWT.DEFAULT)
                    .applyTo(parent.getChildren()[parent.getChildren().length - 1]);
        }
        return () -> {
            Map<String, String> offered = new LinkedHashMap<>(leniently(
                    () -> SettingValues.offered(
                            setting, context(), study, Studies.get().catalog()),
                    Map.of()));
            offered.computeIfPresent("", (usual, words) -> Wording.of(words));
            String id = value(setting).equalsIgnoreCase(setting.otherwise()) ? "" : value(setting);
            offered.putIfAbsent(id, id.length() > LONGEST_ITEM ? id.split(",").length + " chosen" : id);
            choice.show(offered, id);
        };
    }

    private Runnable text(Composite parent, Setting<?> setting) {
        Text text = new Text(Controls.labelled(parent, label(setting)), SWT.BORDER);
        text.setMessage(
                setting.form() == Setting.Form.PAIRS
                        ? setting.written() + "; ..."
                        : UnitSymbols.typeset(setting.otherwise()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(
                        setting.written().equals("TIME") ? 160 : setting.form() == Setting.Form.VALUE ? 80 : 110,
                        SWT.DEFAULT)
                .applyTo(text);
        if (setting.scope() == Setting.Scope.RUN) {
            text.addListener(
                    SWT.DefaultSelection, event -> set(setting, text.getText().strip()));
            text.addListener(SWT.FocusOut, event -> set(setting, text.getText().strip()));
        } else {
            fields.bind(text, setting.label(), StudyFields.Value.setting(setting));
        }
        return () -> {};
    }

    private String value(Setting<?> setting) {
        return setting.textIn(setting.scope() == Setting.Scope.RUN ? given : study.holding(setting));
    }

    private void set(Setting<?> setting, String value) {
        if (setting.scope() != Setting.Scope.RUN) {
            fields.change(setting.label(), old -> old.choosing(setting, value));
        } else if (!value.equals(value(setting))) {
            given = given.with(setting, value);
            refresh();
            changed.run();
        }
    }

    private Settings context() {
        Map<String, String> all = new HashMap<>(study.settings().values());
        all.putAll(given.values());
        return new Settings(all);
    }

    private static void explain(Control control, String words) {
        control.setToolTipText(UnitSymbols.typeset(words).replace("&", "&&"));
        if (control instanceof Composite holder) {
            Arrays.stream(holder.getChildren()).forEach(child -> explain(child, words));
        }
    }

    /** A wrong value of another setting must leave the form usable. */
    private static <T> T leniently(Supplier<T> question, T otherwise) {
        try {
            return question.get();
        } catch (InputException e) {
            return otherwise;
        }
    }
}
