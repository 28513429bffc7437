package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.data.NotRun;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;

/** A contest that has been run: the errors of every entrant on every target, day by day. */
public final class Comparison {
    /** With more entrants, as in chains, only the pooled ranking gets intervals. */
    private static final int MOST_WITH_INTERVALS = 100;

    private final Contest contest;
    private final ComparisonOptions options;
    /** By block, then entrant, target and sum. */
    private final double[][] sums;

    private final int[] finishers;
    private final List<NotRun> notRun;
    private final Map<String, Ranking> rankings = new HashMap<>();

    private Comparison(Contest contest, ComparisonOptions options, Progress progress) {
        this.contest = contest;
        this.options = options;
        Runner runner = new Runner(contest, options.averaging(), progress);
        List<Entrant> entrants = contest.entrants();
        sums = new double[runner.blockCount()][];
        runner.run(IntStream.range(0, entrants.size()).toArray(), this::open);
        finishers = IntStream.range(0, entrants.size())
                .filter(i -> runner.failure(entrants.get(i)).isEmpty())
                .toArray();
        notRun = Stream.concat(
                        contest.notRun().stream(),
                        entrants.stream().flatMap(entrant -> runner.failure(entrant).stream()))
                .distinct()
                .toList();
        if (finishers.length == 0) {
            throw new InputException("No model could be run. "
                    + String.join(" ", notRun.stream().map(NotRun::sentence).toList()));
        }
    }

    /** Runs a contest as its study asks. */
    public static Comparison of(Contest contest, Progress progress) {
        return new Comparison(contest, ComparisonOptions.of(contest.data().settings(), contest), progress);
    }

    public Contest contest() {
        return contest;
    }

    public ComparisonOptions options() {
        return options;
    }

    /** The unit of the errors that are not in per cent. */
    public String unit() {
        return options.unitOf(contest);
    }

    /** The entrants that were scored. */
    public List<Entrant> entrants() {
        return Arrays.stream(finishers).mapToObj(contest.entrants()::get).toList();
    }

    public List<NotRun> notRun() {
        return notRun;
    }

    /** The ranking on one of {@link Contest#targetNames}. */
    public synchronized Ranking ranking(String target) {
        return rankings.computeIfAbsent(target, this::rank);
    }

    private Runner.Sink open(int block, Pairs[] pairs) {
        double[] stored = new double[offset(contest.entrants().size(), 0)];
        sums[block] = stored;
        double scale = options.scaleOf(contest);
        double floor = options.floor() * scale;
        return (entrant, modelled) -> {
            for (int target = 0; target < pairs.length; target++) {
                ErrorSums errors = errors(pairs[target], modelled[target], scale, floor);
                System.arraycopy(errors.sums, 0, stored, offset(entrant, target), ErrorSums.SIZE);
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
        int[] targets = contest.indicesOf(target);
        if (targets.length == 1 && contest.targets().size() == 1 && !target.equals(Contest.POOLED)) {
            Ranking pooled = rank(Contest.POOLED);
            return new Ranking(target, pooled.blocks(), pooled.scores());
        }
        int[] blocks = IntStream.range(0, sums.length)
                .filter(block -> sumsOf(finishers[0], targets, block).count() > 0)
                .toArray();
        return Ranking.of(
                target,
                entrants(),
                blocks.length,
                (entrant, block) -> sumsOf(finishers[entrant], targets, blocks[block]),
                options.rankBy(),
                target.equals(Contest.POOLED) || finishers.length <= MOST_WITH_INTERVALS);
    }

    private ErrorSums sumsOf(int entrant, int[] targets, int block) {
        ErrorSums errors = new ErrorSums();
        for (int target : targets) {
            errors.add(sums[block], offset(entrant, target));
        }
        return errors;
    }

    private int offset(int entrant, int target) {
        return (entrant * contest.targets().size() + target) * ErrorSums.SIZE;
    }
}
