package org.heliotilt.ui.studies;

import java.nio.file.Files;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.FileInput;

/** Saves, reloads and closes studies, asking before anything is lost. */
public final class Saving {
    private Saving() {}

    /** Saves, and says whether it worked. */
    public static boolean save(Shell shell, OpenStudy study) {
        return mayOverwrite(shell, study.onDisk()) && Dialogs.attempt(shell, "Save Study", study::overwrite);
    }

    /** Whether a file may be saved over: it is as it was read, or the user says so. The other version is then kept beside it. */
    public static boolean mayOverwrite(Shell shell, SourceFile asRead) {
        String title = "File Changed on Disk";
        String question = asRead.path().getFileName()
                + " has changed on disk since it was opened. Save over it? The version on disk is then kept beside it, with 'previous' in its name.";
        return !isChanged(asRead)
                || MessageDialog.open(MessageDialog.WARNING, shell, title, question, SWT.NONE, "Cancel", "Save Over It")
                                == 1
                        && Dialogs.attempt(shell, title, () -> Outputs.keepPrevious(asRead.path()));
    }

    static boolean isChanged(SourceFile asRead) {
        return Files.isReadable(asRead.path()) && asRead.hasChanged();
    }

    /** Lets the user save or discard a study's changes. False if the user cancels or the save fails. */
    public static boolean offer(Shell shell, OpenStudy study) {
        if (!study.isDirty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Save Study",
                "Save the changes to '" + study.name() + "'?",
                SWT.NONE,
                "Save",
                "Don't Save",
                "Cancel");
        if (answer == 1) {
            study.revert();
            return true;
        }
        return answer == 0 && save(shell, study);
    }

    /** Writes a study under another name, and goes on with that one. */
    public static void saveAs(Shell shell, OpenStudy study) {
        Dialogs.chooseTarget(shell, "Save Study As", study.file())
                .ifPresent(file -> Dialogs.attempt(shell, "Save Study As", () -> {
                    StudyFile.write(study.study(), file);
                    Studies.get().open(file).reload();
                    study.revert();
                }));
    }

    public static void reload(Shell shell, OpenStudy study) {
        if (offer(shell, study)) {
            Dialogs.attempt(shell, "Reload Study", study::reload);
        }
    }

    public static void close(IWorkbenchWindow window, OpenStudy study) {
        if (offer(window.getShell(), study)) {
            IWorkbenchPage page = window.getActivePage();
            page.closeEditors(page.findEditors(new FileInput(study.file()), null, IWorkbenchPage.MATCH_INPUT), false);
            Studies.get().close(study);
        }
    }

    /** Makes Save, Undo and Redo act on the selected study while a view is active. */
    public static void bindActions(IViewSite site, Control control, Runnable beforeSave) {
        IUndoContext none = new ObjectUndoContext(site);
        UndoActionHandler undo = new UndoActionHandler(site, none);
        RedoActionHandler redo = new RedoActionHandler(site, none);
        site.getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        site.getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        site.getService(IHandlerService.class)
                .activateHandler(IWorkbenchCommandConstants.FILE_SAVE, new AbstractHandler() {
                    @Override
                    @NonNullByDefault({})
                    public Object execute(ExecutionEvent event) {
                        beforeSave.run();
                        Studies.get()
                                .selected()
                                .filter(OpenStudy::isDirty)
                                .ifPresent(study -> save(site.getShell(), study));
                        return null;
                    }
                });
        Runnable follow = () -> {
            IUndoContext context =
                    Studies.get().selected().map(OpenStudy::undoContext).orElse(none);
            undo.setContext(context);
            redo.setContext(context);
        };
        follow.run();
        Studies.get().listen(control, follow);
    }
}
