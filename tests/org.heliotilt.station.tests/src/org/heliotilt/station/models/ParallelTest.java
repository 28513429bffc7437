package org.heliotilt.station.models;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static LoadedModel<Object> model(String id, Object code) {
        return new LoadedModel<>(
                id, id, Catalog.load().find(ModelKind.DIFFUSE, "perez").orElseThrow(), code, List.of());
    }

    @Test
    void aHangingModelIsNamedAndEveryTaskStillFinishesWithTheOthers() {
        Semaphore never = new Semaphore(0);
        LoadedModel<Object> hanging = model("hanging", never);
        LoadedModel<Object> sound = model("sound", "");
        int[] results = new int[20];
        Parallel parallel = new Parallel(Progress.NONE);
        parallel.forEach("test", results.length, (index, guard) -> {
            guard.run(hanging, never::acquireUninterruptibly);
            guard.run(sound, () -> results[index] = index);
        });
        never.release(100);
        assertArrayEquals(IntStream.range(0, 20).toArray(), results);
        assertTrue(parallel.failure(hanging).orElseThrow().contains("abandoned"));
        assertEquals(Optional.empty(), parallel.failure(sound));
    }

    @Test
    void aFaultOutsideAModelIsNotBlamedOnOne() {
        assertThrows(
                ArithmeticException.class,
                () -> new Parallel(Progress.NONE).forEach("test", 5, (index, guard) -> Math.floorDiv(1, index - 3)));
    }

    @Test
    void cancellingDoesNotWaitForTheWork() {
        Semaphore gate = new Semaphore(0);
        Progress cancelled = new Progress() {
            @Override
            public void report(String task, double fraction) {
                fail("A cancelled run reports nothing");
            }

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> new Parallel(cancelled).forEach("test", 5, (index, guard) -> gate.acquireUninterruptibly()));
        gate.release(5);
    }
}
