package org.heliotilt.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskIsNamedEvenInsideALibrarysFaultAndNothingIsLost() throws IOException {
        Path file = Files.writeString(folder.resolve("figure.png"), "old");
        String message = assertThrows(
                        InputException.class,
                        () -> AtomicFile.write(file, out -> {
                            throw new IOException(
                                    "I/O error writing PNG file!", new IOException("No space left on device"));
                        }))
                .getMessage();
        assertTrue(message.contains("(No space left on device). Make room"), message);
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
