package org.heliotilt.ui.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.Lazy;

/** The studies that are open, the one that is selected, and the models that they share. */
public final class Studies {
    private static final Studies INSTANCE = new Studies();

    private final List<OpenStudy> open = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Optional<OpenStudy> selected = Optional.empty();
    private volatile Lazy<Catalog> catalog = new Lazy<>(Catalog::load);
    private int generation;

    private Studies() {}

    public static Studies get() {
        return INSTANCE;
    }

    public List<OpenStudy> all() {
        return List.copyOf(open);
    }

    /** The study that the views follow. */
    public Optional<OpenStudy> selected() {
        return selected;
    }

    /** Opens a study file, unless it is open, and selects it; an InputException if it cannot be read. */
    public OpenStudy open(Path file) {
        Path path = file.toAbsolutePath().normalize();
        OpenStudy study = find(path).orElseGet(() -> new OpenStudy(path));
        if (!open.contains(study)) {
            open.add(study);
        }
        select(study);
        return study;
    }

    public Optional<OpenStudy> find(Path file) {
        return open.stream()
                .filter(study -> study.file().equals(file.toAbsolutePath().normalize()))
                .findFirst();
    }

    public void select(OpenStudy study) {
        if (open.contains(study) && !selected.equals(Optional.of(study))) {
            selected = Optional.of(study);
            StudyList.remember();
            fireChanged();
        }
    }

    /** Closes a study without asking. */
    public void close(OpenStudy study) {
        open.remove(study);
        study.dispose();
        selected = selected.filter(open::contains).or(() -> open.stream().findFirst());
        StudyList.remember();
        fireChanged();
    }

    /** The models of all plug-ins. Safe on any thread. */
    public Catalog catalog() {
        return catalog.get();
    }

    /** Reads the plug-ins again and has every view compute anew. Call it when a plug-in or a coefficient file has changed. */
    public void refresh() {
        catalog = new Lazy<>(Catalog::load);
        generation++;
        fireChanged();
    }

    /** Counts the calls of {@link #refresh}. */
    public int generation() {
        return generation;
    }

    /** Calls a listener after every change of the list, the selection or any study, for as long as a control lives. */
    public void listen(Control owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    void fireChanged() {
        listeners.forEach(Runnable::run);
    }
}
