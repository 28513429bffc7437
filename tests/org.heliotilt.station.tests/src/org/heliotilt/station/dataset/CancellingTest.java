package org.heliotilt.station.dataset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.heliotilt.core.Progress;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancellingTest {
    private static final Progress CANCELLED = new Progress() {
        @Override
        public void report(String task, double fraction) {}

        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    private static Dataset station(Path file) {
        return TestStudies.load(SimulatedStation.standard().withDays(5).write(file));
    }

    @Test
    void screeningAndFindingsStopWhenCancelledAndCanBeAskedForAgain(@TempDir Path folder) {
        Dataset data = station(folder.resolve("a.csv"));
        assertThrows(CancellationException.class, () -> data.screening(CANCELLED));
        assertThrows(CancellationException.class, () -> Findings.of(data, data.catalog(), CANCELLED));
        assertSame(data.screening(), data.screening(CANCELLED));
        assertSame(Findings.of(data, data.catalog(), Progress.NONE), Findings.of(data, data.catalog(), CANCELLED));
    }

    @Test
    void findingsInProgressHoldUpNeitherAnotherStationNorAWaiterWhoCancels(@TempDir Path folder) {
        Dataset busy = station(folder.resolve("a.csv"));
        Dataset other = station(folder.resolve("b.csv"));
        Semaphore started = new Semaphore(0);
        Semaphore gate = new Semaphore(0);
        Thread.ofPlatform()
                .daemon()
                .start(() -> Findings.of(busy, busy.catalog(), (task, fraction) -> {
                    started.release();
                    gate.acquireUninterruptibly();
                }));
        started.acquireUninterruptibly();
        assertThrows(CancellationException.class, () -> Findings.of(busy, busy.catalog(), CANCELLED));
        List<Finding> found = Findings.of(other, other.catalog(), Progress.NONE);
        gate.release(1000);
        assertEquals(
                found.size(), Findings.of(busy, busy.catalog(), Progress.NONE).size());
    }
}
