package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.testing.Repository;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the real workbench for the tests that name it in {@code @ExtendWith}, and drives it from the test's thread. Each
 * test starts with no study and no editor, and fails if an error is logged.
 */
public final class Bench implements BeforeEachCallback, AfterEachCallback {
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
    private static boolean started;

    @Override
    public void beforeEach(ExtensionContext context) {
        start();
        closeAll();
        ERRORS.clear();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        closeAll();
        if (!ERRORS.isEmpty()) {
            fail("Logged: " + ERRORS.getFirst().getMessage(), ERRORS.getFirst().getException());
        }
    }

    private static synchronized void start() {
        if (!started) {
            started = true;
            Platform.addLogListener((status, plugin) -> {
                if (status.matches(IStatus.ERROR)) {
                    ERRORS.add(status);
                }
            });
            System.setProperty("clearPersistedState", "true");
            System.setProperty("heliotilt.samples", Repository.file("samples").toString());
            System.setProperty("heliotilt.docs", Repository.file("docs").toString());
            Thread.ofPlatform().daemon().name("UI").start(() -> WorkbenchApplication.run(List.of()));
            await(
                    "the workbench",
                    () -> PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isStarting());
            settle();
        }
    }

    private static void closeAll() {
        run(() -> {
            Arrays.stream(window().getShell().getShells())
                    .filter(Shell::isVisible)
                    .forEach(shell -> {
                        if (!shell.isDisposed()) {
                            shell.close();
                        }
                    });
            page().closeAllEditors(false);
            Studies.get().all().forEach(Studies.get()::close);
        });
    }

    /** The cause of the one error that a test has had logged on purpose. */
    public static Throwable takeLoggedError() {
        return ERRORS.removeFirst().getException();
    }

    /** Gets a value on the UI thread. */
    public static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        try {
            return task.get(2, TimeUnit.MINUTES);
        } catch (java.util.concurrent.ExecutionException e) {
            throw e.getCause() instanceof AssertionError failed ? failed : new AssertionError(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Does something on the UI thread, and waits for the jobs that it starts. */
    public static void run(Runnable work) {
        call(Executors.callable(work));
        settle();
    }

    /** Starts something that opens a modal dialog, and returns the dialog's shell. */
    public static Shell openDialog(Runnable opener) {
        Set<Shell> before = call(() -> Set.of(Display.getCurrent().getShells()));
        Callable<Optional<Shell>> opened =
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> !before.contains(shell)
                                && shell.isVisible()
                                && !shell.getText().isEmpty())
                        .findFirst();
        PlatformUI.getWorkbench().getDisplay().asyncExec(opener);
        await("a dialog", () -> call(opened).isPresent());
        settle();
        return call(opened).orElseThrow();
    }

    /** Waits until no job runs and the UI has taken their results. */
    public static void settle() {
        for (int calm = 0; calm < 3; ) {
            await("the jobs", () -> Job.getJobManager().find(Background.FAMILY).length == 0);
            LockSupport.parkNanos(20_000_000);
            calm = call(() -> Job.getJobManager().find(Background.FAMILY).length == 0) ? calm + 1 : 0;
        }
    }

    /** Waits for a condition, on the test's thread. */
    public static void await(String what, BooleanSupplier condition) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertTrue(tries < 6000, "Gave up waiting for " + what);
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** On the UI thread. */
    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** On the UI thread. */
    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** Saves a study and opens it. */
    public static OpenStudy open(Study study, Path file) {
        StudyFile.write(study, file);
        OpenStudy open = call(() -> Studies.get().open(file));
        settle();
        return open;
    }

    /** Brings a view to the front, and returns the control that holds it. */
    public static Composite view(String id) {
        run(() -> WorkbenchParts.show(window(), id));
        return call(() -> controlOf(page().findView(id)));
    }

    /** Opens an editor, and returns the control that holds it. */
    public static Composite editor(Path file, String id) {
        run(() -> WorkbenchParts.edit(window(), file, id));
        return call(() -> controlOf(page().getActiveEditor()));
    }

    /** Runs a command as its menu item would, such as {@code org.eclipse.ui.edit.undo}. */
    public static void command(String id) {
        run(() -> execute(id));
    }

    /** The same on the UI thread, for {@link #openDialog}. */
    public static void execute(String id) {
        try {
            window().getService(IHandlerService.class).executeCommand(id, null);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            throw new AssertionError(e);
        }
    }

    private static Composite controlOf(IWorkbenchPart part) {
        return (Composite) part.getSite()
                .getService(org.eclipse.e4.ui.model.application.ui.basic.MPart.class)
                .getWidget();
    }
}
