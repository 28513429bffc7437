package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output takes the place of an input, of saved work or of another output. */
class OutputsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void twoStationsOfWhichOneCopiesFromTheOther() throws IOException {
        for (String name : List.of("station", "other")) {
            StudyFile.write(
                    SimulatedStation.standard().withDays(12).write(folder.resolve(name + ".csv")),
                    folder.resolve(name + ".study"));
        }
        OffsetDateTime noon = OffsetDateTime.parse("2021-01-02T12:00-07:00");
        StudyFile.write(
                StudyFile.read(folder.resolve("station.study"))
                        .withEdits(List.of(EditKinds.now(
                                Flag.FROM_OTHER_STATION,
                                List.of("ghi"),
                                noon,
                                noon.plusHours(1),
                                Map.of("file", "other.study"),
                                ""))),
                folder.resolve("edited.study"));
        Files.copy(
                Repository.file("tests/org.heliotilt.cli.tests/fixtures/release-1.0/refit.perez"),
                folder.resolve("old.perez"));
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("other.csv"));
        Files.createSymbolicLink(folder.resolve("link.txt"), folder.resolve("other.study"));
        Files.writeString(folder.resolve("hills.txt"), "azimuth,altitude\n0,5\n120,10\n240,5\n");
    }

    private Outcome run(String line) {
        return Cli.run(Cli.words(line).stream()
                .map(word -> word.replace("@", folder + "/"))
                .toList());
    }

    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> SourceFile.of(file).sha256()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | never changed | mend @station.study --fill from-other-station --with file=@other.csv --out @other.csv",
                "2 | never changed | mend @station.study --fill from-other-station --with file=@other.study --out @other.csv",
                "2 | never changed | compare @edited.study --out @other.csv",
                "2 | never changed | convert @edited.study --out @link.csv",
                "2 | never changed | azimuth @edited.study --save @other.study",
                "2 | never changed | import @edited.study --save @other.study --replace",
                "2 | never changed | report @edited.study --bibtex @other.csv",
                "2 | never changed | refit @station.study --hold-out @other.study --out @other.csv",
                "2 | never changed | refit @station.study --horizon @hills.txt --out @hills.txt",
                "2 | never changed | monthly @station.study --horizon @hills.txt --out @hills.txt",
                "2 | never changed | map @station.study @other.study --out @other.csv",
                "2 | never takes the place | convert @station.csv --out @station.study",
                "2 | never takes the place | compare @station.study --out @old.perez",
                "2 | never takes the place | compare @station.study --out @link.txt",
                "2 | never takes the place | models --out @other.study",
                "2 | never takes the place | coefficients phoenix1988 --out @old.perez",
                "2 | two outputs | refit @station.study --save @n.perez --out @n.perez",
                "2 | two outputs | mend @station.study --save @new.study --out @./new.study",
                "2 | two outputs | compare @station.study --out @x.svg --plot @x.svg",
                "2 | two outputs | report @station.study --out @r.html --bibtex @r.html",
                "1 | folder does not exist | compare @station.study --out @ok.csv --plot @nowhere/x.pdf",
                "1 | folder does not exist | refit @station.study --out @ok.csv --save @nowhere/x.perez"
            })
    void isRefusedBeforeAnyWork(int status, String reason, String line) throws IOException {
        Map<Path, String> before = contents();
        Outcome outcome = run(line);
        outcome.assertFails(status, reason);
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertEquals(before, contents());
    }

    @ParameterizedTest
    @CsvSource({"azimuth, other, .study", "refit, old, .perez"})
    void aSaveThatReplacesWorkKeepsItAndSaysSo(String command, String name, String extension) throws IOException {
        String before = Files.readString(folder.resolve(name + extension));
        String line = command + " @station.study --save @" + name + extension;
        assertTrue(run(line).ok().err().contains(name + ".previous" + extension));
        assertNotEquals(before, Files.readString(folder.resolve(name + extension)));
        assertTrue(run(line).ok().err().contains(name + ".previous-2" + extension));
        assertEquals(before, Files.readString(folder.resolve(name + ".previous" + extension)));
    }
}
