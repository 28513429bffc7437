package org.heliotilt.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Saving;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyList;

/** The commands of the File menu, told apart by their ids. */
public final class FileHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        Optional<OpenStudy> study = Studies.get().selected();
        switch (event.getCommand().getId().substring("org.heliotilt.ui.".length())) {
            case "import" -> Opener.importData(window, List.of());
            case "open" ->
                Opener.open(window, Dialogs.chooseFiles(shell, "Open a Study or a Saved Fit", "*.study;*.perez;*.fit"));
            case "openDemo" -> Dialogs.attempt(shell, "Open Sample", () -> StudyList.openSample(StudyList.SIMULATED));
            case "openSample" -> Dialogs.attempt(shell, "Open Sample", () -> StudyList.openSample(StudyList.MEASURED));
            case "editStudy" ->
                study.ifPresent(open -> WorkbenchParts.edit(window, open.file(), WorkbenchParts.STUDY_EDITOR_ID));
            case "saveStudyAs" -> study.ifPresent(open -> Saving.saveAs(shell, open));
            case "reloadStudy" -> study.ifPresent(open -> Saving.reload(shell, open));
            case "closeStudy" -> study.ifPresent(open -> Saving.close(window, open));
            default ->
                throw new ExecutionException(
                        "Not a file command: " + event.getCommand().getId());
        }
        return null;
    }
}
