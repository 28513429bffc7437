package org.heliotilt.cli;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts the command line without a display. */
public final class CommandApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {

        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Commands.run(Objects.requireNonNull(arguments));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
