package org.heliotilt.ui.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.core.InputException;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The coefficient editor in the real workbench. */
@ExtendWith(Bench.class)
class PerezEditorTest {
    private static final String UNDO = "org.eclipse.ui.edit.undo";
    private static final String REDO = "org.eclipse.ui.edit.redo";
    private static final String SAVE = "org.eclipse.ui.file.save";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("mine.perez");
    }

    private OpenStudy newSet() {
        OpenStudy study = Bench.open(
                SimulatedStation.standard().write(folder.resolve("simulated.csv")), folder.resolve("simulated.study"));
        Bench.run(() -> NewCoefficientsHandler.create(Bench.window(), study, file()));
        return study;
    }

    private Composite open() {
        return Bench.editor(file(), WorkbenchParts.PEREZ_EDITOR_ID);
    }

    private static PerezEditor editor() {
        return (PerezEditor) Bench.page().getActiveEditor();
    }

    private static void type(int bin, int column, String value) {
        Bench.run(() -> {
            TableViewer viewer = ((PerezSheet) editor().page().sheet()).table().viewer();
            viewer.editElement(bin - 1, column);
            Text text = (Text) Arrays.stream(viewer.getTable().getChildren())
                    .filter(Text.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            text.setText(value);
            text.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    private static String cell(Composite root, int bin, String name) {
        return Screen.rows(root).get(bin - 1).get(name);
    }

    private static double rmse(Composite root) {
        return Double.parseDouble(Screen.rows(Screen.tab(root, "Errors")).getFirst().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("RMSE set"))
                .findFirst()
                .orElseThrow()
                .getValue());
    }

    @Test
    void editsRefitsUndoesSavesAndReopens() {
        newSet();
        Composite root = open();
        double published = rmse(root);
        type(6, 4, "0.9");
        double spoilt = rmse(root);
        assertTrue(spoilt > 1.5 * published, spoilt + " against " + published);
        assertTrue(Bench.call(() -> editor().isDirty()));

        Screen.click(root, "Refit");
        assertTrue(Screen.text(root).contains("The refit is better than All sites 1990"), Screen.text(root));
        Screen.shot("perez-verdict");
        double refitted = rmse(root);
        assertTrue(refitted < 0.7 * published);
        for (String tab : List.of("Errors", "Factors", "Residuals", "Evidence")) {
            Screen.tab(root, tab);
            Screen.shot("perez-" + tab.toLowerCase(Locale.ROOT));
        }

        Bench.command(UNDO);
        assertEquals("0.900", cell(root, 6, "f21"));
        assertEquals(spoilt, rmse(root));
        Bench.command(UNDO);
        assertEquals(published, rmse(root));
        assertFalse(Bench.call(() -> editor().isDirty()));
        Bench.command(REDO);
        Bench.command(REDO);
        List<Map<String, String>> table = Screen.rows(root);
        Bench.command(SAVE);
        assertFalse(Bench.call(() -> editor().isDirty()));

        Bench.run(() -> Bench.page().closeAllEditors(false));
        Composite again = open();
        assertEquals(table, Screen.rows(again));
        assertEquals(refitted, rmse(again));
        assertTrue(Screen.text(Screen.tab(again, "Verdict")).contains("365 held-out days"));
        assertTrue(Screen.rows(Screen.tab(again, "Evidence")).stream()
                .anyMatch(row -> "held-out, sky's share".equals(row.get("Data"))));
        assertEquals("1.065\u20131.23", cell(again, 2, "Clearness"));
        assertTrue(RefitOptions.CALIBRATE.in(PerezFile.read(file()).settings()));
        assertEquals(
                List.of(file()),
                StudyFile.read(folder.resolve("simulated.study")).coefficientFiles());
    }

    @Test
    void aLockedCellSurvivesARefitAndALaterEditVoidsTheVerdict() {
        newSet();
        Composite root = open();
        type(3, 1, "0.5");
        Table table = Screen.find(root, Table.class, found -> true);
        Bench.run(() -> {
            Event space = new Event();
            space.character = ' ';
            table.notifyListeners(SWT.KeyDown, space);
        });
        Screen.click(root, "Refit");
        assertEquals("[0.5000]", cell(root, 3, "f11"));
        type(4, 2, "0");
        assertTrue(Screen.text(root).contains("changed after the fit"), Screen.text(root));
    }

    @Test
    void theRankingSaysWhileTheEditorHoldsNewerValues() {
        newSet();
        open();
        type(3, 1, "0.5");
        assertTrue(Screen.text(Bench.view(ComparisonView.ID)).contains("mine.perez counts as last saved"));
        open();
        Bench.command(SAVE);
        assertFalse(Screen.text(Bench.view(ComparisonView.ID)).contains("as last saved"));
    }

    @Test
    void aQuarterOfTheYearCanBeChosenToBeHeldOut() {
        newSet();
        Control tab = Screen.tab(open(), "Data and Hold-out");
        Screen.click(tab, "Choose...");
        Bench.run(() -> {
            tab.getMenu().setVisible(false);
            tab.getMenu().getItem(1).notifyListeners(SWT.Selection, new Event());
        });
        Bench.command(SAVE);
        assertEquals(
                List.of("2021-01-01..2021-04-01"),
                Scope.HOLD_OUT.in(PerezFile.read(file()).settings()));
    }

    @Test
    void mistakesAreExplainedAndChangeNothing() {
        OpenStudy study = newSet();
        Composite root = open();
        type(1, 1, "0,5");
        assertTrue(Screen.text(root).contains("'0,5' is not a number"));
        assertFalse(Bench.call(() -> editor().isDirty()));
        Screen.type(Screen.tab(root, "Data and Hold-out"), "Planes", "roof");
        assertTrue(Screen.text(root).contains("There is no measured plane 'roof'"));
        Bench.run(() -> assertThrows(
                InputException.class,
                () -> NewCoefficientsHandler.create(Bench.window(), study, folder.resolve("perez.perez"))));
        assertFalse(Files.exists(folder.resolve("perez.perez")));
    }

    @Test
    void theSplineCanBeRefittedWithItsStudyClosed() {
        OpenStudy study = newSet();
        Bench.run(() -> Studies.get().close(study));
        Composite root = open();
        Screen.choose(root, "Start", "Driesse 2024");
        Screen.click(root, "Refit");
        assertEquals(10, Screen.rows(root).size());
        assertTrue(Screen.text(root).contains("is better than Driesse 2024"));
    }

    @Test
    void savingOverAFileThatChangedOnDiskAsksFirst() throws IOException {
        newSet();
        open();
        type(6, 4, "0.9");
        String theirs = Files.readString(file()) + "# changed elsewhere\n";
        Files.writeString(file(), theirs);
        Screen.click(Bench.openDialog(() -> Bench.execute(SAVE)), "Cancel");
        assertEquals(theirs, Files.readString(file()));
        assertTrue(Bench.call(() -> editor().isDirty()));
    }

    @Test
    void aDamagedFileShowsItsLine() throws IOException {
        Files.writeString(file(), "heliotilt-perez 1\n[coefficients]\n1 0.1 x\n");
        assertTrue(Screen.text(open()).contains("mine.perez, line 3"));
    }
}
