package org.heliotilt.core;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Writes a file whole or not at all: a failure leaves what was there before. */
public final class AtomicFile {
    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The files being written, which must not stay behind if the program is interrupted. */
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> DRAFTS.forEach(draft -> draft.toFile().delete())));
        } catch (IllegalStateException endingAlready) {
            DRAFTS.clear();
        }
    }

    private AtomicFile() {}

    /**
     * Writes beside the target and then moves into place. A pipe or device is written directly.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "This is a folder.", "Give the name of a file.");
        }
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                fill(file, content, StandardOpenOption.WRITE);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": Its folder does not exist. Create the folder or choose another.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": Writing is not permitted here. Choose another place.", e);
        } catch (UncheckedIOException e) {
            throw unwritable(file, e.getCause());
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Libraries wrap the system's fault in one of their own, which does not say what it was. */
    private static InputException unwritable(Path file, IOException fault) {
        Throwable cause = fault;
        while (cause.getCause() instanceof IOException deeper) {
            cause = deeper;
        }
        String reason =
                String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
        String remedy = reason.matches("(?i).*(space|quota|too large).*")
                ? "Make room on its disk"
                : "Close it in other programs";
        return new InputException(
                file + ": It cannot be written (" + reason + "). " + remedy + " or choose another place.", fault);
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        DRAFTS.add(draft);
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            DRAFTS.remove(draft);
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
