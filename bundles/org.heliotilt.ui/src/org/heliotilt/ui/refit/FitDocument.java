package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.ui.parts.UndoableChange;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** A saved fit in an editor: its present state and its undo history. For the UI thread. */
class FitDocument {
    private static final int UNDO_STEPS = 500;

    private final IUndoContext undoContext = new ObjectUndoContext(this);
    private final List<Runnable> listeners = new ArrayList<>();
    private Path path;
    private SourceFile onDisk;
    private FitFile<?> saved;
    private FitFile<?> file;

    FitDocument(Path path) {
        this.path = path;
        saved = FitFile.read(path);
        onDisk = SourceFile.of(path);
        file = saved;
        history().setLimit(undoContext, UNDO_STEPS);
    }

    Path path() {
        return path;
    }

    /** Its file as it was last read or written. */
    SourceFile onDisk() {
        return onDisk;
    }

    String name() {
        return PerezFile.idOf(path);
    }

    FitFile<?> file() {
        return file;
    }

    IUndoContext undoContext() {
        return undoContext;
    }

    boolean isDirty() {
        return !file.equals(saved);
    }

    void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Changes the file in one step that can be undone. */
    void changeFile(String label, UnaryOperator<FitFile<?>> change) {
        FitFile<?> before = file;
        FitFile<?> after = change.apply(before);
        if (!after.equals(before)) {
            set(after);
            history().add(new UndoableChange<FitFile<?>>(label, undoContext, before, after, this::set));
        }
    }

    void changeSetting(String label, Setting<?> name, String value) {
        changeFile(label, old -> old.withSettings(old.settings().with(name, value)));
    }

    /** The studies that the file names; failing those, the open studies that name the file. */
    List<Path> studies() {
        return file.studies().isEmpty()
                ? Studies.get().all().stream()
                        .filter(open -> open.study().coefficientFiles().contains(path))
                        .map(OpenStudy::file)
                        .toList()
                : file.studies();
    }

    /** An InputException if it fails. */
    void saveAs(Path target) {
        file.write(target);
        path = target.toAbsolutePath().normalize();
        onDisk = SourceFile.of(path);
        saved = file;
        set(file);
    }

    void dispose() {
        history().dispose(undoContext, true, true, true);
    }

    private void set(FitFile<?> other) {
        file = other;
        listeners.forEach(Runnable::run);
    }

    private static IOperationHistory history() {
        return OperationHistoryFactory.getOperationHistory();
    }
}
