package org.heliotilt.ui.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.report.text.Wording;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.StudyFields.Value;

/** A page with a form on the left that changes the draft, and what comes of it on the right. */
abstract class DraftPage extends WizardPage {
    private static final int FORM_WIDTH = 330;

    private final Supplier<Draft> source;
    private final List<Runnable> fields = new ArrayList<>();
    private final List<Consumer<Look>> panes = new ArrayList<>();
    private Optional<Look> shown = Optional.empty();
    private boolean showing;

    DraftPage(String title, String description, Supplier<Draft> source) {
        super(title, title, null);
        setDescription(description);
        this.source = source;
    }

    /** Fills the form, which has a column for labels and one for controls, and the side, which has one column. */
    abstract void create(Composite form, Composite side);

    /** What this page has to say against finishing, empty if nothing. */
    abstract String problem(Look look);

    /** What looks wrong, but does not bar the way; empty if nothing. */
    String warning(Look look) {
        return "";
    }

    final Draft draft() {
        return source.get();
    }

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 0).applyTo(page);
        Composite form = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(form);
        GridDataFactory.fillDefaults().hint(FORM_WIDTH, SWT.DEFAULT).applyTo(form);
        Composite side = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 400).applyTo(side);
        create(form, side);
        setControl(page);
        draft().listen(this::update);
        update();
    }

    /** Typing starts in the first field. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().getDisplay().asyncExec(() -> {
                if (!getControl().isDisposed()) {
                    getControl().setFocus();
                }
            });
        }
    }

    /** What is wrong may be mended on another page, so it never bars the way there. */
    @Override
    public final boolean canFlipToNextPage() {
        return !draft().study().sources().isEmpty() && getNextPage() != null;
    }

    /** Shows the draft as it is now. */
    final void update() {
        Draft draft = draft();
        Look look = draft.look();
        showing = true;
        fields.forEach(Runnable::run);
        showing = false;
        if (shown.filter(last -> last == look).isEmpty()) {
            shown = Optional.of(look);
            panes.forEach(pane -> pane.accept(look));
        }
        String problem = draft.isBusy() ? "" : problem(look);
        for (SourceFile file : draft.study().sources()) {
            problem = problem.replace(
                    file.path().toString(), String.valueOf(file.path().getFileName()));
        }
        // What is merely still to be given is no error.
        boolean error = !problem.isEmpty()
                && look.file().isEmpty()
                && !draft.study().sources().isEmpty();
        setErrorMessage(error ? UnitSymbols.typeset(problem) : null);
        String message = draft.isBusy() ? draft.activity() : problem.isEmpty() ? warning(look) : problem;
        setMessage(
                message.isEmpty() ? null : Wording.of(message),
                draft.isBusy() ? NONE : problem.isEmpty() ? WARNING : INFORMATION);
        setPageComplete(!draft.isBusy() && problem.isEmpty());
        // Finish depends on every page, but a page refreshes the buttons only while it is in front.
        if (getContainer().getCurrentPage() != null) {
            getContainer().updateButtons();
        }
    }

    /** Has something shown anew for each result. */
    final void onLook(Consumer<Look> pane) {
        panes.add(pane);
    }

    /** The fields of some settings, as they are declared. */
    final void settings(Composite form, Setting<?>... settings) {
        for (Setting<?> setting : settings) {
            List<String> words = List.copyOf(setting.choices(Settings.EMPTY).keySet());
            if (words.isEmpty()) {
                text(form, setting, look -> setting.otherwise());
            } else {
                choice(
                        form,
                        setting,
                        look -> setting.choices(Settings.EMPTY).getOrDefault(setting.otherwise(), setting.otherwise()),
                        look -> words);
            }
        }
    }

    /** A line of text; the hint shows while it is empty. */
    final void text(Composite form, Setting<?> setting, Function<Look, String> hint) {
        text(form, SettingsForm.label(setting), hint, valueOf(setting)).setToolTipText(setting.description());
    }

    /** The same for any value of the study. */
    final Text text(Composite form, String label, Function<Look, String> hint, Value value) {
        Text text = new Text(Controls.labelled(form, label), SWT.BORDER);
        bind(text, text::getText, text::setText, value);
        onLook(look -> text.setMessage(hint.apply(look)));
        return text;
    }

    /** A line of text with a list of what might be typed. */
    final void suggesting(Composite form, Setting<?> setting, Function<Look, List<String>> values) {
        Combo combo = new Combo(Controls.labelled(form, SettingsForm.label(setting)), SWT.DROP_DOWN);
        combo.setToolTipText(setting.description());
        fields.add(() -> {
            String[] items = values.apply(draft().look()).toArray(String[]::new);
            if (!Arrays.equals(items, combo.getItems())) {
                combo.setItems(items);
            }
        });
        bind(combo, combo::getText, combo::setText, valueOf(setting));
    }

    private static Value valueOf(Setting<?> setting) {
        return new Value(
                study -> setting.textIn(study.holding(setting)), (study, text) -> study.withSetting(setting, text));
    }

    private void bind(Control field, Supplier<String> read, Consumer<String> write, Value value) {
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.Modify, event -> {
            if (!showing) {
                draft().type(study -> value.set().apply(study, read.get().strip()));
            }
        });
        field.addListener(SWT.DefaultSelection, event -> draft().commit());
        fields.add(() -> {
            String held = value.get().apply(draft().study());
            if (!held.equals(read.get().strip())) {
                write.accept(held);
            }
        });
    }

    /** A list whose first entry leaves the setting open, and says what came of that. */
    final void choice(
            Composite form, Setting<?> setting, Function<Look, String> guess, Function<Look, List<String>> values) {
        Choice choice = new Choice(
                form, SettingsForm.label(setting), id -> draft().change(study -> study.withSetting(setting, id)));
        Control list = form.getChildren()[form.getChildren().length - 1];
        list.setToolTipText(SettingsForm.help(setting));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(list);
        fields.add(() -> {
            String held = setting.textIn(draft().study().holding(setting));
            Map<String, String> titles = new LinkedHashMap<>();
            titles.put("", held.isEmpty() ? guess.apply(draft().look()) : setting.otherwise());
            values.apply(draft().look()).stream()
                    .filter(id -> !id.equals(setting.otherwise()))
                    .forEach(
                            id -> titles.put(id, setting.choices(Settings.EMPTY).getOrDefault(id, id)));
            titles.putIfAbsent(held, held);
            choice.show(titles, held);
        });
    }

    /** Text that can be scrolled and copied, so many lines high. */
    static Text prose(Composite side, int lines) {
        Text text = new Text(side, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, lines * text.getLineHeight())
                .applyTo(text);

        return text;
    }
}
