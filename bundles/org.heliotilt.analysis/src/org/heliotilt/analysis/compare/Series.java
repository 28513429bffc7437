package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.TimeAxis;

/**
 * Every pair behind a comparison's errors for a few candidates, in its unit. The pairs of each target stand together, in time order.
 *
 * @param targets the place of each pair's target in the comparison
 * @param firstRecords the first record of each pair's period
 * @param modelled by candidate, then pair
 */
public record Series(
        Comparison comparison,
        List<Candidate> candidates,
        int[] targets,
        int[] firstRecords,
        int[] lastRecords,
        double[] measured,
        double[][] modelled) {
    private record Piece(int[] first, int[] last, double[] measured, double[][] modelled) {}

    /** Runs some candidates again on one of {@link ComparisonSetup#targetNames}. */
    public static Series of(Comparison comparison, List<Candidate> candidates, String target, Progress progress) {
        ComparisonSetup setup = comparison.setup();
        int[] chosen = setup.indicesOf(target);
        List<String> ids = setup.candidates().stream().map(Candidate::id).toList();
        List<Integer> places = candidates.stream()
                .map(candidate -> ids.indexOf(candidate.id()))
                .toList();
        double scale = comparison.options().scaleOf(setup);
        Runner runner = new Runner(setup, comparison.options().averaging(), progress);
        Piece[] pieces = new Piece[chosen.length * runner.blockCount()];
        runner.run(places.stream().mapToInt(Integer::intValue).toArray(), (block, all) -> {
            for (int i = 0; i < chosen.length; i++) {
                Pairs pairs = all[chosen[i]];
                pieces[i * runner.blockCount() + block] = new Piece(
                        IntStream.range(0, pairs.size()).map(pairs::firstRecord).toArray(),
                        IntStream.range(0, pairs.size()).map(pairs::lastRecord).toArray(),
                        IntStream.range(0, pairs.size())
                                .mapToDouble(pair -> pairs.measured(pair) * scale)
                                .toArray(),
                        new double[candidates.size()][pairs.size()]);
            }
            return (candidate, values) -> {
                for (int i = 0; i < chosen.length; i++) {
                    int index = chosen[i];
                    Arrays.setAll(
                            pieces[i * runner.blockCount() + block].modelled[places.indexOf(candidate)],
                            pair -> all[index].mean(values[index], pair) * scale);
                }
            };
        });
        runner.requireAll(candidates);
        return new Series(
                comparison,
                List.copyOf(candidates),
                IntStream.range(0, pieces.length)
                        .flatMap(i -> Arrays.stream(pieces[i].first).map(record -> chosen[i / runner.blockCount()]))
                        .toArray(),
                Arrays.stream(pieces)
                        .flatMapToInt(piece -> Arrays.stream(piece.first))
                        .toArray(),
                Arrays.stream(pieces)
                        .flatMapToInt(piece -> Arrays.stream(piece.last))
                        .toArray(),
                Arrays.stream(pieces)
                        .flatMapToDouble(piece -> Arrays.stream(piece.measured))
                        .toArray(),
                IntStream.range(0, candidates.size())
                        .mapToObj(candidate -> Arrays.stream(pieces)
                                .flatMapToDouble(piece -> Arrays.stream(piece.modelled[candidate]))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** The number of pairs. */
    public int size() {
        return measured.length;
    }

    /** The middle of each pair's records, in milliseconds since 1970-01-01T00:00Z. */
    public double[] millis() {
        TimeAxis time = comparison.setup().time();
        return IntStream.range(0, size())
                .mapToDouble(
                        pair -> (time.middleMillis(firstRecords[pair]) + time.middleMillis(lastRecords[pair])) / 2.0)
                .toArray();
    }

    /** How far apart two pairs may be without a gap between them. */
    public double stepMillis() {
        return Math.max(
                comparison.setup().time().stepMillis(),
                comparison.options().averaging().millis());
    }
}
