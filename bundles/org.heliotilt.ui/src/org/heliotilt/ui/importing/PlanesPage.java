package org.heliotilt.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.PlaneDialog;
import org.heliotilt.ui.studies.StudyFields.Value;
import org.heliotilt.ui.table.TablePane;

/** The planes, and where the study is saved. */
final class PlanesPage extends DraftPage {
    private static final String MODELLED = "none: only modelled";

    private Supplier<String> target = () -> "";

    PlanesPage(Supplier<Draft> draft) {
        super(
                "Planes and study",
                "Add the tilted planes that were measured, if any. Azimuth is a compass bearing: north 0, east 90, south 180. Edit... sets trackers and sensors.",
                draft);
    }

    @Override
    void create(Composite form, Composite side) {
        text(
                form,
                "Name",
                look -> look.file().map(StationFile::name).orElse(""),
                new Value(Study::name, Study::withName));
        text(form, "Albedo", look -> "0.2, a column or a surface", Value.setting(Study.ALBEDO));
        text(form, BandCorrection.BAND.label(), look -> "none, or WIDTH/RADIUS", Value.setting(BandCorrection.BAND));
        choice(
                form,
                BandCorrection.BAND_METHOD.label(),
                BandCorrection.BAND_METHOD.key(),
                look -> BandCorrection.BAND_METHOD.otherwise(),
                look -> List.copyOf(
                        BandCorrection.BAND_METHOD.choices(Settings.EMPTY).keySet()));
        saving(form);
        Composite bar = Controls.bar(side);
        Choice column = new Choice(bar, "Column", id -> {});
        Text tilt = angle(bar, "Tilt", "30");
        Text azimuth = angle(bar, "Azimuth", "180");
        TablePane planes = new TablePane(side);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(planes);
        Controls.button(bar, "Add", () -> add(column.selected(), tilt.getText() + ":" + azimuth.getText()));
        Controls.button(bar, "Edit...", () -> edit(planes.selection(), column.selected()));
        Controls.button(bar, "Remove", () -> {
            List<StudyPlane> listed = draft().look().study().planes();
            List<StudyPlane> chosen =
                    Arrays.stream(planes.selection()).mapToObj(listed::get).toList();
            draft().change(study -> study.withPlanes(study.planes().stream()
                    .filter(plane -> !chosen.contains(plane))
                    .toList()));
        });
        Text findings = prose(side, 6);
        onLook(look -> {
            Map<String, String> free = new LinkedHashMap<>(Choice.titles(freeColumns(look)));
            free.put("", MODELLED);
            column.show(free, free.keySet().iterator().next());
            planes.show(RecordsReport.planes(look.study().planes()));
            findings.setText(
                    !look.isSound()
                            ? look.problem()
                            : look.findings().isEmpty()
                                    ? FindingsReport.NOTHING
                                    : look.findings().stream()
                                            .map(FindingsReport::line)
                                            .collect(Collectors.joining("\n")));
        });
    }

    /** The columns that may be planes and are none yet, those first whose names say so. */
    private static List<String> freeColumns(Look look) {
        return look.file().stream()
                .flatMap(file -> file.measurements().columns().stream())
                .filter(column -> column.quantity().repeats())
                .sorted(Comparator.comparing(Column::quantity))
                .map(Column::header)
                .filter(name -> look.study().planes().stream()
                        .noneMatch(plane -> plane.column().equals(name)))
                .toList();
    }

    private static Text angle(Composite bar, String label, String value) {
        Text text = new Text(Controls.labelled(bar, label), SWT.BORDER);
        text.setText(value);
        GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private void add(String column, String angles) {
        try {
            StudyPlane plane = new StudyPlane(column, StudyPlane.parse(angles).plane());
            draft().change(study -> study.withPlanes(Stream.concat(study.planes().stream(), Stream.of(plane))
                    .distinct()
                    .toList()));
        } catch (NumberFormatException e) {
            setErrorMessage("Write the tilt and the azimuth as numbers, in degrees.");
        } catch (IllegalArgumentException e) {
            setErrorMessage(e.getMessage());
        }
    }

    /** Opens the selected plane, else the last, else a new one of a column. */
    private void edit(int[] selection, String column) {
        List<StudyPlane> listed = draft().study().planes();
        StudyPlane old = listed.isEmpty()
                ? new StudyPlane(column, new Plane(30, 180))
                : selection.length == 0
                        ? listed.getLast()
                        : draft().look().study().planes().get(selection[0]);
        PlaneDialog.edit(getShell(), old, draft().look().columns())
                .ifPresent(plane -> draft().change(study -> study.withPlanes(
                        listed.isEmpty()
                                ? List.of(plane)
                                : listed.stream()
                                        .map(each -> each.equals(old) ? plane : each)
                                        .toList())));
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
        return look.problem();
    }
}
