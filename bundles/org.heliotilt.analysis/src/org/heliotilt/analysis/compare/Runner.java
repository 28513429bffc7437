package org.heliotilt.analysis.compare;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.analysis.data.NotRun;
import org.heliotilt.analysis.data.Parallel;
import org.heliotilt.analysis.data.Selection;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Days;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;

/** Runs a contest's models block by block on all cores. A block is a day, or a month where months are averaged. */
final class Runner {
    /** Takes the results of one block. It may be given the same block twice, and several blocks at once. */
    interface Collector {
        /** Starts a block, and returns what takes its modelled values. */
        Sink open(int block, Pairs[] pairs);
    }

    /** Takes one entrant's values in a block, by target. */
    interface Sink {
        void accept(int entrant, double[][] modelled);
    }

    private final Contest contest;
    private final Averaging averaging;
    private final int[] firstRecords;
    private final Parallel parallel;

    Runner(Contest contest, Averaging averaging, Progress progress) {
        this.contest = contest;
        this.averaging = averaging;
        this.parallel = new Parallel(progress);
        Days days = contest.days();
        IntStream starts = IntStream.range(0, days.count())
                .filter(day -> averaging != Averaging.MONTH
                        || day == 0
                        || !YearMonth.from(days.date(day)).equals(YearMonth.from(days.date(day - 1))))
                .map(days::from);
        this.firstRecords =
                IntStream.concat(starts, IntStream.of(contest.time().size())).toArray();
    }

    int blockCount() {
        return firstRecords.length - 1;
    }

    /** Runs some of the entrants on every record that a target uses. */
    void run(int[] entrants, Collector collector) {
        Selection used = Selection.all(contest.time().size()).without("", unusedRecords());
        parallel.forEach("Running the models", blockCount(), (block, guard) -> {
            int[] records = used.between(firstRecords[block], firstRecords[block + 1]);
            Pairs[] pairs = contest.targets().stream()
                    .map(target -> new Pairs(contest, target, records, averaging))
                    .toArray(Pairs[]::new);
            Sink sink = collector.open(block, pairs);
            if (records.length == 0) {
                return;
            }
            Contest.Round round = contest.predictor().prepare(records, guard);
            double[][] modelled = new double[pairs.length][records.length];
            for (int index : entrants) {
                Entrant entrant = contest.entrants().get(index);
                guard.run(entrant.model(), () -> {
                    round.predict(index, modelled);
                    if (failure(entrant).isEmpty()) {
                        requireFinite(entrant, pairs, modelled);
                    }
                });
                if (failure(entrant).isEmpty()) {
                    sink.accept(index, modelled);
                }
            }
        });
    }

    /** Why an entrant dropped out, if it did. */
    Optional<NotRun> failure(Entrant entrant) {
        for (LoadedModel<?> link : entrant.links()) {
            Optional<String> reason = parallel.failure(link);
            if (reason.isPresent()) {
                return Optional.of(new NotRun(link.id(), reason.get()));
            }
        }
        return Optional.empty();
    }

    private BitSet unusedRecords() {
        BitSet unused = new BitSet();
        contest.targets().forEach(target -> unused.or(target.records().toBitSet()));
        unused.flip(0, contest.time().size());
        return unused;
    }

    private void requireFinite(Entrant entrant, Pairs[] pairs, double[][] modelled) {
        for (int target = 0; target < pairs.length; target++) {
            int broken = pairs[target].firstBroken(modelled[target]);
            if (broken >= 0) {
                throw new ModelException(
                        entrant.model().id(), pairs[target].describeBroken(modelled[target], broken, contest.time()));
            }
        }
    }
}
