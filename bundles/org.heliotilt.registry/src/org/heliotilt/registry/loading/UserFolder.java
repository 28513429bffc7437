package org.heliotilt.registry.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Where the user's plug-ins are kept. It lies outside the product, so they survive an upgrade. */
public final class UserFolder {
    private UserFolder() {}

    /** The folder {@code plugins} in {@code $HELIOTILT_HOME}, else in the platform's usual place. It may not exist yet. */
    public static Path plugins() {
        return home(System.getenv(), System.getProperties()).toAbsolutePath().resolve("plugins");
    }

    static Path home(Map<String, String> environment, java.util.Properties java) {
        String system = java.getProperty("os.name");
        Path user = given(system.startsWith("Windows") ? null : environment.get("HOME"))
                .orElse(Path.of(java.getProperty("user.home")));
        Optional<Path> chosen = given(environment.get("HELIOTILT_HOME"));
        if (chosen.isPresent()) {
            return chosen.get();
        }
        if (system.startsWith("Windows")) {
            return given(environment.get("APPDATA"))
                    .orElse(user.resolve("AppData/Roaming"))
                    .resolve("Heliotilt");
        }
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Application Support/Heliotilt");
        }
        return given(environment.get("XDG_DATA_HOME"))
                .orElse(user.resolve(".local/share"))
                .resolve("heliotilt");
    }

    /** The jars in the folder, by name. */
    public static List<Path> jars() throws IOException {
        if (!Files.isDirectory(plugins())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(plugins())) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static Optional<Path> given(@Nullable String text) {
        return text == null || text.isBlank() ? Optional.empty() : Optional.of(Path.of(text));
    }
}
