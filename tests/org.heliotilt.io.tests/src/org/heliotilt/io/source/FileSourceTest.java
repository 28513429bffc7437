package org.heliotilt.io.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heliotilt.core.read.ReadOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSourceTest {
    /** Line feeds among the bytes that differ from one in a single bit or by a carry, in and beyond one buffer. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 65_536, 65_539, 200_000})
    void linesAreCountedExactly(int size, @TempDir Path folder) throws IOException {
        byte[] choices = {'\n', '\n', 0x0B, 0x09, (byte) 0x8A, 0x4A, (byte) 0xFF, 1, 'a'};
        Random random = new Random(size);
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = choices[random.nextInt(choices.length)];
        }
        bytes[size - 1] = 'a';
        FileSource file = new FileSource(
                Files.write(folder.resolve("bytes"), bytes), new ReadOptions(new TreeMap<>(), Set.of()), read -> {});
        assertEquals(IntStream.range(0, size).filter(i -> bytes[i] == '\n').count() + 1, file.countLines());
    }
}
