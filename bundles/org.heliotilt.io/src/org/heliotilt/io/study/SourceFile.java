package org.heliotilt.io.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.heliotilt.core.InputException;

/**
 * A data file of a study.
 *
 * @param path where it is now; a study file holds it relative to itself
 * @param sha256 its checksum when it was added, empty if none was taken
 */
public record SourceFile(Path path, String sha256) {
    /** A file with its checksum of now. This reads the whole file. */
    public static SourceFile of(Path path) {
        new SourceFile(path, "").checkPresent();
        try (InputStream in = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return new SourceFile(
                    path.toAbsolutePath().normalize(), HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw new InputException(path + ": It cannot be read (" + e.getMessage() + "). Check its permissions.", e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Whether its content differs from what the checksum was taken of. */
    public boolean hasChanged() {
        return !sha256.isEmpty() && !sha256.equalsIgnoreCase(of(path).sha256);
    }

    /** Throws {@link InputException} if the file is not there. */
    public void checkPresent() {
        if (!Files.exists(path)) {
            throw InputException.in(
                    path,
                    "There is no such file.",
                    sha256.isEmpty()
                            ? "Check its name and folder."
                            : "It has gone since it was added: put it back, or change its path in the study.");
        }
        if (!Files.isRegularFile(path)) {
            throw InputException.in(path, "It is a folder or a pipe, not a file.", "Name the data files themselves.");
        }
    }
}
