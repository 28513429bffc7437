package org.heliotilt.station.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.loading.Patience;

/**
 * Runs numbered tasks on all cores, and keeps a model that throws or hangs from harming the rest.
 *
 * <p>A task that a hanging model interrupts is run again, so a task must only write results of its own, and may do so
 * twice. Java cannot stop a thread: one that hangs is left behind at the lowest priority, and its model is refused for
 * as long as that thread lives.
 */
public final class Parallel {
    /** Ticks are counted instead of time, so that a computer's sleep is not taken for a hang. */
    private static final int TICK_MILLIS = 50;

    private static final Map<Class<?>, Thread> HANGING = Collections.synchronizedMap(new WeakHashMap<>());

    /** One of the numbered pieces of work. */
    @FunctionalInterface
    public interface Task {
        void run(int index, Guard guard);
    }

    /** The way into a model's code. */
    public interface Guard {
        /** Runs work that calls a model, a day's worth or so. False if the model fails now or has failed before. */
        boolean run(LoadedModel<?> model, Runnable work);
    }

    private record Call(LoadedModel<?> model) {}

    private final Progress progress;
    private final Map<LoadedModel<?>, String> failures = Collections.synchronizedMap(new IdentityHashMap<>());

    public Parallel(Progress progress) {
        this.progress = progress;
    }

    /** Runs tasks that all call one model, and throws ModelException if it fails. */
    public static void withModel(LoadedModel<?> model, String name, int count, IntConsumer task, Progress progress) {
        guarding(model, name, count, (index, guard) -> guard.run(model, () -> task.accept(index)), progress);
    }

    /** The same for long tasks, each of which guards its calls in portions short enough to tell a hang. */
    public static void guarding(LoadedModel<?> model, String name, int count, Task task, Progress progress) {
        Parallel parallel = new Parallel(progress);
        parallel.forEach(name, count, task);
        Optional<String> failure = parallel.failure(model);
        if (failure.isPresent()) {
            throw new ModelException(model.id(), failure.get());
        }
    }

    /** Why a model has failed, if it has. */
    public Optional<String> failure(LoadedModel<?> model) {
        return Optional.ofNullable(failures.get(model));
    }

    /** Runs the tasks 0 to {@code count - 1} and waits for them, reporting progress under a name. */
    public void forEach(String name, int count, Task task) {
        Batch batch = new Batch(count, task);
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
            workers.add(new Worker(batch).started());
        }
        try {
            while (!batch.left.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
                progress.report(name, 1 - (double) batch.left.getCount() / count);
                workers.replaceAll(Worker::watched);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            batch.waiting.clear();
        }
        Throwable thrown = batch.thrown.peek();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static final class Batch {
        final Queue<Integer> waiting = new ConcurrentLinkedQueue<>();
        final Queue<Throwable> thrown = new ConcurrentLinkedQueue<>();
        final CountDownLatch left;
        final Task task;

        Batch(int count, Task task) {
            IntStream.range(0, count).forEach(waiting::add);
            this.left = new CountDownLatch(count);
            this.task = task;
        }
    }

    private final class Worker extends Thread implements Guard {
        private final Batch batch;
        private volatile int index;
        private volatile boolean abandoned;
        private volatile @Nullable Call call;
        private @Nullable Call seen;
        private int ticks;
        private int pulse;

        Worker(Batch batch) {
            super("Heliotilt analysis");
            this.batch = batch;
            setDaemon(true);
        }

        Worker started() {
            start();
            return this;
        }

        @Override
        public void run() {
            for (Integer next = batch.waiting.poll(); next != null; next = batch.waiting.poll()) {
                index = next;
                try {
                    if (batch.thrown.isEmpty()) {
                        batch.task.run(next, this);
                    }
                } catch (RuntimeException | Error e) {
                    if (!abandoned) {
                        batch.thrown.add(e);
                    }
                }
                if (abandoned) {
                    return;
                }
                batch.left.countDown();
            }
        }

        @Override
        public boolean run(LoadedModel<?> model, Runnable work) {
            Thread hanging = HANGING.get(codeOf(model));
            if (hanging != null && hanging.isAlive()) {
                failures.putIfAbsent(model, Patience.exhausted());
            }
            if (failures.containsKey(model)) {
                return false;
            }
            Call outer = call;
            call = new Call(model);
            try {
                work.run();
            } catch (ModelException e) {
                failures.putIfAbsent(model, e.reason());
            } catch (OutOfMemoryError | CancellationException e) {
                throw e;
            } catch (Throwable e) {
                failures.putIfAbsent(model, "it threw " + e);
            } finally {
                leave(outer);
            }
            return !failures.containsKey(model);
        }

        private synchronized void leave(@Nullable Call outer) {
            call = outer;
            if (abandoned) {
                throw new CancellationException();
            }
        }

        /** This worker, or the one that takes over from it because it hangs. */
        synchronized Worker watched() {
            Call current = call;
            int now = current == null
                    ? 0
                    : Patience.pulse(Objects.requireNonNull(current.model().model()));
            ticks = current == seen && now == pulse ? ticks + 1 : 0;
            seen = current;
            pulse = now;
            if (current == null || ticks < Patience.seconds() * (1000L / TICK_MILLIS)) {
                return this;
            }
            abandoned = true;
            failures.putIfAbsent(current.model(), Patience.exhausted());
            HANGING.put(codeOf(current.model()), this);
            setPriority(MIN_PRIORITY);
            interrupt();
            batch.waiting.add(index);
            return new Worker(batch).started();
        }

        private static Class<?> codeOf(LoadedModel<?> model) {
            return Patience.codeOf(Objects.requireNonNull(model.model()));
        }
    }
}
