package org.heliotilt.registry.loading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationCacheTest {
    private static final List<XmlElement> ROOTS = List.of(
            new XmlElement(
                    "plugin",
                    "",
                    Map.of(),
                    List.of(new XmlElement(
                            "model",
                            "",
                            Map.of("id", "a", "name", "\u00c5ngstr\u00f6m"),
                            List.of(new XmlElement("row", "0.1 ".repeat(50), Map.of(), List.of()))))),
            new XmlElement("plugin", "", Map.of(), List.of()));

    @TempDir
    Path folder;

    private Path file;
    private Path jar;
    private DeclarationCache cache;

    @BeforeEach
    void fill() throws IOException {
        file = folder.resolve("declarations");
        jar = Files.writeString(folder.resolve("models.jar"), "first");
        cache = new DeclarationCache(file.toFile(), List.of(jar.toFile()));
        cache.write(ROOTS);
    }

    @Test
    void itGivesBackWhatItWasGiven() {
        assertEquals(Optional.of(ROOTS), cache.read());
    }

    @Test
    void aJarOfAnotherTimeOrSizeMakesItStale() throws IOException {
        FileTime time = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(time.toMillis() + 2000));
        assertTrue(cache.read().isEmpty());
        Files.setLastModifiedTime(Files.writeString(jar, "second"), time);
        assertTrue(cache.read().isEmpty());
    }

    @Test
    void anyChangedByteAndAnyCutIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 1;
            Files.write(file, changed);
            assertTrue(cache.read().isEmpty(), "byte " + i);
            Files.write(file, Arrays.copyOf(whole, i));
            assertTrue(cache.read().isEmpty(), "cut at " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent/declarations", "no\0name"})
    void aPlaceThatCannotBeWrittenKeepsNothing(String name) {
        DeclarationCache homeless = new DeclarationCache(new File(folder.toFile(), name), List.of(jar.toFile()));
        homeless.write(ROOTS);
        assertTrue(homeless.read().isEmpty());
    }
}
