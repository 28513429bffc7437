package org.heliotilt.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Spelling;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Opens the workbench, with the studies and data files that the command line names. */
public final class WorkbenchApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> files = Arrays.stream(arguments)
                .filter(argument -> !argument.startsWith("-"))
                .map(Path::of)
                .toList();
        if (run(files) == PlatformUI.RETURN_RESTART) {
            // The native launcher, which would do this, is not part of the product.
            new ProcessBuilder(System.getProperty("heliotilt.script"))
                    .inheritIO()
                    .start();
        }
        return EXIT_OK;
    }

    /** Runs the workbench on this thread until it is closed. */
    static int run(List<Path> files) {
        StoredLayout.check();
        Setting.spell(Spelling.LABELS);
        Dialogs.protect(
                () -> Studies.get().all().stream().flatMap(OpenStudy::versions).toList());
        Display.setAppName("Heliotilt");
        Display display = PlatformUI.createDisplay();
        try {
            return PlatformUI.createAndRunWorkbench(display, new Advisor(files));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
