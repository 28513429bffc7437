package org.heliotilt.registry.loading;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;

/** Runs a plug-in's code on a thread of its own. Java cannot stop a thread, so one that hangs is left behind. */
public final class Watchdog {

    private Watchdog() {}

    /** Runs work that should take a moment. */
    public static <T> T call(Callable<T> work) throws PluginFault {
        return call(work, () -> 0);
    }

    /**
     * Runs work for as long as it shows signs of life.
     *
     * @param activity a count that changes while the work gets on
     * @throws PluginFault if it throws anything at all, or hangs
     */
    public static <T> T call(Callable<T> work, LongSupplier activity) throws PluginFault {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = Thread.ofPlatform().daemon().name("Heliotilt plug-in").start(task);
        long seen = activity.getAsLong();
        try {
            // Seconds are counted one by one, so that a computer's sleep is not taken for a hang.
            for (int idle = 0; idle < Patience.seconds(); ) {
                try {
                    return task.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException e) {
                    long now = activity.getAsLong();
                    idle = now == seen ? idle + 1 : 0;
                    seen = now;
                }
            }
            thread.setPriority(Thread.MIN_PRIORITY);
            throw new PluginFault(Patience.exhausted(), null, true);
        } catch (ExecutionException e) {
            throw PluginFault.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            task.cancel(true);
        }
    }
}
