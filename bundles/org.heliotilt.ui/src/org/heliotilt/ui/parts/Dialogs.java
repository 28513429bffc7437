package org.heliotilt.ui.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.core.InputException;

/** The small dialogs. */
public final class Dialogs {
    private Dialogs() {}

    /** Runs something, shows the message if its input is unusable, and says whether it worked. */
    public static boolean attempt(Shell shell, String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell, title, e.getMessage());
            return false;
        }
    }

    /** Asks for files to open; none if the user cancels. */
    public static List<Path> chooseFiles(Shell shell, String title, String pattern) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        dialog.setFilterExtensions(pattern);
        if (dialog.open() == null) {
            return List.of();
        }
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    /** Asks where to save, starting from a proposal whose extension is kept. */
    public static Optional<Path> chooseTarget(Shell shell, String title, Path proposal) {
        String name = String.valueOf(proposal.getFileName());
        String extension = name.substring(name.lastIndexOf('.'));
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions("*" + extension);
        dialog.setFilterPath(String.valueOf(proposal.toAbsolutePath().getParent()));
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        boolean extended = !chosen.endsWith(extension);
        Path file = Path.of(extended ? chosen + extension : chosen);
        return extended && Files.exists(file) && !MessageDialog.openConfirm(shell, title, "Replace " + file + "?")
                ? Optional.empty()
                : Optional.of(file);
    }
}
