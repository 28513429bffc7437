package org.heliotilt.io.study;

import static org.heliotilt.io.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.Reading;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    /** A file as version 1 writes it. Every later version must still read it. */
    private static final String VERSION_1 = Repository.text("tests/org.heliotilt.io.tests/fixtures/version-1.study");

    @TempDir
    Path folder;

    @Test
    void versionOneIsReadAndWrittenAgainUnchanged() throws IOException {
        Path file = Reading.write(folder, "a.study", VERSION_1);
        Study study = StudyFile.read(file);
        assertEquals(List.of(new SourceFile(folder.resolve("data/roof.csv"), "ab12")), study.sources());
        assertEquals(List.of(new StudyPlane("poa", new Plane(30, 180))), study.planes());
        assertEquals("cleaning", study.edits().getFirst().why());
        StudyFile.write(study, file);
        assertEquals(VERSION_1, Files.readString(file));
    }

    @Test
    void randomStudiesSurviveTheRoundTrip() {
        Random random = new Random(11);
        Supplier<String> text = () -> random.ints(random.nextInt(1, 12), 1, 0x400)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        for (int trial = 0; trial < 100; trial++) {
            OffsetDateTime from = Instant.ofEpochMilli(random.nextLong(1L << 41))
                    .atOffset(ZoneOffset.ofHours(random.nextInt(-12, 13)));
            Study study = new Study(
                    text.get(),
                    text.get(),
                    List.of(new SourceFile(folder.resolveSibling("data " + trial), text.get())),
                    Settings.EMPTY.with(text.get(), text.get()),
                    List.of(new StudyPlane(text.get(), new Plane(random.nextDouble(180), random.nextDouble(360)))),
                    List.of(folder.resolve("sets/" + trial)),
                    List.of(new HorizonPoint(random.nextDouble(360), random.nextDouble(-5, 40))),
                    List.of(new Edit(
                            text.get(),
                            List.of(text.get()),
                            from,
                            from.plusSeconds(1),
                            Map.of(text.get(), text.get()),
                            text.get(),
                            from.toInstant(),
                            text.get())),
                    Settings.EMPTY.with(text.get(), text.get()));
            StudyFile.write(study, folder.resolve("random.study"));
            assertEquals(study, StudyFile.read(folder.resolve("random.study")));
        }
    }

    @Test
    void aStudyKeepsWorkingWhenItsFolderMoves() throws IOException {
        Path old = Files.createDirectory(folder.resolve("old"));
        Path data = Reading.write(old, "roof.csv", "date,ghi\n2021-01-01,50\n");
        StudyFile.write(Study.EMPTY.withSources(List.of(SourceFile.of(data))), old.resolve("a.study"));
        Path moved = Files.move(old, folder.resolve("new"));
        assertArrayEquals(
                new double[] {50}, Reading.values(Reading.load(StudyFile.read(moved.resolve("a.study"))), "ghi"));
    }

    @Test
    void aNewerStudyIsNeitherReadNorWrittenOver() throws IOException {
        String newer = VERSION_1.replace("\"version\": 1", "\"version\": 3");
        Path file = Reading.write(folder, "a.study", newer);
        assertRefused(() -> StudyFile.read(file), "version 3", "newer Heliotilt");
        assertRefused(() -> StudyFile.write(Study.EMPTY, file), "version 3");
        assertEquals(newer, Files.readString(file));
    }

    @Test
    void aDataFileIsNeverWrittenOver() throws IOException {
        Path data = Reading.write(folder, "roof.csv", "abc");
        SourceFile source = SourceFile.of(data);
        assertEquals("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", source.sha256());
        assertRefused(() -> StudyFile.write(Study.EMPTY.withSources(List.of(source)), data), "data files");
        assertEquals("abc", Files.readString(data));
    }

    @Test
    void aDamagedStudyGivesAMessage() throws IOException {
        for (int length = 0; length < VERSION_1.length() - 2; length += 7) {
            Path file = Reading.write(folder, "cut.study", VERSION_1.substring(0, length));
            assertRefused(() -> StudyFile.read(file), "cut.study");
        }
        assertRefused(() -> StudyFile.read(Reading.write(folder, "a.study", VERSION_1.replace("30.0", "300"))), "Tilt");
        assertRefused(
                () -> StudyFile.read(Reading.write(folder, "a.study", VERSION_1.replace("planes", "plains"))),
                "plains");
    }

    @Test
    void versionTwoKeepsEveryMountAndSensor() throws IOException {
        String text = Repository.text("tests/org.heliotilt.io.tests/fixtures/version-2.study");
        Path file = Files.writeString(folder.resolve("two.study"), text);
        Study study = StudyFile.read(file);
        assertEquals(
                List.of(
                        new StudyPlane(
                                "a:b", new Mount.SingleAxis(10, 180, 55, 0.35), SensorKind.REFERENCE_CELL, "", 0),
                        new StudyPlane("dish", new Mount.TwoAxis(), SensorKind.PYRANOMETER, "grass", 0.15),
                        new StudyPlane("logged", new Mount.Logged("tilt (deg)", "bearing")),
                        new StudyPlane("wall", new Plane(90, 0)).withSensor(SensorKind.GROUND_SHIELDED)),
                study.planes());
        study.planes()
                .forEach(plane -> assertEquals(
                        plane.mount(),
                        StudyPlane.parse(plane.column() + ":" + plane.angles()).mount()));
        StudyFile.write(study, file);
        assertEquals(text, Files.readString(file));
    }

    @Test
    void aMistypedTrackerIsNotTakenForAFixedPlane() {
        for (String text : List.of(
                "poa:single-axis:0:180",
                "poa:single-axis:0:180:60:0.3:1",
                "poa:single-axis:0:180:0",
                "poa:single-axis:0:180:60:2",
                "poa:@tilt",
                "poa:@a:@a",
                "poa:two-axes")) {
            assertThrows(IllegalArgumentException.class, () -> StudyPlane.parse(text), text);
        }
        assertEquals(new StudyPlane("single-axis", new Plane(0, 180)), StudyPlane.parse("single-axis:0:180"));
    }

    @Test
    void theLimitsOfAStudyAreNamedBriefly() throws IOException {
        Path large = Files.writeString(folder.resolve("large.study"), "{" + " ".repeat(9 << 20) + "}");
        Reading.assertRefused(() -> StudyFile.read(large), "8 MiB");
        Path deep = Files.writeString(folder.resolve("deep.study"), "{\"notes\": " + "[".repeat(100_000));
        String message =
                assertThrows(InputException.class, () -> StudyFile.read(deep)).getMessage();
        assertTrue(message.contains("Nesting limit") && !message.contains("[0]"), message);
    }
}
