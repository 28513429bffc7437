package org.heliotilt.ui.orientation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;

/** A tab of the Orientation view: a row of choices over a result, or over the reason why there is none. */
abstract class Tab {
    /** Runs in a job, and returns what then shows its result on the UI thread. */
    @FunctionalInterface
    interface Work {
        Runnable run(Maps maps, Progress progress);
    }

    final Composite bar;

    /** Has a fill layout. */
    final Composite body;

    private final StackLayout layers = new StackLayout();
    private final Label message;
    private Optional<Study> shown = Optional.empty();

    Tab(CTabFolder folder, String title) {
        Composite page = Controls.tab(folder, title, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        bar = Controls.bar(page);
        Composite stack = new Composite(page, SWT.NONE);
        stack.setLayout(layers);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        body = new Composite(stack, SWT.NONE);
        body.setLayout(new FillLayout());
        Composite notice = new Composite(stack, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(16, 16).applyTo(notice);
        message = Controls.paragraph(notice);
    }

    /** Reads the tab's controls, on the UI thread. */
    abstract Work prepare();

    /** Hides a result that was made for another state of the study. */
    final void enter(Optional<Study> study) {
        if (!study.equals(shown)) {
            say("Computing...");
        }
    }

    final void showResult(Study study) {
        shown = Optional.of(study);
        raise(body);
    }

    final void say(String text) {
        shown = Optional.empty();
        message.setText(Controls.worded(text));
        raise(message.getParent());
    }

    private void raise(Control control) {
        layers.topControl = control;
        body.getParent().layout(true, true);
    }

    /** The constants of an enum as the items of a list. */
    static Map<String, String> titles(Enum<?>[] constants) {
        return Choice.titles(
                List.of(constants),
                Settings::idOf,
                constant -> Settings.idOf(constant).replace('-', ' '));
    }

    /** The constant that is chosen in such a list. */
    static <E extends Enum<E>> Optional<E> chosen(Choice choice, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> Settings.idOf(constant).equals(choice.selected()))
                .findFirst();
    }
}
