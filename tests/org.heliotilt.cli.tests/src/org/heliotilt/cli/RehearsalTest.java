package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script passes over a rehearsal that fails, so only a test would show it. */
class RehearsalTest {
    @Test
    void itRunsThroughAndLeavesOnlyTheFilesThatTheStartScriptRemoves(@TempDir Path folder) throws IOException {
        Rehearsal.rehearse(Repository.file("samples/hambanthota.study"), folder);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("minutes.csv", "minutes.study"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }
}
