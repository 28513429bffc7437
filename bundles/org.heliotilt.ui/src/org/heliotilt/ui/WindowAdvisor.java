package org.heliotilt.ui;

/** The window's size, title and standard actions, and files that are dropped on it. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setTitle("Heliotilt");
        configurer.setShowCoolBar(false);
        configurer.setShowStatusLine(false);
        configurer.setInitialSize(LARGEST);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(dropListener());
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            @Override
            protected void makeActions(IWorkbenchWindow window) {
                Stream.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO).forEach(factory -> register(factory.create(window)));
            }
        };
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (screen.width < LARGEST.x || screen.height < LARGEST.y) {
            shell.setMaximized(true);
        }
        if (shell.getData(DND.DROP_TARGET_KEY) == null) {
            DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
            target.setTransfer(FileTransfer.getInstance());
            target.addDropListener(dropListener());
        }
        Perspective.shareTheCentre(window);
    }

    private DropTargetListener dropListener() {
        return new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                // A move would have the file manager delete the source.
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
                if (event.data instanceof String[] names) {
                    event.display.asyncExec(() -> Opener.open(getWindowConfigurer().getWindow(), Arrays.stream(names).map(Path::of).toList()));
                }
            }
        };
    }
}
