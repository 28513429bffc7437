package org.heliotilt.ui.parts;

import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * An undoable step from one immutable state to another.
 *
 * @param <T> the state
 */
@NonNullByDefault({})
public final class UndoableChange<T> extends AbstractOperation {
    private final T before;
    private final T after;
    private final Consumer<T> setter;

    public UndoableChange(String label, IUndoContext context, T before, T after, Consumer<T> setter) {
        super(label);
        this.before = before;
        this.after = after;
        this.setter = setter;
        addContext(context);
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
        return redo(monitor, info);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
        setter.accept(after);
        return Status.OK_STATUS;
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
        setter.accept(before);
        return Status.OK_STATUS;
    }
}
