package org.heliotilt.station;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.heliotilt.core.Progress;

/** A value that is computed when it is first needed. A failure is not remembered. */
public final class Lazy<T> {
    private static final int LOOK_MILLIS = 50;

    private final Function<Progress, T> maker;
    private final ReentrantLock making = new ReentrantLock();
    private volatile Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> maker) {
        this.maker = progress -> maker.get();
    }

    /** For work that can be cancelled. */
    public Lazy(Function<Progress, T> maker) {
        this.maker = maker;
    }

    /** Takes a lock, unless the user cancels while waiting for it. */
    public static void acquire(ReentrantLock lock, Progress progress) {
        try {
            while (!lock.tryLock(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    public T get() {
        return get(Progress.NONE);
    }

    /** If the thread that computes it is cancelled, one that waits takes over. */
    public T get(Progress progress) {
        if (value.isEmpty()) {
            acquire(making, progress);
            try {
                value = value.or(() -> Optional.of(maker.apply(progress)));
            } finally {
                making.unlock();
            }
        }
        return value.get();
    }
}
