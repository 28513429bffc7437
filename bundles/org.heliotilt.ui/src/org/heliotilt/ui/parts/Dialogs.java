package org.heliotilt.ui.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.core.InputException;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;

/** The small dialogs. */
public final class Dialogs {
    private static final int MENTION_MILLIS = 4000;

    private static Supplier<List<Study>> openStudies = List::of;

    private Dialogs() {}

    /** Says where to find the studies whose files no output may replace. */
    public static void protect(Supplier<List<Study>> studies) {
        openStudies = studies;
    }

    /** Whether a file may be written, by the same guard as on the command line. If not, the user is told why. */
    public static boolean mayWrite(Shell shell, String title, Path file, boolean isResult) {
        return attempt(shell, title, () -> {
            List<Path> inputs = openStudies.get().stream()
                    .flatMap(study ->
                            Outputs.inputsOf(isResult ? study : study.withCoefficientFiles(List.of())).stream())
                    .toList();
            if (isResult) {
                Outputs.checkResults(List.of(file), inputs);
            } else {
                Outputs.check(List.of(file), inputs);
            }
        });
    }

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
        boolean isResult = !List.of(StudyFile.EXTENSION, PerezFile.EXTENSION, ModelFile.EXTENSION)
                .contains(extension);
        return !mayWrite(shell, title, file, isResult)
                        || extended
                                && Files.exists(file)
                                && !MessageDialog.openConfirm(shell, title, "Replace " + file + "?")
                ? Optional.empty()
                : Optional.of(file);
    }

    /** Says something at the foot of a window for a few seconds, without asking for a click. */
    public static void mention(Shell parent, String text) {
        if (parent.isDisposed()) {
            return;
        }
        Shell note = new Shell(parent, SWT.TOOL | SWT.NO_FOCUS | SWT.ON_TOP);
        GridLayoutFactory.swtDefaults().margins(14, 8).applyTo(note);
        new Label(note, SWT.NONE).setText(text.replace("&", "&&"));
        note.pack();
        place(note, 0.95);
        note.setVisible(true);
        note.getDisplay().timerExec(MENTION_MILLIS, note::dispose);
    }

    /** Centres a shell across its parent, at a share of the way down. */
    public static void place(Shell shell, double down) {
        Rectangle around = shell.getParent().getBounds();
        shell.setLocation(
                around.x + (around.width - shell.getSize().x) / 2,
                around.y + (int) (down * (around.height - shell.getSize().y)));
    }
}
