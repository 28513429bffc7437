package org.heliotilt.ui.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class DataPageTest {
    @TempDir
    Path folder;

    /** Six days of 10-minute records, with a tracker that stands still on the third. */
    private Path station() throws IOException {
        Path csv = folder.resolve("station.csv");
        Study study = SimulatedStation.standard()
                .withFirstDay(LocalDate.of(2021, 6, 1))
                .withDays(6)
                .withStepMinutes(10)
                .write(csv);
        Files.write(
                csv,
                Files.readAllLines(csv).stream()
                        .map(DataPageTest::withStoppedTracker)
                        .toList());
        Path file = folder.resolve("station.study");
        StudyFile.write(study.withSources(List.of(SourceFile.of(csv))), file);
        return file;
    }

    private static String withStoppedTracker(String line) {
        String[] cells = line.split(",");
        if (line.startsWith("2021-06-03")) {
            cells[2] = "0";
            cells[3] = cells[1];
        }
        return String.join(",", cells);
    }

    private static Control page(Path file) {
        return Screen.tab(Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID), "Data");
    }

    private static Dataset data(Path file) {
        return Bench.call(() -> Studies.get().find(file).orElseThrow().data()).apply(Progress.NONE);
    }

    private static double[] values(Path file, String column) {
        return data(file).measurements().column(column).orElseThrow().toArray();
    }

    private static void selectRows(Control tab, int first, int last) {
        Table table = Screen.find(tab, Table.class, found -> true);
        Bench.run(() -> {
            table.setSelection(first, last);
            table.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static Shell mend(Control page) {
        Button button =
                Screen.find(page, Button.class, found -> found.getText().equals("Mend...") && found.isEnabled());
        return Bench.openDialog(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    private static Figure figure(Control root) {
        ChartPane chart = Screen.find(root, ChartPane.class, found -> true);
        return Bench.call(chart::visibleFigures).getFirst();
    }

    @Test
    void aPeriodIsMendedSavedReopenedAndUndoneToTheRawValues() throws IOException {
        Path file = station();
        byte[] source = Files.readAllBytes(folder.resolve("station.csv"));
        Control page = page(file);
        double[] dni = values(file, "dni");
        double[] dhi = values(file, "dhi");
        Control periods = Screen.tab(page, "Suspect periods");
        assertEquals("dni, dhi", Screen.rows(periods).getFirst().get("Sensor"));
        selectRows(periods, 0, 0);
        Axis x = figure(page).x();
        assertTrue(x.min() > Instant.parse("2021-06-02T12:00:00Z").toEpochMilli()
                && x.max() < Instant.parse("2021-06-04T19:00:00Z").toEpochMilli());
        Screen.shot("data-page");

        Shell dialog = mend(page);
        Screen.choose(dialog, "Edit", "Clear sky, Linke turbidity from DNI");
        Screen.type(dialog, "Why", "Tracker stood still");
        assertTrue(
                figure(dialog).layers().stream().anyMatch(layer -> layer.label().equals("Preview")));
        assertArrayEquals(dni, values(file, "dni"), "a preview changes nothing");
        Screen.shot("data-mend");
        Screen.click(dialog, "OK");
        double[] mended = values(file, "dni");
        int noon = 2 * 144 + 72;
        assertEquals(0, dni[noon]);
        assertTrue(mended[noon] > 500);

        selectRows(Screen.tab(page, "Records"), 3, 5);
        dialog = mend(page);
        Screen.choose(dialog, "Edit", "Comment");
        Screen.click(dialog, "OK");
        Bench.command("org.eclipse.ui.file.save");
        Bench.command("org.heliotilt.ui.closeStudy");

        page = page(file);
        assertArrayEquals(mended, values(file, "dni"));
        Control edits = Screen.tab(page, "Edits");
        List<Map<String, String>> rows = Screen.rows(edits);
        assertEquals("Tracker stood still", rows.getFirst().get("Why"));
        assertEquals(System.getProperty("user.name"), rows.getFirst().get("Who"));
        assertEquals("3", rows.getLast().get("Values"));
        selectRows(edits, 0, 0);
        Screen.shot("data-edits");
        Screen.click(edits, "Undo Edit");
        assertEquals(
                List.of("comment"),
                data(file).study().edits().stream().map(Edit::kind).toList());
        assertArrayEquals(dni, values(file, "dni"));
        assertArrayEquals(dhi, values(file, "dhi"));
        Bench.command("org.eclipse.ui.edit.undo");
        assertArrayEquals(mended, values(file, "dni"));
        assertArrayEquals(source, Files.readAllBytes(folder.resolve("station.csv")));
    }

    @Test
    void everyChartIsDrawn() throws IOException {
        Control page = page(station());
        assertTrue(
                figure(page).layers().stream().anyMatch(layer -> layer.label().equals("Clear sky")));
        assertTrue(figure(Screen.tab(page, "Carpet of values"))
                .layers()
                .getFirst()
                .label()
                .startsWith("ghi"));
        Screen.choose(page, "Column", "dhi");
        Layer.Raster flags = (Layer.Raster)
                figure(Screen.tab(page, "Carpet of flags")).layers().getFirst();
        assertEquals("Fit for calibration", flags.classes().get((int) flags.values()[0][0]));
        assertTrue(Arrays.stream(flags.values())
                .anyMatch(row -> row[2] == flags.classes().indexOf("Do not use")));
        assertEquals("Closure", figure(Screen.tab(page, "Ratios by zenith")).title());
    }

    @Test
    void anEditThatCannotBeAppliedIsNamedAndCanBeUndone() throws IOException {
        Path file = station();
        OffsetDateTime noon = OffsetDateTime.parse("2021-06-02T12:00-07:00");
        StudyFile.write(
                StudyFile.read(file)
                        .withEdits(List.of(
                                EditKinds.now(Flag.LINEAR, List.of("gone"), noon, noon.plusHours(1), Map.of(), ""))),
                file);
        Control page = page(file);
        assertTrue(Screen.text(page).contains("Edit 1 (linear"), Screen.text(page));
        selectRows(Screen.tab(page, "Edits"), 0, 0);
        Screen.click(page, "Undo Edit");
        assertEquals("Irradiance", figure(page).y().label());
    }

    @Test
    void theDialogExplainsWhatItCannotTake() throws IOException {
        Shell dialog = mend(page(station()));
        Screen.choose(dialog, "Edit", "Values typed in");
        assertTrue(Screen.text(dialog).contains("It needs 'values'"), Screen.text(dialog));
        Screen.type(dialog, "From", "noon");
        Bench.await("the message", () -> Screen.text(dialog).contains("'noon' is not a time"));
        assertFalse(Bench.call(() -> dialog.getDefaultButton().isEnabled()));
        Screen.click(dialog, "Cancel");
    }

    @Test
    void aLimitChangesTheFlagsAndAWrongOneIsExplained() throws IOException {
        Composite editor = Bench.editor(station(), WorkbenchParts.STUDY_EDITOR_ID);
        Control limits = Screen.tab(editor, "Screening");
        Screen.type(limits, "tracker-k", "many");
        assertTrue(Screen.text(limits).contains("cannot be 'many'"));
        Screen.shot("data-limits");
        Screen.type(limits, "tracker-k", "1.5");
        assertTrue(Screen.rows(Screen.tab(Screen.tab(editor, "Data"), "Suspect periods")).stream()
                .noneMatch(row -> row.containsValue("tracker")));
        Screen.click(Screen.tab(editor, "Screening"), "Restore Defaults");
        assertTrue(Screen.rows(Screen.tab(editor, "Data")).stream().anyMatch(row -> row.containsValue("tracker")));
    }
}
