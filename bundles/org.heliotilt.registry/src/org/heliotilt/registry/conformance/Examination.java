package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.Watchdog;

/**
 * Puts one model through its trials: once for the results, again backwards, and then on several threads at once.
 *
 * @param <M> the interface of the model
 */
final class Examination<M> {
    static final String THREADS = "safe on several threads";

    private static final String REPEATABLE = "repeatable";
    private static final int THREAD_COUNT = 4;
    private static final int ROUNDS = 5;

    private final String subject;
    private final M model;
    private final List<CheckCase<M>> trials;
    private final double[][] first;
    private final AtomicLong activity = new AtomicLong();
    private final Map<String, CheckResult> verdicts = new LinkedHashMap<>();
    private volatile int current;

    Examination(String subject, M model, List<CheckCase<M>> trials) {
        this.subject = subject;
        this.model = model;
        this.trials = trials;
        first = new double[trials.size()][];
    }

    /** A verdict for each check. If the model hangs, that alone. */
    List<CheckResult> run() {
        try {
            return Watchdog.call(this::examine, activity::get);
        } catch (PluginFault e) {
            return List.of(new CheckResult(
                    subject,
                    "gives an answer",
                    1,
                    e.phrase(),
                    trials.get(current).input().get()));
        }
    }

    private List<CheckResult> examine() throws InterruptedException, ExecutionException {
        for (int i = 0; i < trials.size(); i++) {
            CheckCase<M> trial = trials.get(i);
            String complaint;
            try {
                first[i] = evaluate(i);
                complaint = trial.judge().apply(first[i]);
            } catch (Throwable e) {
                complaint = thrown(e);
            }
            note(trial.check(), i, complaint);
        }
        for (int i = trials.size() - 1; i >= 0; i--) {
            repeat(REPEATABLE, i);
        }
        List<FutureTask<Boolean>> workers = new ArrayList<>();
        for (int thread = 0; thread < THREAD_COUNT; thread++) {
            int start = thread * trials.size() / THREAD_COUNT;
            workers.add(new FutureTask<>(() -> {
                IntStream.range(start, start + ROUNDS * trials.size()).forEach(i -> repeat(THREADS, i % trials.size()));
                return true;
            }));
        }
        workers.forEach(worker ->
                Thread.ofPlatform().daemon().name("Heliotilt plug-in check").start(worker));
        for (FutureTask<Boolean> worker : workers) {
            worker.get();
        }
        return List.copyOf(verdicts.values());
    }

    private double[] evaluate(int trial) {
        current = trial;
        activity.incrementAndGet();
        return trials.get(trial).run().apply(model);
    }

    /** A trial that threw the first time has been reported, and has nothing to compare with. */
    private void repeat(String check, int trial) {
        if (first[trial] == null) {
            return;
        }
        try {
            double[] again = evaluate(trial);
            note(
                    check,
                    trial,
                    Arrays.equals(first[trial], again)
                            ? ""
                            : "the same input gave " + Arrays.toString(first[trial]) + " and then "
                                    + Arrays.toString(again));
        } catch (Throwable e) {
            note(check, trial, thrown(e));
        }
    }

    /** With the author's own line, which is the first that belongs neither to Java nor to the product. */
    private static String thrown(Throwable thrown) {
        return PluginFault.of(thrown).phrase()
                + Stream.of(thrown.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null
                                && !frame.getClassName().startsWith("org.heliotilt."))
                        .findFirst()
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("");
    }

    private synchronized void note(String check, int trial, String complaint) {
        CheckResult before = verdicts.getOrDefault(check, new CheckResult(subject, check, 0, "", ""));
        boolean firstFailure = before.passed() && !complaint.isEmpty();
        verdicts.put(
                check,
                new CheckResult(
                        subject,
                        check,
                        before.cases() + 1,
                        firstFailure ? complaint : before.failure(),
                        firstFailure ? trials.get(trial).input().get() : before.input()));
    }
}
