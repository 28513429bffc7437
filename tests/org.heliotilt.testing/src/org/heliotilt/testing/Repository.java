package org.heliotilt.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** The checkout under test. */
public final class Repository {
    private Repository() {}

    /** A file by its path from the root. */
    public static Path file(String relative) {
        return Path.of(System.getProperty("heliotilt.root")).resolve(relative).normalize();
    }

    /** The text of a file by its path from the root. */
    public static String text(String relative) {
        try {
            return Files.readString(file(relative));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a folder with all that it holds. */
    public static Path copy(Path folder, Path to) {
        try (Stream<Path> files = Files.walk(folder)) {
            Files.createDirectories(to.getParent());
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(folder.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
            return to;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
