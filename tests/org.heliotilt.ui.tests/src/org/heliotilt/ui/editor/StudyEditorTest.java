package org.heliotilt.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.testing.Repository;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class StudyEditorTest {
    @TempDir
    Path folder;

    private Path sample() {
        return Repository.copy(Repository.file("samples"), folder.resolve("samples"))
                .resolve("hambanthota.study");
    }

    private static boolean isDirty() {
        return Bench.call(() -> Bench.page().getActiveEditor().isDirty());
    }

    @Test
    void editsAreUndoneRedoneSavedAndThereOnReopening() {
        Path file = sample();
        Composite editor = Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID);
        assertTrue(Screen.text(editor).contains("168 records of 1 h on 12 days"), Screen.text(editor));
        Screen.shot("study-editor");
        assertFalse(isDirty());
        Screen.type(editor, "Albedo", "grass");
        assertTrue(isDirty());
        Bench.command("org.eclipse.ui.edit.undo");
        assertFalse(isDirty());
        Bench.command("org.eclipse.ui.edit.redo");
        Bench.command("org.eclipse.ui.file.save");
        assertFalse(isDirty());
        Bench.command("org.heliotilt.ui.closeStudy");
        Text albedo = Screen.after(Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID), "Albedo", Text.class);
        assertEquals("grass", Bench.call(albedo::getText));
    }

    @Test
    void savingTakesWhatIsStillBeingTyped() {
        Path file = sample();
        Text name = Screen.after(Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID), "Name", Text.class);
        Bench.run(() -> name.setText("Dry zone"));
        Bench.command("org.eclipse.ui.file.save");
        assertEquals("Dry zone", StudyFile.read(file).name());
    }

    @Test
    void aWrongValueIsExplainedAtOnce() {
        Composite editor = Bench.editor(sample(), WorkbenchParts.STUDY_EDITOR_ID);
        Screen.type(editor, SettingsForm.label(Study.LATITUDE), "96");
        assertTrue(Screen.text(editor).contains("'Latitude' cannot be"));
    }

    @Test
    void closingAsksAndDiscardingRestoresTheSavedStudy() {
        Path file = sample();
        Screen.type(Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID), "Albedo", "0.5");
        Shell prompt =
                Bench.openDialog(() -> Bench.page().closeEditor(Bench.page().getActiveEditor(), true));
        Screen.click(prompt, "Don't Save");
        assertEquals(
                "0.11",
                Bench.call(() -> Studies.get()
                        .find(file)
                        .orElseThrow()
                        .study()
                        .settings()
                        .text(Study.ALBEDO.key(), "")));
    }

    @Test
    void aPlaneBecomesATrackerWithACellAndTheDiffuseGetsItsBand() {
        Path file = sample();
        Composite editor = Bench.editor(file, WorkbenchParts.STUDY_EDITOR_ID);
        Button edit =
                Screen.find(editor, Button.class, button -> button.getText().equals("Edit..."));
        Shell dialog = Bench.openDialog(() -> edit.notifyListeners(SWT.Selection, new Event()));
        Screen.choose(dialog, "Mount", "Single-axis tracker");
        Screen.type(dialog, "Ground cover ratio", "3");
        assertTrue(Screen.text(dialog).contains("must be 0 to 1"), Screen.text(dialog));
        Screen.type(dialog, "Ground cover ratio", "0.35");
        Screen.choose(dialog, "Sensor", "reference cell");
        Screen.type(dialog, "Plane's albedo", "grass");
        Screen.shot("plane-dialog");
        Screen.click(dialog, "OK");
        Screen.type(editor, "Shadow band", "76/310");
        Screen.shot("study-editor-tracker");
        Bench.command("org.eclipse.ui.file.save");
        Study saved = StudyFile.read(file);
        assertEquals(
                List.of(StudyPlane.parse("gti:single-axis:0:180:60:0.35")
                        .withSensor(SensorKind.REFERENCE_CELL)
                        .withAlbedo("grass")),
                saved.planes());
        assertEquals("76/310", BandCorrection.BAND.in(saved.reading()));
    }
}
