package org.heliotilt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts the command line without a display. */
public final class CommandApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        System.setProperty("java.awt.headless", "true");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Commands.run(
                Objects.requireNonNull(arguments),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
