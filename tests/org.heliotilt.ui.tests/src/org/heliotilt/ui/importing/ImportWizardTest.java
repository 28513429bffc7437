package org.heliotilt.ui.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.SharedData;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Opener;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class ImportWizardTest {
    @TempDir
    Path folder;

    private static boolean canFinish(Shell wizard) {
        Button finish =
                Screen.find(wizard, Button.class, button -> button.getText().equals("&Finish"));
        return Bench.call(finish::isEnabled);
    }

    @Test
    void aFileWithoutSiteOrZoneBecomesAStudy() throws IOException {
        Path csv = folder.resolve("roof.csv");
        SimulatedStation.standard().withDays(30).withStepMinutes(10).write(csv);
        Files.writeString(csv, Files.readString(csv).replace("-07:00", ""));
        Shell wizard = Bench.openDialog(() -> Opener.open(Bench.window(), List.of(csv)));
        assertTrue(Screen.text(wizard).contains("4,320 records of 10 min"), Screen.text(wizard));
        assertFalse(canFinish(wizard));
        Screen.shot("import-columns");

        Screen.click(wizard, "Next >");
        Screen.type(wizard, SettingsForm.label(Study.LATITUDE), "40");
        Screen.type(wizard, SettingsForm.label(Study.LONGITUDE), "-105");
        Bench.await("a zone", () -> Screen.text(wizard).contains("proposed from the longitude"));
        Screen.type(wizard, "Time zone", "-06:00");
        assertTrue(Screen.text(wizard).contains("lead the sun by"), Screen.text(wizard));
        assertFalse(canFinish(wizard));
        Screen.shot("import-clock");
        Screen.click(wizard, "Apply");
        assertTrue(Screen.text(wizard).contains("Nothing was found against the clock"));

        Screen.click(wizard, "Next >");
        Screen.click(wizard, "north");
        List<Text> angles = Screen.all(Screen.find(wizard, ScrolledComposite.class, any -> true), Text.class);
        Bench.run(() -> angles.getLast().setText("west"));
        Bench.await("the refusal", () -> Screen.text(wizard).contains("azimuth of west as numbers"));
        assertFalse(canFinish(wizard));
        Bench.run(() -> angles.getLast().setText("268"));
        Bench.await("the draft to be read", () -> canFinish(wizard));
        Screen.shot("import-planes");
        Screen.click(wizard, "Finish");
        Bench.await("the wizard to close", wizard::isDisposed);

        Study saved = StudyFile.read(folder.resolve("roof.study"));
        assertEquals(List.of(SourceFile.of(csv)), saved.sources());
        assertEquals(Map.of("tz", "-06:00", "shift", "60"), saved.reading().values());
        assertEquals(
                Stream.of("south35:35:180", "east:90:90", "south:90:180", "west:90:268")
                        .map(StudyPlane::parse)
                        .toList(),
                saved.planes());
        assertEquals(
                saved, Bench.call(() -> Studies.get().selected().orElseThrow().study()));
    }

    @Test
    void goldenNeedsItsSiteAndThreeClicks() throws IOException {
        Path csv = Files.copy(SharedData.file("tilted/golden-2014-07.csv"), folder.resolve("golden.csv"));
        Shell wizard = Bench.openDialog(() -> Opener.open(Bench.window(), List.of(csv)));
        Screen.click(wizard, "Next >");
        Screen.type(wizard, SettingsForm.label(Study.LATITUDE), "39.742");
        Screen.type(wizard, SettingsForm.label(Study.LONGITUDE), "-105.18");
        Bench.await("a zone", () -> Screen.text(wizard).contains("proposed from the longitude"));
        Screen.shot("import-golden-clock");
        Screen.click(wizard, "Next >");
        Bench.await("the draft to be read", () -> canFinish(wizard));
        Screen.shot("import-golden-planes");
        Screen.click(wizard, "Finish");
        Bench.await("the wizard to close", wizard::isDisposed);
        Study saved = StudyFile.read(folder.resolve("golden.study"));
        assertEquals(SharedData.golden().planes(), saved.planes());
        assertEquals("albedo", Study.ALBEDO.in(saved.settings()));
        assertEquals(Map.of("tz", "-07:00"), saved.reading().values());
        assertEquals(
                ComparisonView.ID,
                Bench.call(() -> Bench.page().getActivePart().getSite().getId()));
    }

    @Test
    void aDoubtIsShownUntilItIsSettled() throws IOException {
        Path csv = Files.writeString(folder.resolve("days.csv"), "date,ghi\n01/02/2021,100\n02/02/2021,120\n");
        Shell wizard = Bench.openDialog(() -> ImportWizard.open(Bench.window(), List.of(csv)));
        assertTrue(Screen.text(wizard).contains("more than one way"));
        Screen.shot("import-doubt");
        Screen.choose(wizard, "Date order", "dmy");
        assertTrue(Screen.text(wizard).contains("2 records of 24 h, from 2021-02-01"), Screen.text(wizard));
    }

    @Test
    void fromTheMenuItAsksForFiles() {
        Shell wizard = Bench.openDialog(() -> Bench.execute("org.heliotilt.ui.import"));
        assertTrue(Screen.text(wizard).contains("Choose one file or several"));
        assertFalse(canFinish(wizard));
    }
}
