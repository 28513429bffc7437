package org.heliotilt.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.StudyFields;

/** The lists of a study's data files and Perez sets. */
final class FileLists {
    private FileLists() {}

    static void sources(Composite section, StudyFields fields) {
        org.eclipse.swt.widgets.List list = list(
                section,
                fields,
                study -> study.sources().stream().map(SourceFile::path).toList());
        Background background = new Background(list);
        Composite buttons = buttons(section);
        Controls.button(buttons, "Add...", () -> {
            List<Path> files = Dialogs.chooseFiles(list.getShell(), "Add Data Files", "*");
            background.run(
                    "Taking checksums",
                    progress -> files.stream().map(SourceFile::of).toList(),
                    added -> fields.change(
                            "Data Files",
                            study -> study.withSources(Stream.concat(
                                            study.sources().stream()
                                                    .filter(old -> added.stream()
                                                            .noneMatch(file ->
                                                                    file.path().equals(old.path()))),
                                            added.stream())
                                    .toList())),
                    problem -> MessageDialog.openError(list.getShell(), "Add Data Files", problem));
        });
        Controls.button(
                buttons,
                "Remove",
                () -> fields.change(
                        "Data Files",
                        study -> study.withSources(without(study.sources(), list.getSelectionIndices()))));
    }

    static void coefficients(Composite section, StudyFields fields) {
        org.eclipse.swt.widgets.List list = list(section, fields, Study::coefficientFiles);
        Composite buttons = buttons(section);
        Controls.button(buttons, "Add...", () -> {
            List<Path> files = Dialogs.chooseFiles(list.getShell(), "Add Saved Fits", "*.perez;*.fit");
            fields.change(
                    "Perez Sets",
                    study -> study.withCoefficientFiles(Stream.concat(study.coefficientFiles().stream(), files.stream())
                            .distinct()
                            .toList()));
        });
        Controls.button(
                buttons,
                "Remove",
                () -> fields.change(
                        "Perez Sets",
                        study -> study.withCoefficientFiles(
                                without(study.coefficientFiles(), list.getSelectionIndices()))));
    }

    /** The items that are not at some places. */
    static <T> List<T> without(List<T> items, int[] places) {
        return IntStream.range(0, items.size())
                .filter(i -> Arrays.stream(places).noneMatch(place -> place == i))
                .mapToObj(items::get)
                .toList();
    }

    private static org.eclipse.swt.widgets.List list(
            Composite section, StudyFields fields, Function<Study, List<Path>> files) {
        org.eclipse.swt.widgets.List list =
                new org.eclipse.swt.widgets.List(section, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 50).applyTo(list);
        fields.add(list, study -> {
            list.setItems(files.apply(study).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toArray(String[]::new));
            list.setToolTipText(files.apply(study).stream().map(Path::toString).collect(Collectors.joining("\n")));
        });
        return list;
    }

    private static Composite buttons(Composite section) {
        Composite buttons = new Composite(section, SWT.NONE);
        buttons.setLayout(RowLayoutFactory.fillDefaults()
                .type(SWT.VERTICAL)
                .fill(true)
                .spacing(2)
                .create());
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(buttons);
        return buttons;
    }
}
