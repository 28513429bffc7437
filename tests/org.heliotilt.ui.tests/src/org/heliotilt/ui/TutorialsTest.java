package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.testing.Repository;
import org.heliotilt.ui.calibration.CalibrationView;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyList;
import org.heliotilt.ui.studies.StudyView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorials on the simulated sample, and takes their pictures. The sample's notes name its one fault. */
@ExtendWith(Bench.class)
class TutorialsTest {
    @TempDir
    Path folder;

    private Shell window;

    @BeforeEach
    void openTheSample() {
        window = Bench.call(() -> Bench.window().getShell());
        Path copy = Repository.copy(Repository.file("samples"), folder.resolve("samples"));
        Bench.run(() -> Studies.get().open(copy.resolve(StudyList.SIMULATED + ".study")));
        Bench.command("org.heliotilt.ui.resetLayout");
        Bench.run(window::forceActive);
    }

    @Test
    void theFaultIsFoundAndCorrectedBeforeTheClassicModelsAreRanked() {
        Composite ranking = Bench.view(ComparisonView.ID);
        assertTrue(Screen.text(ranking).contains("Simulated data: nothing here was measured."));
        Screen.choose(ranking, "Models", "classic");
        double before = Double.parseDouble(Screen.rows(ranking).getFirst().get("RMSE"));
        assertTrue(Screen.text(Bench.view(StudyView.FINDINGS_ID)).contains("DHI lies 8 % below GHI"));

        Composite calibration = Bench.view(CalibrationView.ID);
        assertEquals(
                List.of("dhi"),
                Screen.rows(calibration).stream()
                        .filter(row -> row.get("Status").equals("off"))
                        .map(row -> row.get("Column"))
                        .toList());
        Screen.shot("tutorial-calibration");
        Screen.click(calibration, "Apply");

        assertEquals(List.of(), Screen.rows(Bench.view(StudyView.FINDINGS_ID)));
        List<Map<String, String>> rows = Screen.rows(Bench.view(ComparisonView.ID));
        assertEquals(14, rows.size());
        assertTrue(Double.parseDouble(rows.getFirst().get("RMSE")) < before);
        Screen.shot("tutorial-ranking");
    }

    @Test
    void aRefitIsBetterForTheSky() {
        Screen.click(Bench.view(CalibrationView.ID), "Apply");
        Bench.command("org.eclipse.ui.file.save");
        Path file = folder.resolve("samples/demo-refit.perez");
        Bench.command("org.heliotilt.ui.refit");
        Control editor = Bench.editor(file, WorkbenchParts.PEREZ_EDITOR_ID);
        Screen.click(editor, "Refit");
        assertTrue(Screen.text(editor).contains("The refit is better"), Screen.text(editor));
        Hand.clickAt(Hand.within(window, 0.7, 0.04), 1);
        Screen.shot("tutorial-refit");
    }

    @Test
    void anInstalledModelIsRanked() {
        Scaffold.write("my-sky", "diffuse", folder.resolve("my-sky"));
        Path jar = PluginBuilder.build(folder.resolve("my-sky"));
        Shell dialog = Bench.openDialog(() -> Bench.execute("org.heliotilt.ui.plugins"));
        try {
            Hand.answer("Install Plug-ins", jar, () -> Hand.press(dialog, "Install..."));
            Screen.click(dialog, "Check");
            assertTrue(Screen.text(dialog).contains("checks passed"), Screen.text(dialog));
            Screen.click(dialog, "Close");
            Bench.run(() -> Studies.get()
                    .selected()
                    .orElseThrow()
                    .change(
                            "Models",
                            old -> old.withSetting(
                                    Study.models("diffuse"), "perez,hay-davies,reindl,liu-jordan,my-sky")));
            assertTrue(Screen.rows(Bench.view(ComparisonView.ID)).stream()
                    .anyMatch(row -> row.get("Id").equals("my-sky")));
            Hand.clickAt(Hand.within(window, 0.7, 0.04), 1); // Away from any tooltip.
            Screen.shot("tutorial-plugin");
        } finally {
            Plugins.remove("my-sky");
            Bench.run(Studies.get()::refresh);
        }
    }
}
