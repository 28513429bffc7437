package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The sums of every candidate's errors on every target, block by block.
 *
 * <p>A block is added up from fixed pieces of records. After a change of a filter the models therefore need to run only on
 * the pieces that it has touched, and every digit is the same as if they had run on all.
 */
final class BlockSums {
    /** The records in a piece. A zenith filter touches two of the dozen pieces in a day of minutes. */
    private static final int PIECE = 64;

    /** Pieces are handed on up to 48 MB, which holds a year of minutes on seven planes for the default models. */
    private static final long MOST_KEPT = 6_000_000;

    private static final double[] EMPTY = {};

    private final ComparisonSetup setup;
    private final ComparisonOptions options;
    private final double scale;
    private final int targetCount;
    private final int size;
    private final int pieceRecords;
    private final Runner runner;
    private final List<BitSet> records;

    /** By block: the sums of each target's measurements, then those of each candidate on each target. */
    private final double[][] totals;

    /**
     * What one run leaves to the next.
     *
     * @param records those of each target
     * @param sums by block and piece, and empty for a piece without pairs
     */
    record Pieces(List<BitSet> records, double[][][] sums) {}

    BlockSums(ComparisonSetup setup, ComparisonOptions options, Runner runner) {
        this.setup = setup;
        this.options = options;
        this.runner = runner;
        scale = options.scaleOf(setup);
        targetCount = setup.targets().size();
        size = offset(setup.candidates().size(), 0);
        // A piece must not cut through a period that is averaged.
        pieceRecords =
                options.averaging() == Averaging.NONE ? PIECE : setup.time().size();
        records = setup.targets().stream()
                .map(target -> target.records().toBitSet())
                .toList();
        totals = new double[runner.blockCount()][];
    }

    /** Runs the candidates, but for the pieces that hold the same records as in the last run. */
    void run(Optional<LastRun> last) {
        long pieceCount =
                records.stream().mapToLong(BitSet::cardinality).max().orElseThrow() / pieceRecords + totals.length;
        if (last.isEmpty() || pieceCount * size > MOST_KEPT) {
            run(Optional.empty(), false);
            return;
        }
        List<?> conditions = LastRun.conditions(setup);
        Pieces pieces = run(last.get().under(conditions), true);
        if (setup.candidates().stream()
                .allMatch(candidate -> runner.failure(candidate).isEmpty())) {
            last.get().keep(conditions, pieces);
        }
    }

    private Pieces run(Optional<Pieces> earlier, boolean keeps) {
        BitSet settled = earlier.map(this::untouched).orElseGet(BitSet::new);
        double[][][] sums = new double[totals.length][][];
        runner.run(IntStream.range(0, setup.candidates().size()).toArray(), settled, (block, pairs) -> {
            int first = runner.firstRecord(block);
            double[][] pieces = new double[Math.ceilDiv(runner.firstRecord(block + 1) - first, pieceRecords)][];
            Arrays.setAll(
                    pieces,
                    piece -> settled.get(first + piece * pieceRecords)
                            ? earlier.orElseThrow().sums()[block][piece]
                            : EMPTY);
            sums[block] = keeps ? pieces : new double[0][];
            return new Summing(block, pairs, pieces);
        });
        return new Pieces(records, sums);
    }

    /** The records of the pieces in which no target has gained or lost one. */
    private BitSet untouched(Pieces earlier) {
        BitSet changed = new BitSet();
        for (int target = 0; target < targetCount; target++) {
            BitSet own = (BitSet) records.get(target).clone();
            own.xor(earlier.records().get(target));
            changed.or(own);
        }
        BitSet untouched = new BitSet();
        for (int block = 0; block < totals.length; block++) {
            int end = runner.firstRecord(block + 1);
            for (int from = runner.firstRecord(block); from < end; from += pieceRecords) {
                int to = Math.min(end, from + pieceRecords);
                untouched.set(from, to, changed.get(from, to).isEmpty());
            }
        }
        return untouched;
    }

    int blockCount() {
        return totals.length;
    }

    /** A candidate's sums on some targets in a block. */
    ErrorSums of(int candidate, int[] targets, int block) {
        ErrorSums errors = new ErrorSums();
        for (int target : targets) {
            errors.add(totals[block], target * ErrorSums.SIZE, offset(candidate, target));
        }
        return errors;
    }

    private int offset(int candidate, int target) {
        return targetCount * ErrorSums.SIZE + (candidate * targetCount + target) * ErrorSums.OF_MODEL;
    }

    /** Fills the pieces of one block that have pairs. */
    private final class Summing implements Runner.Sink {
        private final int block;
        private final Pairs[] pairs;
        private final double[][] pieces;
        private final ErrorSums.Against[] measured;

        /** By target, the first pair of each piece, and the number of pairs at the end. */
        private final int[][] starts;

        Summing(int block, Pairs[] pairs, double[][] pieces) {
            this.block = block;
            this.pairs = pairs;
            this.pieces = pieces;
            measured = new ErrorSums.Against[targetCount];
            starts = new int[targetCount][pieces.length + 1];
            for (int target = 0; target < targetCount; target++) {
                measured[target] = new ErrorSums.Against(pairs[target].measured(), scale, options.floor() * scale);
                int[] own = starts[target];
                for (int piece = 0, pair = 0; piece < pieces.length; piece++) {
                    int end = runner.firstRecord(block) + (piece + 1) * pieceRecords;
                    while (pair < pairs[target].size() && pairs[target].firstRecord(pair) < end) {
                        pair++;
                    }
                    own[piece + 1] = pair;
                    if (pair > own[piece]) {
                        pieces[piece] = pieces[piece].length == 0 ? new double[size] : pieces[piece];
                        measured[target].sumOwn(own[piece], pair, pieces[piece], target * ErrorSums.SIZE);
                    }
                }
            }
        }

        @Override
        public void accept(int candidate, double[][] modelled) {
            for (int target = 0; target < targetCount; target++) {
                double[] means = pairs[target].means(modelled[target]);
                int[] own = starts[target];
                for (int piece = 0; piece < pieces.length; piece++) {
                    if (own[piece + 1] > own[piece]) {
                        measured[target].sum(
                                means, own[piece], own[piece + 1], pieces[piece], offset(candidate, target));
                    }
                }
            }
        }

        @Override
        public void close() {
            double[] total = new double[size];
            for (double[] piece : pieces) {
                for (int i = 0; i < piece.length; i++) {
                    total[i] += piece[i];
                }
            }
            totals[block] = total;
        }
    }
}
