package org.heliotilt.ui.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.StudyView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class FindingsViewTest {
    @TempDir
    Path folder;

    @Test
    void aRemedyIsAppliedWithOneClickAndUndone() {
        Study late = SimulatedStation.standard()
                .withDays(30)
                .withStepMinutes(10)
                .write(folder.resolve("late.csv"))
                .withReading("shift", "60");
        OpenStudy study = Bench.open(late, folder.resolve("late.study"));
        Composite view = Bench.view(StudyView.FINDINGS_ID);
        assertEquals("Clock offset", Screen.rows(view).getFirst().get("Finding"));
        assertTrue(Screen.text(Bench.call(() -> Bench.window().getShell()))
                .contains("1 finding</a> on the data: clock offset"));
        Screen.shot("findings");

        Screen.click(view, "Apply");
        assertEquals(Optional.empty(), study.study().reading().get("shift"));
        assertEquals(List.of(), Screen.rows(view));
        assertTrue(Screen.text(view).contains("Nothing was found"));

        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(Optional.of("60"), study.study().reading().get("shift"));
        assertEquals(1, Screen.rows(view).size());
    }
}
