package org.heliotilt.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.ColumnRoles;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.table.TablePane;

/** The files, their first lines, and the records that come of them. */
final class ColumnsPage extends DraftPage {
    private static final int SHOWN_LINES = 60;
    private static final int SHOWN_CHARACTERS = 400;

    ColumnsPage(Supplier<Draft> draft) {
        super("Files and columns", "Compare the records with the file, and confirm the columns and the unit.", draft);
    }

    @Override
    void create(Composite form, Composite side) {
        Button choose = Controls.button(form, "Choose Files...", this::chooseFiles);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(choose);
        for (Quantity quantity : List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI)) {
            choice(
                    form,
                    ReadingSettings.column(quantity),
                    look -> look.file()
                            .flatMap(file -> file.measurements().column(quantity))
                            .map(column -> column.header() + " (found)")
                            .orElse(look.file().isPresent() ? "not found" : "by its name"),
                    look -> Stream.concat(look.columns().stream(), Stream.of(ColumnRoles.NONE))
                            .toList());
        }
        choice(
                form,
                ReadingSettings.UNIT,
                look -> "the header's, else " + UnitSymbols.typeset("W/m2"),
                look -> Units.OF_IRRADIANCE);
        settings(
                form,
                ReadingSettings.DATE_ORDER,
                ReadingSettings.DECIMAL,
                ReadingSettings.TIME,
                ReadingSettings.MISSING,
                ReadingSettings.STEP,
                ReadingSettings.SHEET);
        preview(side);
    }

    private void preview(Composite side) {
        Label name = Controls.paragraph(side);
        Text lines = new Text(side, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
        lines.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 5 * lines.getLineHeight())
                .applyTo(lines);
        TablePane records = new TablePane(side);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(records);
        Text notes = prose(side, 3);
        onLook(look -> {
            name.setText(names(look).replace("&", "&&"));
            lines.setText(look.preview().stream()
                    .flatMap(start -> start.lines().stream().limit(SHOWN_LINES))
                    .map(line -> line.substring(0, Math.min(line.length(), SHOWN_CHARACTERS))
                            .replace('\0', ' '))
                    .collect(Collectors.joining("\n")));
            records.setVisible(look.file().isPresent());
            look.file().ifPresent(file -> records.show(RecordsReport.table(file.measurements())));
            notes.setText(look.file()
                    .map(file -> (look.zoneNeeded()
                                    ? "Times are shown as UTC until you give their zone on the next page. "
                                    : "")
                            + RecordsReport.summary(file.measurements()) + " "
                            + UnitSymbols.typeset(String.join(" ", file.notes())))
                    .orElse(look.problem()));
            side.layout();
        });
    }

    private static String names(Look look) {
        List<SourceFile> files = look.study().sources();
        if (files.isEmpty()) {
            return "No file is chosen.";
        }
        return files.getFirst().path().getFileName()
                + look.preview()
                        .map(start -> " (format: " + start.format() + ")")
                        .orElse("")
                + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    private void chooseFiles() {
        List<Path> files = Dialogs.chooseFiles(getShell(), "Choose a Station's Files", "*");
        if (!files.isEmpty()) {
            draft().change(old -> ImportWizard.studyOf(files));
        }
    }

    @Override
    String problem(Look look) {
        if (look.study().sources().isEmpty()) {
            return "Choose one file or several: CSV, xlsx, BSRN, TMY, EPW, a logger's table and others, plain or gzipped.";
        }
        return look.file().isPresent() ? "" : look.problem();
    }
}
