package org.heliotilt.ui.parts;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;

/** Does a control's work in a cancellable job. New work cancels the old, and only the newest result is delivered. */
public final class Background {
    /** The family of all these jobs. */
    public static final Object FAMILY = new Object();

    private final Control owner;
    private final Display display;
    private Consumer<String> status = text -> {};
    private volatile @Nullable Job current;

    /** The work ends when the control is disposed. */
    public Background(Control owner) {
        this.owner = owner;
        this.display = owner.getDisplay();
        owner.addDisposeListener(event -> forget());
    }

    /** Takes a line on the progress of the work, on the UI thread. */
    public void onProgress(Consumer<String> listener) {
        status = listener;
    }

    /** Runs work off the UI thread. Then, on it, one of the two consumers gets the result or a message for the user. */
    public <R> void run(String name, Function<Progress, R> work, Consumer<R> done, Consumer<String> failed) {
        forget();
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    R result = work.apply(progress(this, monitor));
                    deliver(this, () -> done.accept(result));
                } catch (CancellationException e) {
                    deliver(this, () -> failed.accept("Cancelled."));
                } catch (InputException e) {
                    deliver(this, () -> failed.accept(String.valueOf(e.getMessage())));
                } catch (OutOfMemoryError e) {
                    deliver(
                            this,
                            () -> failed.accept(
                                    "The memory does not suffice. Start with more, as with HELIOTILT_JAVA_OPTIONS=-Xmx8g."));
                } catch (RuntimeException | Error e) {
                    ILog.of(Background.class).error(name, e);
                    deliver(
                            this,
                            () -> failed.accept("This is a fault of the program or of a plug-in:  " + e
                                    + ". The log has the details."));
                }
                return Status.OK_STATUS;
            }

            @Override
            @NonNullByDefault({})
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        current = job;
        job.schedule();
    }

    /** Asks the work to stop; it then fails with a message that says so. */
    public void cancel() {
        Job job = current;
        if (job != null && job.getState() == Job.RUNNING) {
            job.cancel();
        }
    }

    /** Stops the work, and delivers nothing. */
    public void forget() {
        Job job = current;
        current = null;
        if (job != null) {
            job.cancel();
        }
    }

    private Progress progress(Job job, IProgressMonitor monitor) {
        AtomicReference<String> shown = new AtomicReference<>("");
        return new Progress() {
            @Override
            public void report(String task, double fraction) {
                String line = task + ": " + (int) (100 * fraction) + " %";
                if (!line.equals(shown.getAndSet(line))) {
                    deliver(job, () -> status.accept(line));
                }
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
    }

    private void deliver(Job job, Runnable delivery) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (current == job && !owner.isDisposed()) {
                    delivery.run();
                }
            });
        }
    }
}
