package org.heliotilt.ui.parts;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Brings views and editors to the front. */
public final class WorkbenchParts {
    public static final String STUDY_EDITOR_ID = "org.heliotilt.ui.studyEditor";
    public static final String PEREZ_EDITOR_ID = "org.heliotilt.ui.perezEditor";

    private WorkbenchParts() {}

    public static IViewPart show(IWorkbenchWindow window, String viewId) {
        try {
            return window.getActivePage().showView(viewId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void edit(IWorkbenchWindow window, Path file, String editorId) {
        try {
            window.getActivePage().openEditor(new FileInput(file), editorId);
        } catch (PartInitException e) {
            MessageDialog.openError(window.getShell(), "Open " + file.getFileName(), e.getMessage());
        }
    }
}
