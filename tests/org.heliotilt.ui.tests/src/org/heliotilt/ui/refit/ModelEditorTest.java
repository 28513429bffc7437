package org.heliotilt.ui.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.models.SavedSets;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The editor with the fit of a model, in the real workbench. */
@ExtendWith(Bench.class)
class ModelEditorTest {
    @Test
    void choosesAModelFitsUndoesAndSaves(@TempDir Path folder) {
        Path file = folder.resolve("mine.fit");
        OpenStudy study = Bench.open(
                SimulatedStation.standard().withDays(30).write(folder.resolve("simulated.csv")),
                folder.resolve("simulated.study"));
        Bench.run(() -> NewCoefficientsHandler.create(Bench.window(), study, file));
        Composite root = Bench.editor(file, WorkbenchParts.PEREZ_EDITOR_ID);
        Screen.choose(root, "Ground", "Isotropic");
        assertTrue(Screen.text(root).contains("declares no numeric parameter"), Screen.text(root));
        Bench.command("org.eclipse.ui.edit.undo");
        Screen.click(root, "Refit");
        assertTrue(Screen.text(root).contains("than Perez 1990 with the ground directional"), Screen.text(root));
        Screen.shot("model-evidence");

        Screen.choose(root, "Model", "Boland 2008 (decomposition)");
        Screen.type(root, "a", "-4");
        Screen.type(Screen.tab(root, "Data and Hold-out"), "Locked", "a");
        Screen.shot("model-data");
        Screen.click(root, "Refit");
        Screen.tab(root, "Errors");
        Screen.shot("model-errors");
        Bench.command("org.eclipse.ui.file.save");
        ModelFile saved = ModelFile.read(file);
        assertEquals("-4", saved.parameters().text("boland-2008.a", ""));
        assertTrue(saved.isDecomposition()
                && saved.parameters().number("boland-2008.b", 0) > 0
                && Provenance.isOfFit(saved));
        assertEquals(List.of("mine"), SavedSets.ids(study.study(), ModelKind.DECOMPOSITION));
    }
}
