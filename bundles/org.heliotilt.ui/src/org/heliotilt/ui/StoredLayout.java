package org.heliotilt.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.osgi.framework.FrameworkUtil;

/** Drops the window's stored layout when the views have changed, because it would hide those that a release adds. */
final class StoredLayout {
    private StoredLayout() {}

    /** Call it before the workbench reads the layout. */
    static void check() {
        try (InputStream in = FrameworkUtil.getBundle(StoredLayout.class)
                .getEntry("plugin.xml")
                .openStream()) {
            if (renew(Platform.getLocation().toPath().resolve("layout-version.txt"), in.readAllBytes())) {
                System.setProperty(IWorkbench.CLEAR_PERSISTED_STATE, "true");
            }
        } catch (IOException | InputException e) {
            ILog.of(StoredLayout.class).warn("The stored layout could not be checked, and is dropped", e);
            System.setProperty(IWorkbench.CLEAR_PERSISTED_STATE, "true");
        }
    }

    /** Notes a digest of the window's declarations in a file, and says whether it held another, or none. */
    static boolean renew(Path stamp, byte[] declarations) throws IOException {
        byte[] digest = UUID.nameUUIDFromBytes(declarations).toString().getBytes(StandardCharsets.UTF_8);
        if (Files.exists(stamp) && Arrays.equals(digest, Files.readAllBytes(stamp))) {
            return false;
        }
        Files.createDirectories(stamp.resolveSibling(""));
        AtomicFile.write(stamp, out -> out.write(digest));
        return true;
    }
}
