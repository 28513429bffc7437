package org.heliotilt.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.StudyFields.Value;

/** The planes, and where the study is saved. */
final class PlanesPage extends DraftPage {
    private Optional<PlaneRows> rows = Optional.empty();
    private List<SourceFile> albedoProposedFor = List.of();

    private Supplier<String> target = () -> "";

    PlanesPage(Supplier<Draft> draft) {
        super(
                "Planes and study",
                "Tick the columns that were measured on a plane, and check their angles: north is 0, east 90, south 180.",
                draft);
    }

    @Override
    void create(Composite form, Composite side) {
        text(
                form,
                "Name",
                look -> look.file().map(StationFile::name).orElse(""),
                new Value(Study::name, Study::withName));
        suggesting(form, Study.ALBEDO, PlanesPage::albedos);
        settings(form, BandCorrection.BAND, BandCorrection.BAND_METHOD);
        saving(form);
        PlaneRows planes = new PlaneRows(side, draft());
        rows = Optional.of(planes);
        Controls.button(side, "Add a Plane...", planes::add);
        Text findings = prose(side, 4);
        onLook(look -> {
            planes.show(look);
            List<String> lines = concerns(look).map(FindingsReport::sentences).toList();
            findings.setText(
                    !look.isSound()
                            ? look.problem()
                            : lines.isEmpty() ? FindingsReport.NOTHING : String.join("\n", lines));
            side.getDisplay().asyncExec(this::propose);
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        propose();
    }

    /** Only while the page is in sight, so that the user sees it, and after the clock has been put right. */
    private void propose() {
        Look look = draft().look();
        if (getControl().isDisposed() || !isCurrentPage() || draft().isBusy() || !look.isSound()) {
            return;
        }
        if (!look.study().sources().equals(albedoProposedFor)) {
            albedoProposedFor = look.study().sources();
            look.findings().stream()
                    .filter(finding -> finding.kind() == Finding.Kind.UNUSED_ALBEDO)
                    .flatMap(finding -> finding.fix().stream())
                    .forEach(draft()::change);
        }
        rows.orElseThrow().propose(look.proposals());
    }

    private static List<String> albedos(Look look) {
        Stream<String> columns = look.file().stream()
                .flatMap(file -> file.measurements().columns().stream())
                .filter(column -> column.quantity() == Quantity.ALBEDO || column.quantity() == Quantity.REFLECTED)
                .map(Column::name);
        return Stream.of(columns, Stream.of(Study.ALBEDO.otherwise()), Albedo.SURFACES.keySet().stream())
                .flatMap(names -> names)
                .toList();
    }

    /** A derived component harms nothing, and can wait for the Findings view. */
    private static Stream<Finding> concerns(Look look) {
        return look.findings().stream().filter(finding -> finding.kind() != Finding.Kind.DERIVED_COMPONENT);
    }

    @Override
    String warning(Look look) {
        return concerns(look).map(Finding::evidence).findFirst().orElse("");
    }

    /** A sentence for the study's notes, or none. */
    String notes() {
        List<String> fitted = rows.orElseThrow().fitted();
        return fitted.isEmpty()
                ? ""
                : "The angles of " + Phrases.list(fitted)
                        + " were fitted to the readings on import, with the Perez model. Put in the true ones.";
    }

    private void saving(Composite form) {
        Text path = new Text(Controls.labelled(form, "Save as"), SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(path);
        target = () -> path.getText().strip();
        Button browse = Controls.button(
                form,
                "Browse...",
                () -> Dialogs.chooseTarget(getShell(), "Save the Study", proposal(draft().study()))
                        .ifPresent(file -> path.setText(file.toString())));
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(browse);
        onLook(look -> {
            if (!look.study().sources().isEmpty() && !look.study().sources().equals(path.getData())) {
                path.setData(look.study().sources());
                path.setText(proposal(look.study()).toString());
                path.setSelection(path.getCharCount());
            }
        });
    }

    /** Beside the first file, under a name that is free. */
    private static Path proposal(Study study) {
        Path first = study.sources().getFirst().path();
        String stem = String.valueOf(first.getFileName())
                .replaceFirst("(?i)\\.gz$", "")
                .replaceFirst("\\.\\w{1,4}$", "");
        Path file = first.resolveSibling(stem + StudyFile.EXTENSION);
        for (int copy = 2; Files.exists(file); copy++) {
            file = first.resolveSibling(stem + "-" + copy + StudyFile.EXTENSION);
        }
        return file;
    }

    /** Where the study is to be saved; a relative name lies beside the first file. */
    Path target() {
        String name = target.get();
        try {
            return name.isEmpty()
                    ? proposal(draft().study())
                    : draft().study()
                            .sources()
                            .getFirst()
                            .path()
                            .resolveSibling(name.endsWith(StudyFile.EXTENSION) ? name : name + StudyFile.EXTENSION);
        } catch (java.nio.file.InvalidPathException e) {
            throw new InputException("'" + name + "' is not a file's name. Choose another.", e);
        }
    }

    @Override
    String problem(Look look) {
        return rows.map(PlaneRows::problem)
                .filter(problem -> !problem.isEmpty())
                .orElse(look.problem());
    }
}
