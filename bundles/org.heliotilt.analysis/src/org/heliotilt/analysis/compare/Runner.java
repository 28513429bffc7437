package org.heliotilt.analysis.compare;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Days;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/** Runs a comparison's models block by block on all cores. A block is a day, or a month where months are averaged. */
final class Runner {
    /** Takes the results of one block. It may be given the same block twice, and several blocks at once. */
    interface Collector {
        /** Starts a block, and returns what takes its modelled values. */
        Sink open(int block, Pairs[] pairs);
    }

    /** Takes one candidate's values in a block, by target. */
    interface Sink {
        void accept(int candidate, double[][] modelled);

        /** Ends the block. */
        default void close() {}
    }

    /** One way to run the models, and what takes its results. */
    record Pass(ComparisonSetup.Predictor predictor, Collector collector) {}

    private final ComparisonSetup setup;
    private final Averaging averaging;
    private final int[] firstRecords;
    private final Parallel parallel;
    private final Selection used;

    Runner(ComparisonSetup setup, Averaging averaging, Progress progress) {
        this(setup, averaging, averaging == Averaging.MONTH, progress);
    }

    /** Months also suit a thin sample, of which a day holds too little to be worth a block. */
    Runner(ComparisonSetup setup, Averaging averaging, boolean byMonth, Progress progress) {
        this.setup = setup;
        this.averaging = averaging;
        this.parallel = new Parallel(progress);
        this.used = Selection.all(setup.time().size()).without("", unusedRecords());
        Days days = setup.days();
        IntStream starts = IntStream.range(0, days.count())
                .filter(day -> !byMonth
                        || day == 0
                        || !YearMonth.from(days.date(day)).equals(YearMonth.from(days.date(day - 1))))
                .map(days::from);
        this.firstRecords =
                IntStream.concat(starts, IntStream.of(setup.time().size())).toArray();
    }

    int blockCount() {
        return firstRecords.length - 1;
    }

    /** Where a block starts; that after the last starts at the end of the records. */
    int firstRecord(int block) {
        return firstRecords[block];
    }

    /** The records of a block that any target uses. */
    int[] records(int block) {
        return used.between(firstRecords[block], firstRecords[block + 1]);
    }

    /** Each target's pairs among the {@link #records} of a block. */
    Pairs[] pairs(int[] records) {
        return setup.targets().stream()
                .map(target -> new Pairs(setup, target, records, averaging))
                .toArray(Pairs[]::new);
    }

    /** Runs some of the candidates on every record that a target uses. */
    void run(int[] candidates, Collector collector) {
        run(candidates, new BitSet(), collector);
    }

    /** The same without some records. */
    void run(int[] candidates, BitSet skipped, Collector collector) {
        run(candidates, skipped, List.of(new Pass(setup.predictor(), collector)));
    }

    /** The same in several passes, which share each block's pairs. */
    void run(int[] candidates, BitSet skipped, List<Pass> passes) {
        Selection wanted = used.without("", skipped);
        parallel.forEach("Running the models", blockCount(), (block, guard) -> {
            int[] records = wanted.between(firstRecords[block], firstRecords[block + 1]);
            Pairs[] pairs = pairs(records);
            for (Pass pass : passes) {
                Sink sink = pass.collector().open(block, pairs);
                if (records.length > 0) {
                    run(candidates, pass.predictor().prepare(records, guard), records.length, pairs, sink, guard);
                }
                sink.close();
            }
        });
    }

    private void run(
            int[] candidates,
            ComparisonSetup.Round round,
            int records,
            Pairs[] pairs,
            Sink sink,
            Parallel.Guard guard) {
        double[][] modelled = new double[pairs.length][records];
        for (int index : candidates) {
            Candidate candidate = setup.candidates().get(index);
            guard.run(candidate.model(), () -> {
                round.predict(index, modelled);
                if (failure(candidate).isEmpty()) {
                    requireFinite(candidate, pairs, modelled);
                }
            });
            if (failure(candidate).isEmpty()) {
                sink.accept(index, modelled);
            }
        }
    }

    /** Why a candidate dropped out, if it did. */
    Optional<NotRun> failure(Candidate candidate) {
        for (LoadedModel<?> link : candidate.links()) {
            Optional<String> reason = parallel.failure(link);
            if (reason.isPresent()) {
                return Optional.of(new NotRun(link.id(), reason.get()));
            }
        }
        return Optional.empty();
    }

    /** Throws a ModelException if one of some candidates dropped out. */
    void requireAll(List<Candidate> candidates) {
        candidates.stream()
                .flatMap(candidate -> failure(candidate).stream())
                .findFirst()
                .ifPresent(failure -> {
                    throw new ModelException(failure.model(), failure.reason());
                });
    }

    private BitSet unusedRecords() {
        BitSet unused = new BitSet();
        setup.targets().forEach(target -> unused.or(target.records().toBitSet()));
        unused.flip(0, setup.time().size());
        return unused;
    }

    private void requireFinite(Candidate candidate, Pairs[] pairs, double[][] modelled) {
        for (int target = 0; target < pairs.length; target++) {
            int broken = pairs[target].firstBroken(modelled[target]);
            if (broken >= 0) {
                throw new ModelException(
                        candidate.model().id(), pairs[target].describeBroken(modelled[target], broken, setup.time()));
            }
        }
    }
}
