package org.heliotilt.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.studies.Studies;

/** The study that the wizard is making. Each change has it read again in a job. */
final class Draft {
    /** Lets a word be typed before the files are read again. */
    private static final int TYPING_PAUSE_MILLIS = 400;

    private final Control owner;
    private final Background background;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Runnable reading = this::read;
    private Study study = Study.EMPTY;
    private Look look = Look.NOTHING;
    private String activity = "";

    Draft(Control owner) {
        this.owner = owner;
        this.background = new Background(owner);
        background.onProgress(line -> {
            activity = line + "...";
            listeners.forEach(Runnable::run);
        });
    }

    Study study() {
        return study;
    }

    /** The last result, which is that of the present study unless {@link #isBusy}. */
    Look look() {
        return look;
    }

    boolean isBusy() {
        return !look.study().equals(study);
    }

    String activity() {
        return activity;
    }

    void listen(Runnable listener) {
        listeners.add(listener);
    }

    void change(UnaryOperator<Study> change) {
        type(change);
        commit();
    }

    /** A change that more may follow at once. */
    void type(UnaryOperator<Study> change) {
        study = change.apply(study);
        activity = "Reading...";
        background.forget();
        owner.getDisplay().timerExec(TYPING_PAUSE_MILLIS, reading);
        listeners.forEach(Runnable::run);
    }

    /** Reads what has been typed without waiting for more. */
    void commit() {
        owner.getDisplay().timerExec(-1, reading);
        read();
    }

    private void read() {
        if (owner.isDisposed() || !isBusy()) {
            return;
        }
        Study wanted = study;
        Look last = look;
        background.run(
                "Reading the files",
                progress -> last.at(wanted, Studies.get().catalog(), progress),
                this::show,
                failure -> show(Look.failed(wanted, last.preview(), failure)));
    }

    private void show(Look next) {
        look = next;
        listeners.forEach(Runnable::run);
    }
}
