package org.heliotilt.ui.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Dialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Bench.class)
class SavingTest {
    @TempDir
    Path folder;

    private OpenStudy open() {
        return Bench.open(
                SimulatedStation.standard().withDays(6).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
    }

    @Test
    void aStudyThatHasChangedOnDiskIsSavedOverOnlyIfTheUserSaysSo() {
        OpenStudy study = open();
        StudyFile.write(study.study().withName("theirs"), study.file());
        Bench.run(() -> study.change("Name", old -> old.withName("mine")));
        Runnable save = () -> Saving.save(Bench.window().getShell(), study);

        Screen.click(Bench.openDialog(save), "Cancel");
        assertEquals("theirs", StudyFile.read(study.file()).name());
        Shell question = Bench.openDialog(save);
        Screen.shot("changed-on-disk");
        Screen.click(question, "Save Over It");
        assertEquals("mine", StudyFile.read(study.file()).name());
        assertEquals(
                "theirs",
                StudyFile.read(folder.resolve("station.previous.study")).name());
    }

    @ParameterizedTest
    @CsvSource({"station.csv, never changed", "station.study, never takes the place"})
    void anExportIsRefusedTheFilesOfAnOpenStudy(String name, String reason) {
        open();
        AtomicBoolean allowed = new AtomicBoolean(true);
        Shell refusal = Bench.openDialog(
                () -> allowed.set(Dialogs.mayWrite(Bench.window().getShell(), "Export", folder.resolve(name), true)));
        assertTrue(Screen.text(refusal).contains(reason));
        Screen.click(refusal, "OK");
        assertFalse(allowed.get());
    }

    @Test
    void anUnknownKeyIsNamedInTheFindingsAndKeptOnSaving() {
        OpenStudy study = open();
        Bench.run(() -> study.change("Key", old -> old.withSetting("filter.max_zenith", "70")));
        assertTrue(Screen.text(Bench.view(StudyView.FINDINGS_ID))
                .contains("The nearest valid key is 'filter.max-zenith'"));
        Bench.run(study::save);
        assertEquals("70", StudyFile.read(study.file()).settings().text("filter.max_zenith", ""));
    }

    @Test
    void anErrorInAJobEndsTheWaitWithAMessage() {
        List<String> messages = new CopyOnWriteArrayList<>();
        for (Error error : List.of(new NoClassDefFoundError("Gone"), new StackOverflowError())) {
            Bench.run(() -> new Background(Bench.window().getShell())
                    .run(
                            "Failing",
                            progress -> {
                                throw error;
                            },
                            result -> {},
                            messages::add));
            assertEquals(error, Bench.takeLoggedError());
        }
        assertTrue(messages.get(0).contains("NoClassDefFoundError")
                && messages.get(1).contains("StackOverflowError"));
    }
}
