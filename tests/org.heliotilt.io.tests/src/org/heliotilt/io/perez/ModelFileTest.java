package org.heliotilt.io.perez;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.InputException;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file of a fitted model. */
class ModelFileTest {
    private static final String FIXTURE = Repository.text("tests/org.heliotilt.io.tests/fixtures/version-1.fit");

    @TempDir
    Path folder;

    @Test
    void version1OpensWholeAndIsWrittenAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.fit"), FIXTURE);
        ModelFile read = ModelFile.read(file);
        assertEquals("perez-1990-disc with the ground directional", read.startName());
        assertEquals(
                Map.of("directional.forward", "-0.54", "directional.backward", "0.27"),
                read.parameters().values());
        assertEquals(List.of(folder.resolveSibling("station.study")), read.studies());
        read.write(file);
        assertEquals(FIXTURE, Files.readString(file));
    }

    @Test
    void damageIsNamedAndANewerVersionIsKept() throws IOException {
        Path file = folder.resolve("mine.fit");
        Map<String, String> faults = Map.of(
                FIXTURE.substring(0, FIXTURE.indexOf("-0.54") + 4), "cut short",
                FIXTURE.replace("directional.forward", "briegleb.scale"), "belongs to no model",
                FIXTURE.replace("diffuse =", "decomposition ="), "does not name one model",
                FIXTURE.replace("fit 1", "fit 2"), "is not version 1");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Files.writeString(file, fault.getKey());
            String message = assertThrows(InputException.class, () -> ModelFile.read(file))
                    .getMessage();
            assertTrue(message.contains(fault.getValue()), message);
        }
        Files.writeString(file, "heliotilt-fit 2\n");
        assertThrows(
                InputException.class, () -> ModelFile.of("perez", "directional").write(file));
        assertEquals("heliotilt-fit 2\n", Files.readString(file));
    }
}
