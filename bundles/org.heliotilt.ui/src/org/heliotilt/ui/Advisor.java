package org.heliotilt.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.heliotilt.ui.studies.Saving;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyList;

/** What happens when the workbench starts and ends. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    /** The studies come before the editors, which the workbench opens again by itself. */
    @Override
    public void preStartup() {
        GeneralPreferences.apply();
        StudyList.restore(files.isEmpty());
    }

    @Override
    public void postStartup() {
        Opener.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], files);
    }

    /** A study can be changed from a view, with no editor to ask for it. */
    @Override
    public boolean preShutdown() {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        return Studies.get().all().stream().allMatch(study -> Saving.offer(shell, study));
    }
}
