package org.heliotilt.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.heliotilt.core.InputException;

/** Replaces a file all at once, so that a crash or a full disk leaves the old one whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes text as UTF-8, or throws {@link InputException} and changes nothing. */
    public static void write(Path file, String text) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (!Files.isDirectory(target.getParent()) || Files.isDirectory(target)) {
                throw InputException.in(file, "It is a folder, or its folder does not exist.", "Choose another place.");
            }
            Path draft = target.resolveSibling("." + target.getFileName() + "." + java.util.UUID.randomUUID() + ".tmp");
            try {
                try (FileChannel out =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
                    while (bytes.hasRemaining()) {
                        out.write(bytes);
                    }
                    out.force(true);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    file + ": It cannot be saved (" + e.getMessage()
                            + "). Check the folder's permissions and free space.",
                    e);
        }
    }
}
