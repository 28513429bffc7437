package org.heliotilt.ui.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;

/** Makes controls that show a study's values and change them, each change a step that can be undone. */
public final class StudyFields {
    private static final int LONGEST_ITEM = 24;

    private final Control owner;
    private final Supplier<Optional<OpenStudy>> source;
    private final Map<Control, Consumer<Study>> showers = new LinkedHashMap<>();
    private final Map<Text, Runnable> typed = new LinkedHashMap<>();
    private Runnable typingListener = () -> {};
    private boolean showing;

    /** The fields follow the study for as long as the owner lives. */
    public StudyFields(Control owner, Supplier<Optional<OpenStudy>> source) {
        this.owner = owner;
        this.source = source;
        Studies.get().listen(owner, this::show);
    }

    /** One value of a study, as text; empty where it is not given. */
    public record Value(Function<Study, String> get, BiFunction<Study, String, Study> set) {
        public static Value setting(Setting<?> setting) {
            return new Value(
                    study -> SettingValues.text(study, setting),
                    (study, text) -> SettingValues.with(study, setting, text));
        }

        public static Value reading(String option) {
            return new Value(
                    study -> study.reading().text(option, ""), (study, text) -> study.withReading(option, text));
        }
    }

    /** A line of text that is taken on Enter, or when the focus leaves. The hint shows while it is empty. */
    public Text text(Composite parent, String label, String hint, Value value) {
        Text text = new Text(Controls.labelled(parent, label), SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(text);
        bind(text, label, value);
        return text;
    }

    /** Adds the fields of some settings that the study keeps. */
    public void settings(Composite parent, Setting<?>... settings) {
        new SettingsForm(this).add(parent, List.of(settings));
    }

    /** Ties any text control to a value. */
    public void bind(Text text, String label, Value value) {
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                String entered = text.getText().replace("\r\n", "\n").strip();
                Optional<OpenStudy> target = source.get();
                typed.put(
                        text,
                        () -> target.ifPresent(study -> study.change(
                                "Change " + label, old -> value.set().apply(old, entered))));
                typingListener.run();
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        add(text, study -> {
            String shown = value.get().apply(study);
            if (!typed.containsKey(text) && !text.getText().equals(shown)) {
                text.setText(shown);
            }
        });
    }

    /** A drop-down list. The first id is the default, and choosing it clears the value. */
    public Choice choice(Composite parent, String label, Function<Study, Map<String, String>> titles, Value value) {
        Choice choice = new Choice(
                parent,
                label,
                id -> change(
                        label,
                        study -> value.set()
                                .apply(
                                        study,
                                        titles.apply(study)
                                                        .keySet()
                                                        .iterator()
                                                        .next()
                                                        .equals(id)
                                                ? ""
                                                : id)));
        add(parent, study -> {
            Map<String, String> offered = new LinkedHashMap<>(titles.apply(study));
            String id = value.get().apply(study);
            if (!id.isEmpty()) {
                offered.putIfAbsent(id, id.length() > LONGEST_ITEM ? id.split(",").length + " chosen" : id);
            }
            choice.show(offered, id);
        });
        return choice;
    }

    /** Keeps any other control up to date. */
    public void add(Control control, Consumer<Study> shower) {
        showers.merge(control, shower, Consumer::andThen);
        control.addDisposeListener(event -> showers.remove(control));
        show(shower);
    }

    /** Changes the study, if there is one. */
    public void change(String label, UnaryOperator<Study> change) {
        source.get().ifPresent(study -> study.change("Change " + label, change));
    }

    /** Whether something has been typed that the study does not hold yet. */
    public boolean isTyping() {
        return !typed.isEmpty();
    }

    /** Hears when {@link #isTyping} may have changed. */
    public void onTyping(Runnable listener) {
        typingListener = listener;
    }

    /** Puts what has been typed into the study. */
    public void commit() {
        List<Runnable> changes = List.copyOf(typed.values());
        typed.clear();
        changes.forEach(change -> Dialogs.attempt(owner.getShell(), "Not Changed", change));
        typingListener.run();
    }

    private void show() {
        // Bringing one control up to date can dispose another.
        for (Control control : List.copyOf(showers.keySet())) {
            Optional.ofNullable(showers.get(control)).ifPresent(this::show);
        }
    }

    private void show(Consumer<Study> shower) {
        showing = true;
        try {
            shower.accept(source.get().map(OpenStudy::study).orElse(Study.EMPTY));
        } finally {
            showing = false;
        }
    }
}
