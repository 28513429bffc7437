package org.heliotilt.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.ui.importing.ImportWizard;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.Studies;

/** Opens files of any kind: studies, coefficient sets, and data, which go to the import wizard. */
public final class Opener {
    private Opener() {}

    public static void open(IWorkbenchWindow window, List<Path> files) {
        List<Path> data = new ArrayList<>();
        for (Path file : files) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".study")) {
                Dialogs.attempt(
                        window.getShell(), "Open Study", () -> Studies.get().open(file));
            } else if (FitFile.isOne(file)) {
                WorkbenchParts.edit(window, file, WorkbenchParts.PEREZ_EDITOR_ID);
            } else {
                data.add(file);
            }
        }
        if (!data.isEmpty()) {
            importData(window, data);
        }
    }

    /** Opens the import wizard, with no files or some. */
    static void importData(IWorkbenchWindow window, List<Path> files) {
        ImportWizard.open(window, files);
    }
}
