package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison that takes over the sums of the one before must equal one that starts afresh, to the last bit. */
class ResumedComparisonTest {
    private static final int RECORDS = 8 * 1440;

    @ParameterizedTest
    @ValueSource(strings = {"none", "10min", "day", "month"})
    void everyChangeGivesTheErrorsOfAFreshRun(String averaging) {
        Dataset data = TestSetups.with(station(), ComparisonOptions.AVERAGE, averaging);
        List<Double> before = errors(data);
        for (String change : List.of(
                "filter.max-zenith=80",
                "filter.max-zenith=87.5",
                "filter.from=2021-06-03",
                "filter.to=2021-06-06",
                "filter.from=",
                "screening=true",
                "screening=false",
                "compare.floor=150",
                "compare.unit=MJ/m2/h",
                "compare.quantity=sky",
                "site.albedo=0.5",
                "set.perez.set=phoenix1988",
                "models.diffuse=klucher,perez",
                "filter.max-zenith=")) {
            String[] parts = change.split("=", -1);
            data = data.under(data.study().withSetting(parts[0], parts[1]));
            List<Double> resumed = errors(data);
            assertEquals(errors(station().under(data.study())), resumed, change);
            assertNotEquals(before, resumed, change);
            before = resumed;
        }
    }

    @Test
    void aCoefficientFileThatChangedOnDiskCountsEverywhere(@TempDir Path folder) {
        Path file = folder.resolve("mine.perez");
        PerezCoefficients first = station().catalog().perezSets().getFirst().coefficients();
        PerezFile.startingFrom("first", first).write(file);
        Dataset data = station().under(station().study().withCoefficientFiles(List.of(file)));
        errors(data);
        PerezFile.startingFrom("second", first.with(3, 0, 0.9).with(4, 0, 0.9).with(5, 0, 0.9))
                .write(file);
        Dataset narrowed = TestSetups.with(data, Selection.MAX_ZENITH, "80");
        assertEquals(errors(station().under(narrowed.study())), errors(narrowed));
    }

    /** Counted from midnight, record 700 lies in the piece from 640 to 703. */
    @Test
    void theModelsRunOnlyOnThePieceThatLostARecord() {
        Dataset data = station();
        assertEquals(RECORDS, calls(data, -1, record -> 1));
        assertEquals(63, calls(data, 700, record -> 1));
        assertEquals(0, calls(data, 700, record -> 1));
    }

    @Test
    void theSumsOfARunInWhichAModelFailedAreNotTakenOver() {
        Dataset data = station();
        calls(data, -1, record -> record == 700 ? Double.NaN : 1);
        assertEquals(RECORDS - 1, calls(data, 700, record -> 1));
    }

    /** How many records the first of two models is asked about. */
    private static int calls(Dataset data, int leftOut, IntToDoubleFunction second) {
        AtomicInteger calls = new AtomicInteger();
        ComparisonSetup setup = new ComparisonSetup(
                data,
                "Test",
                List.of(TestSetups.target("p", data, record -> record != leftOut, record -> 2)),
                List.of(TestSetups.candidate("m0"), TestSetups.candidate("m1")),
                (records, guard) -> (candidate, modelled) -> {
                    Arrays.setAll(modelled[0], i -> candidate == 0 ? 3 : second.applyAsDouble(records[i]));
                    // The sample for the sensors' errors runs too, and spans the days.
                    boolean oneDay = records[0] / 1440 == records[records.length - 1] / 1440;
                    calls.addAndGet(candidate == 0 && oneDay ? records.length : 0);
                },
                List.of(),
                List.of(),
                List.of());
        Comparison.resumed(setup, Progress.NONE);
        return calls.get();
    }

    private static List<Double> errors(Dataset data) {
        Comparison comparison = ComparisonKinds.compare(data, Progress.NONE);
        List<Double> all = new ArrayList<>();
        for (String target : comparison.setup().targetNames()) {
            for (Score score : comparison.ranking(target).scores()) {
                Arrays.stream(Statistic.values())
                        .forEach(statistic -> all.add(score.errors().get(statistic)));
                all.add(score.errors().correlation());
            }
        }
        return all;
    }

    /** Minutes of invented light on two planes, of which one has gaps. */
    private static Dataset station() {
        TimeAxis time = TestStudies.intervals("2021-06-01T00:00Z", Duration.ofMinutes(1), RECORDS);
        Dataset data = TestStudies.inMemory(
                "--lat 45 --lon 0 --plane roof:30:180 --plane wall:90:90",
                time,
                TestStudies.column("ghi", Quantity.GHI, RECORDS, record -> 300 + 100 * Math.sin(record / 37.0)),
                TestStudies.column("dhi", Quantity.DHI, RECORDS, record -> 150 + 40 * Math.cos(record / 11.0)),
                TestStudies.column("roof", Quantity.TILTED, RECORDS, record -> 20 + record % 400),
                TestStudies.column(
                        "wall",
                        Quantity.TILTED,
                        RECORDS,
                        record -> record % 500 < 90 ? Double.NaN : 20 + record % 170));
        return data.under(TestStudies.unscreened(data.study()).withSetting(Study.models("diffuse"), "perez,reindl"));
    }
}
