package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.station.models.NotRun;

/** A comparison that has been run: the errors of every candidate on every target, day by day. */
public final class Comparison {
    /** With more candidates, as in chains, only the pooled ranking gets intervals. */
    private static final int MOST_WITH_INTERVALS = 100;

    private final ComparisonSetup setup;
    private final ComparisonOptions options;
    /** By block, then candidate, target and sum. */
    private final double[][] sums;

    private final int[] finishers;
    private final List<NotRun> notRun;
    private final Map<String, Ranking> rankings = new HashMap<>();

    private Comparison(ComparisonSetup setup, ComparisonOptions options, Progress progress) {
        this.setup = setup;
        this.options = options;
        Runner runner = new Runner(setup, options.averaging(), progress);
        List<Candidate> candidates = setup.candidates();
        sums = new double[runner.blockCount()][];
        runner.run(IntStream.range(0, candidates.size()).toArray(), this::open);
        finishers = IntStream.range(0, candidates.size())
                .filter(i -> runner.failure(candidates.get(i)).isEmpty())
                .toArray();
        notRun = Stream.concat(
                        setup.notRun().stream(),
                        candidates.stream().flatMap(candidate -> runner.failure(candidate).stream()))
                .distinct()
                .toList();
        if (finishers.length == 0) {
            throw NotRun.noneRan(notRun);
        }
    }

    /** Runs a comparison as its study asks. */
    public static Comparison of(ComparisonSetup setup, Progress progress) {
        return new Comparison(setup, ComparisonOptions.of(setup.data().settings(), setup), progress);
    }

    public ComparisonSetup setup() {
        return setup;
    }

    public ComparisonOptions options() {
        return options;
    }

    /** The unit of the errors that are not in per cent. */
    public String unit() {
        return options.unitOf(setup);
    }

    /** The candidates that were scored. */
    public List<Candidate> candidates() {
        return Arrays.stream(finishers).mapToObj(setup.candidates()::get).toList();
    }

    public List<NotRun> notRun() {
        return notRun;
    }

    /** The ranking on one of {@link ComparisonSetup#targetNames}. */
    public synchronized Ranking ranking(String target) {
        return rankings.computeIfAbsent(target, this::rank);
    }

    private Runner.Sink open(int block, Pairs[] pairs) {
        double[] stored = new double[offset(setup.candidates().size(), 0)];
        sums[block] = stored;
        double scale = options.scaleOf(setup);
        double floor = options.floor() * scale;
        return (candidate, modelled) -> {
            for (int target = 0; target < pairs.length; target++) {
                ErrorSums errors = errors(pairs[target], modelled[target], scale, floor);
                System.arraycopy(errors.sums, 0, stored, offset(candidate, target), ErrorSums.SIZE);
            }
        };
    }

    private static ErrorSums errors(Pairs pairs, double[] modelled, double scale, double floor) {
        ErrorSums errors = new ErrorSums();
        for (int pair = 0; pair < pairs.size(); pair++) {
            errors.add(pairs.mean(modelled, pair) * scale, pairs.measured(pair) * scale, floor);
        }
        return errors;
    }

    private Ranking rank(String target) {
        int[] targets = setup.indicesOf(target);
        if (targets.length == 1 && setup.targets().size() == 1 && !target.equals(ComparisonSetup.POOLED)) {
            Ranking pooled = rank(ComparisonSetup.POOLED);
            return new Ranking(target, pooled.blocks(), pooled.scores());
        }
        int[] blocks = IntStream.range(0, sums.length)
                .filter(block -> sumsOf(finishers[0], targets, block).count() > 0)
                .toArray();
        return Ranking.of(
                target,
                candidates(),
                blocks.length,
                (candidate, block) -> sumsOf(finishers[candidate], targets, blocks[block]),
                options.rankBy(),
                target.equals(ComparisonSetup.POOLED) || finishers.length <= MOST_WITH_INTERVALS);
    }

    private ErrorSums sumsOf(int candidate, int[] targets, int block) {
        ErrorSums errors = new ErrorSums();
        for (int target : targets) {
            errors.add(sums[block], offset(candidate, target));
        }
        return errors;
    }

    private int offset(int candidate, int target) {
        return (candidate * setup.targets().size() + target) * ErrorSums.SIZE;
    }
}
