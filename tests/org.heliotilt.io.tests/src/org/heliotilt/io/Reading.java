package org.heliotilt.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.edits.Corrections;

/** Opens files as the product does, through the registered readers. */
public final class Reading {
    private Reading() {}

    /** A study of files, with reading options written as {@code tz=+01:00} or {@code plane=poa:30:180}. */
    public static Study study(List<Path> files, String... options) {
        Study study = Study.EMPTY.withSources(
                files.stream().map(file -> new SourceFile(file, "")).toList());
        List<StudyPlane> planes = new ArrayList<>();
        for (String option : options) {
            String[] parts = option.split("=", 2);
            if (parts[0].equals("plane")) {
                planes.add(StudyPlane.parse(parts[1]));
            } else {
                study = study.withReading(parts[0], parts[1]);
            }
        }
        return study.withPlanes(planes);
    }

    public static StationFile load(Study study) {
        return Corrections.apply(StudyLoader.load(study, Catalog.load().readers(), Progress.NONE), study);
    }

    public static StationFile load(Path file, String... options) {
        return load(study(List.of(file), options));
    }

    public static Path write(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    public static double[] values(StationFile file, String column) {
        return file.measurements().column(column).orElseThrow().toArray();
    }

    /** The starts of all records in UTC, as {@code 2021-03-21T08:00:00Z}. */
    public static List<String> starts(StationFile file) {
        TimeAxis time = file.measurements().time();
        return IntStream.range(0, time.size())
                .mapToObj(i -> Instant.ofEpochMilli(time.startMillis(i)).toString())
                .toList();
    }

    public static void assertNote(StationFile file, String part) {
        assertTrue(
                file.notes().stream().anyMatch(note -> note.contains(part)), () -> part + " is not in " + file.notes());
    }

    /** Checks that loading stops with a message that has all these parts. */
    public static void assertRefused(org.junit.jupiter.api.function.Executable loading, String... parts) {
        String message = assertThrows(InputException.class, loading).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
