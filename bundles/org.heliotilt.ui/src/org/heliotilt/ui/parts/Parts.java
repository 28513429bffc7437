package org.heliotilt.ui.parts;

/** Brings views and editors to the front. */
public final class Front {
    public static final String STUDY_EDITOR_ID = "org.heliotilt.ui.studyEditor";
    public static final String PEREZ_EDITOR_ID = "org.heliotilt.ui.perezEditor";

    private Front() {}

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
