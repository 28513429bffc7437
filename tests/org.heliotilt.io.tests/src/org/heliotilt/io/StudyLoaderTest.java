package org.heliotilt.io;

import static org.heliotilt.io.Reading.assertNote;
import static org.heliotilt.io.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyLoaderTest {
    private static final double NAN = Double.NaN;

    @TempDir
    Path folder;

    /** A table from midnight on, with one column and a value every so many minutes. */
    private Path table(String column, int firstMinute, int step, double... values) throws IOException {
        StringBuilder text = new StringBuilder("time," + column + "\n");
        for (int i = 0; i < values.length; i++) {
            text.append(
                    LocalDateTime.of(2021, 6, 1, 0, 0).plusMinutes(firstMinute + i * step) + "Z," + values[i] + "\n");
        }
        return Files.writeString(Files.createTempFile(folder, "part", ".csv"), text);
    }

    private static StationFile load(Path... files) {
        return Reading.load(Reading.study(List.of(files), "stamp=start"));
    }

    @Test
    void filesMergeInTimeWhateverTheirOrder() throws IOException {
        assertArrayEquals(
                new double[] {1, 2, 3, 4},
                Reading.values(load(table("GHI", 20, 10, 3, 4), table("global", 0, 10, 1, 2)), "ghi"));
    }

    @Test
    void filesJoinByTime() throws IOException {
        StationFile file = load(table("ghi", 0, 10, 1, 2), table("poa", 10, 10, 5, 6));
        assertArrayEquals(new double[] {1, 2, NAN}, Reading.values(file, "ghi"));
        assertArrayEquals(new double[] {NAN, 5, 6}, Reading.values(file, "poa"));
    }

    @Test
    void inAnOverlapTheFirstFileWinsAndTheSecondFillsItsGaps() throws IOException {
        StationFile file = load(table("ghi", 0, 10, 1, NAN, 3), table("ghi", 10, 10, 20, 30, 40));
        assertArrayEquals(new double[] {1, 20, 3, 40}, Reading.values(file, "ghi"));
        assertNote(file, "disagree on ghi in 1 records");
    }

    @Test
    void aShorterStepIsAveragedToTheLonger() throws IOException {
        StationFile file = load(table("ghi", 0, 10, 1, 2), table("poa", 0, 5, 10, 20, 30));
        assertArrayEquals(new double[] {15, NAN}, Reading.values(file, "poa"));
        assertNote(file, "5 min are averaged to the 10 min");
    }

    @Test
    void aChangeOfStepWithinAFileDoesNotDistortSums() throws IOException {
        String hourly = Files.readString(table(
                "ghi",
                0,
                60,
                java.util.stream.DoubleStream.generate(() -> 100).limit(48).toArray()));
        String halves = Files.readString(table(
                "ghi",
                48 * 60,
                30,
                java.util.stream.DoubleStream.generate(() -> 200).limit(96).toArray()));
        StationFile file = load(Reading.write(folder, "both.csv", hourly + halves));
        assertEquals(
                48 * 100 + 48 * 200,
                Arrays.stream(Reading.values(file, "ghi")).sum()
                        * file.measurements().time().stepHours(),
                1e-9);
    }

    @Test
    void recordsThatDoNotLineUpAreRefused() {
        assertRefused(() -> load(table("ghi", 0, 10, 1, 2, 3, 4), table("poa", 5, 10, 1, 2, 3, 4)), "cannot be joined");
        assertRefused(() -> load(table("ghi", 0, 10, 1, 2), table("poa", 0, 15, 1, 2)), "cannot be averaged");
    }

    @Test
    void correctionsMoveAndScale() throws IOException {
        StationFile file =
                Reading.load(table("poa", 0, 10, 1, 2, 3), "stamp=start", "shift=-60", "shift.poa=10", "scale.poa=2");
        assertEquals("2021-05-31T23:00:00Z", Reading.starts(file).getFirst());
        assertArrayEquals(new double[] {NAN, 2, 4}, Reading.values(file, "poa"));
        assertRefused(() -> Reading.load(table("poa", 0, 10, 1, 2), "shift.poa=3"), "whole steps of 10 min");
    }

    @Test
    void aPlanesColumnIsTiltedEvenIfItsNameSaysOtherwise() throws IOException {
        StationFile file = Reading.load(table("Global [kW/m2]", 0, 10, 0.5, 1), "plane=global:30:180");
        assertEquals(
                Quantity.TILTED,
                file.measurements().column("global").orElseThrow().quantity());
        assertArrayEquals(new double[] {500, 1000}, Reading.values(file, "global"));
    }

    @Test
    void aChangedSourceIsNotedAndAVanishedOneIsRefused() throws IOException {
        Path file = table("ghi", 0, 10, 1, 2);
        Study study = Study.EMPTY.withSources(List.of(SourceFile.of(file))).withReading("stamp", "start");
        assertEquals(List.of(), Reading.load(study).notes());
        Files.writeString(file, Files.readString(file).replace("2.0", "3.0"));
        assertNote(Reading.load(study), "has changed");
        Files.delete(file);
        assertRefused(() -> Reading.load(study), file.getFileName().toString(), "has gone");
    }

    @Test
    void readingReportsProgressAndCanBeCancelled() throws IOException {
        Study study = Reading.study(List.of(table("ghi", 0, 10, 1, 2)));
        List<Double> fractions = new ArrayList<>();
        StudyLoader.load(study, Catalog.load().readers(), (task, fraction) -> fractions.add(fraction));
        assertEquals(1, fractions.getLast());
        Progress cancelled = new Progress() {
            @Override
            public void report(String task, double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> StudyLoader.load(study, Catalog.load().readers(), cancelled));
    }
}
