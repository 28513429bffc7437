package org.heliotilt.ui.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.core.InputException;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.FigureFormat;
import org.heliotilt.report.write.TableFormat;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.Studies;

/** Asks for a file and writes a table or figures to it in a job. The extension chooses the format, else the filter. */
public final class Export {
    /** Saving returns a warning, if there is one. */
    private record Choice(String label, String extension, Function<Path, Optional<String>> save) {}

    /** Where the exports of the studies in each folder went last. The first goes beside the study. */
    private static final Map<Path, String> FOLDERS = new HashMap<>();

    private Export() {}

    public static void table(Shell shell, Table table) {
        List<TableFormat> formats = new ArrayList<>(List.of(TableFormat.values()));
        formats.sort(Comparator.comparing(format -> format == TableFormat.TABLE));
        ask(
                shell,
                "Export Table",
                table.title(),
                formats.stream()
                        .map(format -> new Choice(format.label(), format.extension(), file -> {
                            format.save(table, file);
                            return Optional.empty();
                        }))
                        .toList());
    }

    public static void figures(Shell shell, List<Figure> figures) {
        ask(
                shell,
                "Export Figure",
                title(figures),
                Stream.of(FigureFormat.values())
                        .map(format -> new Choice(format.name(), format.extension(), file -> {
                            format.save(figures, file);
                            return format.warning(figures);
                        }))
                        .toList());
    }

    /** The titles of some panels, as one. */
    public static String title(List<Figure> figures) {
        return figures.stream().map(Figure::title).collect(Collectors.joining(", "));
    }

    private static void ask(Shell shell, String heading, String title, List<Choice> choices) {
        String words =
                title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(heading);
        dialog.setOverwrite(true);
        Path home = Studies.get()
                .selected()
                .map(study -> study.file().resolveSibling(""))
                .orElse(Path.of(System.getProperty("user.home")));
        dialog.setFilterPath(FOLDERS.getOrDefault(home, home.toString()));
        dialog.setFileName(
                words.isEmpty()
                        ? "export"
                        : words.substring(0, Math.min(60, words.length()))
                                .strip()
                                .replace(' ', '-'));
        dialog.setFilterNames(choices.stream()
                .map(choice -> choice.label() + " (*." + choice.extension() + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(
                choices.stream().map(choice -> "*." + choice.extension()).toArray(String[]::new));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        // GTK adds the first format's extension to the proposal, and leaves it there when the user picks another.
        String typed = dialog.getFilterIndex() > 0
                ? chosen.replaceFirst("\\." + choices.getFirst().extension() + "$", "")
                : chosen;
        FOLDERS.put(home, dialog.getFilterPath());
        Optional<Choice> named = choices.stream()
                .filter(choice -> typed.toLowerCase(Locale.ROOT).endsWith("." + choice.extension()))
                .findFirst();
        Choice choice = named.orElse(choices.get(Math.max(0, dialog.getFilterIndex())));
        Path file = Path.of(named.isPresent() ? typed : typed + "." + choice.extension());
        if (!Dialogs.mayWrite(shell, heading, file, true)
                || named.isEmpty()
                        && Files.exists(file)
                        && !MessageDialog.openConfirm(shell, heading, file + " exists. Replace it?")) {
            return;
        }
        Display display = shell.getDisplay();
        Job.create("Writing " + file.getFileName(), monitor -> {
                    try {
                        Optional<String> warning = choice.save().apply(file);
                        display.asyncExec(() -> warning.ifPresentOrElse(
                                text -> MessageDialog.openWarning(
                                        display.getActiveShell(), heading, "Saved " + file + ". " + text),
                                () -> Dialogs.mention(shell, "Saved " + file)));
                    } catch (InputException e) {
                        display.asyncExec(
                                () -> MessageDialog.openError(display.getActiveShell(), heading, e.getMessage()));
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }
}
