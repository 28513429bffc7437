package org.heliotilt.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.heliotilt.ui.studies.Studies;

/** The window's size, title and standard actions, and files that are dropped on it. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    /** Marks a window that has been stored, and so is as the user left it. */
    private static final String ARRANGED = "org.heliotilt.ui.arranged";

    private static final Point LARGEST = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setTitle("Heliotilt");
        configurer.setShowCoolBar(true);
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
                Stream.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO)
                        .forEach(factory -> register(factory.create(window)));
            }
        };
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        boolean fresh = window.getService(MWindow.class).getPersistedState().put(ARRANGED, "true") == null;
        if (fresh && (screen.width < LARGEST.x || screen.height < LARGEST.y)) {
            shell.setMaximized(true);
        }
        Studies.get().listen(shell, this::showTitle);
        showTitle();
        if (shell.getData(DND.DROP_TARGET_KEY) == null) {
            DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
            target.setTransfer(FileTransfer.getInstance());
            target.addDropListener(dropListener());
        }
        if (fresh) {
            Perspective.shareTheCentre(window);
        }
        closeEditorsOfLostFiles(window.getActivePage());
    }

    private void showTitle() {
        getWindowConfigurer()
                .setTitle(Studies.get()
                                .selected()
                                .map(study -> study.name() + " - ")
                                .orElse("") + "Heliotilt");
    }

    private static void closeEditorsOfLostFiles(IWorkbenchPage page) {
        for (IEditorReference editor : page.getEditorReferences()) {
            try {
                if (!editor.getEditorInput().exists()) {
                    page.closeEditors(new IEditorReference[] {editor}, false);
                }
            } catch (PartInitException e) {
                page.closeEditors(new IEditorReference[] {editor}, false);
            }
        }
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
                    event.display.asyncExec(() -> Opener.open(
                            getWindowConfigurer().getWindow(),
                            Arrays.stream(names).map(Path::of).toList()));
                }
            }
        };
    }
}
