package org.heliotilt.ui;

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
    public void postStartup() {
        StudyList.restore();
        Opener.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], files);
    }

    /** A study can be changed from a view, with no editor to ask for it. */
    @Override
    public boolean preShutdown() {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        return Studies.get().all().stream().allMatch(study -> Saving.offer(shell, study));
    }
}
