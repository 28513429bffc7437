package org.heliotilt.ui;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.heliotilt.core.Progress;
import org.heliotilt.report.document.HtmlReport;
import org.heliotilt.report.document.StudyReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Writes the selected study's report, as it stands in the window. */
public final class ReportHandler extends AbstractHandler {
    private static final String TITLE = "Write Report";

    @Override
    @NonNullByDefault({})
    public Object execute(org.eclipse.core.commands.ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        Studies.get()
                .selected()
                .ifPresentOrElse(
                        study -> Dialogs.chooseTarget(
                                        shell,
                                        TITLE,
                                        HtmlReport.beside(Studies.get().selection().stream()
                                                .map(OpenStudy::file)
                                                .toList()))
                                .ifPresent(file -> write(shell, study, file)),
                        () -> MessageDialog.openInformation(shell, TITLE, "Open a study first."));
        return null;
    }

    private static void write(Shell parent, OpenStudy study, Path file) {
        Shell shell = new Shell(parent, SWT.DIALOG_TRIM);
        shell.setText(TITLE);
        GridLayoutFactory.swtDefaults().margins(14, 14).applyTo(shell);
        Label status = Controls.paragraph(shell);
        GridDataFactory.fillDefaults().hint(460, 70).applyTo(status);
        status.setText("Computing...");
        Composite buttons = new Composite(shell, SWT.NONE);
        buttons.setLayout(RowLayoutFactory.fillDefaults().pack(false).spacing(6).create());
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(buttons);
        Button open = Controls.button(buttons, "Open in Browser", () -> Program.launch(file.toString()));
        open.setEnabled(false);
        Button close = Controls.button(buttons, "Cancel", shell::close);
        Background background = new Background(shell);
        background.onProgress(status::setText);
        Function<Progress, Dataset> data = study.data();
        Function<Progress, StudyReport> report = Studies.get().selection().size() > 1
                ? Studies.get().stations().andThen(StudyReport::of)
                : progress -> StudyReport.of(data.apply(progress), progress);
        Consumer<String> finish = text -> {
            status.setText(text.replace("&", "&&"));
            close.setText("Close");
        };
        background.run(
                TITLE,
                progress -> {
                    HtmlReport.save(report.apply(progress), file);
                    return "The report is in " + file + ".";
                },
                finish.andThen(text -> open.setEnabled(true)),
                finish);
        shell.pack();
        Dialogs.place(shell, 0.4);
        shell.open();
    }
}
