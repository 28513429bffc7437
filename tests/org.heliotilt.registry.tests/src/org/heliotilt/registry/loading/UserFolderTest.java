package org.heliotilt.registry.loading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class UserFolderTest {
    private static Path home(String system, Map<String, String> environment) {
        Properties java = new Properties();
        java.putAll(Map.of("user.home", "/u", "os.name", system));
        return UserFolder.home(environment, java);
    }

    @Test
    void theVariableComesBeforeThePlatformsUsualPlace() {
        assertEquals(Path.of("/mine"), home("Linux", Map.of("HELIOTILT_HOME", "/mine", "XDG_DATA_HOME", "/x")));
        assertEquals(Path.of("/x/heliotilt"), home("Linux", Map.of("HELIOTILT_HOME", "", "XDG_DATA_HOME", "/x")));
        assertEquals(Path.of("/u/.local/share/heliotilt"), home("Linux", Map.of()));
        assertEquals(Path.of("/u/Library/Application Support/Heliotilt"), home("Mac OS X", Map.of()));
        assertEquals(Path.of("/roaming/Heliotilt"), home("Windows 11", Map.of("APPDATA", "/roaming")));
    }
}
