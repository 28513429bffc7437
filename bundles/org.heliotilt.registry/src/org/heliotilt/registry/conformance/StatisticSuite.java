package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.heliotilt.core.statistic.ErrorStatistic;

/** The checks of an error statistic. */
final class StatisticSuite {

    private static final int CASES = 50;

    /** Seeded measurements, and a model that is too high by a share and scatters by as much. */
    private record Pairs(double[] modelled, double[] measured) {

        static Pairs of(int seed, int count, double share) {
            Random random = new Random(seed);
            double[] measured = random.doubles(count, 20, 1000).toArray();
            return new Pairs(
                    Arrays.stream(measured)
                            .map(value -> value * (1 + share * (1 + random.nextGaussian())))
                            .toArray(),
                    measured);
        }

        double by(ErrorStatistic statistic) {
            return statistic.of(modelled.clone(), measured.clone());
        }

        Pairs changed(UnaryOperator<double[]> change) {
            return new Pairs(change.apply(modelled), change.apply(measured));
        }
    }

    private StatisticSuite() {}

    static List<CheckCase<ErrorStatistic>> trials() {
        List<CheckCase<ErrorStatistic>> trials = new ArrayList<>();
        for (int seed = 0; seed < CASES; seed++) {
            int count = 100 + 10 * seed;
            Pairs pairs = Pairs.of(seed, count, 0.2);
            Pairs reversed = pairs.changed(values -> IntStream.range(0, count)
                    .mapToDouble(i -> values[count - 1 - i])
                    .toArray());
            Pairs doubled = pairs.changed(
                    values -> Arrays.stream(values).map(value -> 2 * value).toArray());
            Pairs close = new Pairs(
                    IntStream.range(0, count)
                            .mapToDouble(i -> pairs.measured[i] + (i % 2 - 0.5))
                            .toArray(),
                    pairs.measured);
            Supplier<String> input =
                    () -> count + " pairs from 20 to 1000, the model 20 % too high and scattered by 20 %";
            trials.add(new CheckCase<>(
                    "finite results", input, statistic -> new double[] {pairs.by(statistic)}, CheckCase::finite));
            trials.add(new CheckCase<>(
                    "any order",
                    input,
                    statistic -> new double[] {pairs.by(statistic), reversed.by(statistic)},
                    CheckCase.equal("the same pairs in reverse give another value")));
            trials.add(new CheckCase<>(
                    "declared unit",
                    input,
                    statistic -> new double[] {
                        statistic.unit() == ErrorStatistic.Unit.MEASURED
                                ? 2 * pairs.by(statistic)
                                : doubled.by(statistic),
                        doubled.by(statistic)
                    },
                    CheckCase.equal(
                            "unit() says that it has the unit of the measurements, but it does not double with them")));
            trials.add(new CheckCase<>(
                    "declared direction",
                    input,
                    statistic -> new double[] {loss(statistic, close), loss(statistic, pairs)},
                    results -> results[0] > results[1]
                            ? "by best(), this model would beat one that is nearly perfect"
                            : ""));
        }
        for (double[] measured : new double[][] {{300}, {0, 0, 0}, {300, 300}, {-5, 0, 5}}) {
            trials.add(new CheckCase<>(
                    "few or equal values",
                    () -> "a perfect model of " + Arrays.toString(measured),
                    statistic -> new double[] {new Pairs(measured, measured).by(statistic)},
                    results -> ""));
        }
        return trials;
    }

    private static double loss(ErrorStatistic statistic, Pairs pairs) {
        return statistic.best().loss(pairs.by(statistic));
    }
}
