package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;

/**
 * An even sample of a comparison's pairs, with the slope of each against the gain of every sensor. The models run twice for
 * each sensor that feeds them, and on the sample alone.
 */
final class SensorSample {

    /** The sample has about this many records for all candidates together, within the next two bounds. */
    private static final int MODELLED = 40_000;

    private static final int FEWEST_RECORDS = 250;
    private static final int MOST_RECORDS = 3000;

    /** Where values are averaged, so many periods are kept, and the records within them are thinned. */
    private static final double PERIODS = 150;

    /** Its multiples, less their whole part, lie evenly and never fall in step with the day. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** A slope over this many standard deviations to each side is the best straight line for a normal error (Gauss-Hermite). */
    private static final double REACH = Math.sqrt(3);

    /** By target and pair. */
    final double[][] measured;

    /** By candidate, target and pair. */
    final double[][][] modelled;

    /** By sensor, target and pair; empty where the sensor has no say. */
    final double[][][] measuredSlopes;

    /** By sensor, candidate, target and pair; empty where the sensor has no say. */
    final double[][][][] modelledSlopes;

    /** The same for what goes with the square of the gain's error. */
    final double[][][][] modelledBends;

    private final ComparisonSetup setup;
    private final Averaging averaging;
    private final int[] candidates;
    private final double scale;
    private final Pairs[][] pairs;

    /** By block and target, where its pairs start. */
    private final int[][] starts;

    /** Takes each sensor's standard deviation as a share. A ModelException tells that a model failed on misread light. */
    SensorSample(
            ComparisonSetup whole,
            ComparisonOptions options,
            int[] candidates,
            double[] deviations,
            Progress progress) {
        this.candidates = candidates;
        averaging = options.averaging();
        scale = options.scaleOf(whole);
        BitSet skipped =
                skipped(whole, averaging, Math.clamp(MODELLED / candidates.length, FEWEST_RECORDS, MOST_RECORDS));
        setup = whole.with(whole.targets().stream()
                .map(old -> new Target(old.name(), old.plane(), old.records().without("", skipped), old.measured()))
                .toList());
        Runner runner = new Runner(setup, averaging, true, progress);
        pairs = new Pairs[runner.blockCount()][];
        starts = new int[pairs.length + 1][setup.targets().size()];
        for (int block = 0; block < pairs.length; block++) {
            pairs[block] = runner.pairs(runner.records(block));
            for (int target = 0; target < starts[0].length; target++) {
                starts[block + 1][target] = starts[block][target] + pairs[block][target].size();
            }
        }
        measured = means(setup.targets().stream().collect(Collectors.toMap(Target::name, Target::measured)));
        List<SensorEffect> sensors = setup.sensors();
        measuredSlopes =
                sensors.stream().map(sensor -> means(sensor.measured())).toArray(double[][][]::new);
        modelledSlopes = new double[sensors.size()][candidates.length][measured.length][0];
        modelledBends = modelledSlopes.clone();
        List<Runner.Pass> passes = new ArrayList<>();
        modelled = filledBy(setup.predictor(), passes);
        int[] feeding = IntStream.range(0, sensors.size())
                .filter(sensor -> sensors.get(sensor).models().isPresent() && deviations[sensor] > 0)
                .toArray();
        for (int sensor : feeding) {
            DoubleFunction<ComparisonSetup.Predictor> models =
                    sensors.get(sensor).models().orElseThrow();
            modelledSlopes[sensor] = filledBy(models.apply(1 + REACH * deviations[sensor]), passes);
            modelledBends[sensor] = filledBy(models.apply(1 - REACH * deviations[sensor]), passes);
        }
        runner.run(candidates, new BitSet(), passes);
        runner.requireAll(
                Arrays.stream(candidates).mapToObj(setup.candidates()::get).toList());
        for (int sensor : feeding) {
            fit(sensor, REACH * deviations[sensor]);
        }
    }

    private static BitSet skipped(ComparisonSetup setup, Averaging averaging, int wanted) {
        Runner runner = new Runner(setup, averaging, Progress.NONE);
        int[][] blocks = IntStream.range(0, runner.blockCount())
                .mapToObj(runner::records)
                .toArray(int[][]::new);
        BitSet opening = new BitSet();
        int records = 0;
        for (int[] block : blocks) {
            long last = Long.MIN_VALUE;
            for (int record : block) {
                long period = averaging.periodOf(record, setup.time(), setup.days());
                opening.set(record, period != last);
                last = period;
            }
            records += block.length;
        }
        double share = (double) wanted / records;
        double ofPeriods = Math.min(1, Math.max(share, PERIODS / opening.cardinality()));
        BitSet skipped = new BitSet();
        skipped.set(0, setup.time().size());
        int period = 0;
        int met = 0;
        for (int[] block : blocks) {
            for (int record : block) {
                period += opening.get(record) ? 1 : 0;
                if (isTaken(period, ofPeriods) && isTaken(met++, share / ofPeriods)) {
                    skipped.clear(record);
                }
            }
        }
        return skipped;
    }

    private static boolean isTaken(int index, double share) {
        return index * GOLDEN - (long) (index * GOLDEN) < share;
    }

    private double[][] means(Map<String, IntToDoubleFunction> byTarget) {
        double[][] means = new double[starts[0].length][0];
        for (int target = 0; target < means.length; target++) {
            IntToDoubleFunction values =
                    byTarget.get(setup.targets().get(target).name());
            if (values != null) {
                means[target] = new double[starts[pairs.length][target]];
                for (int block = 0; block < pairs.length; block++) {
                    for (int pair = 0; pair < pairs[block][target].size(); pair++) {
                        means[target][starts[block][target] + pair] = scale * pairs[block][target].mean(values, pair);
                    }
                }
            }
        }
        return means;
    }

    /** Lays a parabola through each pair's three values. */
    private void fit(int sensor, double step) {
        for (int candidate = 0; candidate < modelled.length; candidate++) {
            for (int target = 0; target < measured.length; target++) {
                fit(
                        modelledSlopes[sensor][candidate][target],
                        modelledBends[sensor][candidate][target],
                        modelled[candidate][target],
                        step);
            }
        }
    }

    /** Turns the high values into slopes, and the low ones into bends. */
    private static void fit(double[] highs, double[] lows, double[] middles, double step) {
        for (int pair = 0; pair < highs.length; pair++) {
            double bend = (highs[pair] + lows[pair] - 2 * middles[pair]) / (2 * step * step);
            highs[pair] = (highs[pair] - lows[pair]) / (2 * step);
            lows[pair] = bend;
        }
    }

    private void put(double[] values, double[] all, int from) {
        for (int pair = 0; pair < values.length; pair++) {
            all[from + pair] = scale * values[pair];
        }
    }

    /** Room for some values by candidate, target and pair, which a further pass is to fill. */
    private double[][][] filledBy(ComparisonSetup.Predictor predictor, List<Runner.Pass> passes) {
        double[][][] values = new double[candidates.length][measured.length][];
        Arrays.stream(values).forEach(own -> Arrays.setAll(own, target -> new double[measured[target].length]));
        passes.add(new Runner.Pass(predictor, (block, own) -> (candidate, given) -> {
            double[][] kept = values[Arrays.binarySearch(candidates, candidate)];
            for (int target = 0; target < own.length; target++) {
                put(own[target].means(given[target]), kept[target], starts[block][target]);
            }
        }));
        return values;
    }
}
