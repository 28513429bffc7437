package org.heliotilt.ui.importing;

import java.util.ArrayList;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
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
        setErrorMessage(error ? problem : null);
        setMessage(
                draft.isBusy() ? draft.activity() : problem.isEmpty() ? null : problem,
                problem.isEmpty() ? NONE : INFORMATION);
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

    /** A line of text; the hint shows while it is empty. */
    final void text(Composite form, String label, Function<Look, String> hint, Value value) {
        Text text = new Text(Controls.labelled(form, label), SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                draft().type(study -> value.set().apply(study, text.getText().strip()));
            }
        });
        text.addListener(SWT.DefaultSelection, event -> draft().commit());
        fields.add(() -> {
            String held = value.get().apply(draft().study());
            if (!held.equals(text.getText().strip())) {
                text.setText(held);
            }
        });
        onLook(look -> text.setMessage(hint.apply(look)));
    }

    /** A list for a reading option, whose first entry leaves it to the file and says what came of that. */
    final void choice(
            Composite form,
            String label,
            String option,
            Function<Look, String> guess,
            Function<Look, List<String>> values) {
        Choice choice = new Choice(form, label, id -> draft().change(study -> study.withReading(option, id)));
        Control[] children = form.getChildren();
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(children[children.length - 1]);
        fields.add(() -> {
            String held = draft().study().reading().text(option, "");
            Map<String, String> titles = new LinkedHashMap<>();
            titles.put("", held.isEmpty() ? guess.apply(draft().look()) : "from the file");
            titles.putAll(Choice.titles(values.apply(draft().look())));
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
