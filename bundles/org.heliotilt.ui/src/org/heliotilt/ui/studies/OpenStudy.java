package org.heliotilt.ui.studies;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.parts.UndoableChange;

/** A study in the window: its present state, its undo history and its loaded data, shared by all views and its editor. */
public final class OpenStudy {
    private static final int UNDO_STEPS = 500;

    private final Path file;
    private final IUndoContext undoContext = new ObjectUndoContext(this);
    private final ReentrantLock loading = new ReentrantLock();
    private SourceFile onDisk;
    private Study saved;
    private Study study;
    private volatile SoftReference<Optional<Dataset>> loaded = new SoftReference<>(Optional.empty());

    OpenStudy(Path file) {
        this.file = file;
        this.saved = StudyFile.read(file);
        this.onDisk = SourceFile.of(file);
        this.study = saved;
        history().setLimit(undoContext, UNDO_STEPS);
    }

    public Path file() {
        return file;
    }

    public Study study() {
        return study;
    }

    /** The study's name, else its file's. */
    public String name() {
        return study.name().isBlank() ? String.valueOf(file.getFileName()) : study.name();
    }

    /** The study as it is now, and as it was saved. */
    public Stream<Study> versions() {
        return Stream.of(study, saved);
    }

    public boolean isDirty() {
        return !study.equals(saved);
    }

    public IUndoContext undoContext() {
        return undoContext;
    }

    /** Changes the study in one step that can be undone. The label follows "Undo" in the menu. */
    public void change(String label, UnaryOperator<Study> change) {
        Study before = study;
        Study after = change.apply(before);
        if (!after.equals(before)) {
            set(after);
            history().add(new UndoableChange<>(label, undoContext, before, after, this::set));
        }
    }

    /** The file as it was when it was last read or written here. */
    SourceFile onDisk() {
        return onDisk;
    }

    /** Writes the file; an InputException if that fails, or if another program has changed it. */
    public void save() {
        if (Saving.isChanged(onDisk)) {
            throw InputException.in(
                    file,
                    "It has changed on disk, and was not saved over.",
                    "Save the study to decide which version stays.");
        }
        overwrite();
    }

    void overwrite() {
        StudyFile.write(study, file);
        onDisk = SourceFile.of(file);
        saved = study;
        Studies.get().fireChanged();
    }

    /** Goes back to what was saved, as a step that can be undone. */
    public void revert() {
        change("Revert", changed -> saved);
    }

    /** Reads the study and its data from disk again. */
    void reload() {
        saved = StudyFile.read(file);
        onDisk = SourceFile.of(file);
        loaded = new SoftReference<>(Optional.empty());
        revert();
        Studies.get().refresh();
    }

    void dispose() {
        history().dispose(undoContext, true, true, true);
    }

    /** Gives a job the data of the study as it is now. They are loaded once, whoever asks. */
    public Function<Progress, Dataset> data() {
        Study wanted = study;
        return progress -> {
            Lazy.acquire(loading, progress);
            try {
                Catalog catalog = Studies.get().catalog();
                SoftReference<Optional<Dataset>> known = loaded;
                Dataset data = Objects.requireNonNullElse(known.get(), Optional.<Dataset>empty())
                        .map(last -> last.study().equals(wanted) && last.catalog() == catalog
                                ? last
                                : last.under(wanted, catalog, progress))
                        .orElseGet(() -> Dataset.load(wanted, catalog, progress));
                if (loaded == known) {
                    loaded = new SoftReference<>(Optional.of(data));
                }
                return data;
            } finally {
                loading.unlock();
            }
        };
    }

    private void set(Study other) {
        study = other;
        Studies.get().fireChanged();
    }

    private static IOperationHistory history() {
        return OperationHistoryFactory.getOperationHistory();
    }
}
