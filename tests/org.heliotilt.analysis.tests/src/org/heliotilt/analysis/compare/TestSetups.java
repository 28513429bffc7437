package org.heliotilt.analysis.compare;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.testing.TestStudies;

/** TestSetups whose models are plain functions of the record, so that their errors can be worked out by hand. */
final class TestSetups {
    private TestSetups() {}

    /** Ten-minute records at the equator, from midnight. */
    static Dataset days(int days) {
        TimeAxis time = TestStudies.intervals("2021-01-01T00:00Z", Duration.ofMinutes(10), days * 144);
        return TestStudies.inMemory(
                "--lat 0 --lon 0",
                time,
                TestStudies.column("ghi", Quantity.GHI, time.size(), record -> 500),
                TestStudies.column("dhi", Quantity.DHI, time.size(), record -> 200));
    }

    static Target target(String name, Dataset data, IntPredicate used, IntToDoubleFunction measured) {
        return new Target(
                name, new Plane(0, 180), Selection.all(data.time().size()).keep("unused", used), measured);
    }

    /** The models are called m0, m1 and so on. */
    static Comparison run(Dataset data, List<Target> targets, IntToDoubleFunction... models) {
        ModelInfo info = data.catalog().find(ModelKind.DIFFUSE, "perez").orElseThrow();
        List<Candidate> candidates = IntStream.range(0, models.length)
                .mapToObj(i -> new Candidate(new LoadedModel<>("m" + i, "m" + i, info, models[i], List.of())))
                .toList();
        return Comparison.of(
                new ComparisonSetup(
                        data,
                        "Test",
                        "W/m2",
                        data.time(),
                        data.days(),
                        targets,
                        candidates,
                        (records, guard) -> (candidate, modelled) -> Arrays.stream(modelled)
                                .forEach(row -> Arrays.setAll(row, i -> models[candidate].applyAsDouble(records[i]))),
                        List.of(),
                        List.of()),
                Progress.NONE);
    }

    static Dataset with(Dataset data, Setting<?> setting, String value) {
        return data.under(data.study().withSetting(setting, value));
    }

    static Score score(Comparison comparison, String target, String model) {
        return comparison.ranking(target).scores().stream()
                .filter(score -> score.candidate().id().equals(model))
                .findFirst()
                .orElseThrow();
    }

    /** A first-order autoregression with the mean 0 and the variance 1. */
    static double[] persistent(Random random, int days, double kept) {
        double[] values = new double[days];
        values[0] = random.nextGaussian();
        for (int day = 1; day < days; day++) {
            values[day] = kept * values[day - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return values;
    }

    /** A candidate that is never run. */
    static Candidate candidate(String id) {
        ModelInfo info = new ModelInfo(
                ModelKind.DIFFUSE,
                id,
                id,
                "",
                "",
                List.of(),
                Set.of(),
                Set.of(),
                "",
                "",
                180,
                List.of(),
                List.of(),
                "");
        return new Candidate(new LoadedModel<>(id, id, info, id, List.of()));
    }
}
