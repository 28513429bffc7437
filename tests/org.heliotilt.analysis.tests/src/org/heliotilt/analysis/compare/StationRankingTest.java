package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.junit.jupiter.api.Test;

/** Stations whose errors are known by hand. */
class StationRankingTest {

    /** At "long", m0 is 3 too high and m1 is 4; at "short", which has a tenth of the records, m0 is 9 too low and m1 is 4. */
    private static Comparison compare(String station, Study study, Progress progress) {
        if (station.equals("broken")) {
            throw new InputException("Its file is missing.");
        }
        Dataset data = TestSetups.days(station.equals("long") ? 60 : 6);
        List<Target> targets = List.of(TestSetups.target("p", data, record -> true, record -> 100));
        return station.equals("long")
                ? TestSetups.run(data, targets, record -> 103, record -> 104, record -> 100)
                : TestSetups.run(data, targets, record -> 91, record -> 96);
    }

    private static StationRanking rank(String... files) {
        return StationRanking.of(
                Stream.of(files).map(Path::of).toList(),
                file -> Study.EMPTY,
                StationRankingTest::compare,
                Progress.NONE);
    }

    @Test
    void eachStationCountsTheSameAndOneThatFailsIsNamed() {
        StationRanking result = rank("long.study", "broken.study", "short.study");
        Score first = result.pooled().scores().getFirst();
        Score second = result.pooled().scores().getLast();
        assertEquals(
                List.of("m1", "m0"),
                List.of(first.candidate().id(), second.candidate().id()));
        assertEquals(Math.sqrt((9 + 81) / 2.0), second.value(Statistic.RMSE), 1e-9);
        assertEquals(-3, second.value(Statistic.MBE), 1e-9);
        assertEquals(6, second.value(Statistic.MAE), 1e-9);
        assertEquals(66 * 144, second.errors().count());
        assertEquals(Map.of("m0", 1.5, "m1", 1.5), result.meanRanks());
        assertEquals(List.of("m2"), result.incomplete());
        assertEquals(List.of(new StationRanking.Failure("broken", "Its file is missing.")), result.failed());
    }

    @Test
    void stationsOfOneNameAreToldApartAndNoneCountsTwice() {
        StationRanking result = rank("a/x.study", "b/x.study", "c/all.study", "a/../a/x.study");
        assertEquals(
                List.of("a/x", "b/x", "c/all"),
                result.stations().stream().map(StationRanking.Station::name).toList());
        assertEquals("a/x", result.failed().getFirst().station());
        assertThrows(InputException.class, () -> rank("broken.study"));
    }

    /** Four like stations halve the interval of one, which they would not if they shared their resamples. */
    @Test
    void theStationsAreResampledIndependently() {
        double[] errors = TestSetups.persistent(new Random(1), 100, 0);
        Dataset data = TestSetups.days(100);
        StationRanking result = StationRanking.of(
                Stream.of("a", "b", "c", "d").map(Path::of).toList(),
                file -> Study.EMPTY,
                (station, study, progress) -> TestSetups.run(
                        data,
                        List.of(TestSetups.target("p", data, record -> true, record -> 100)),
                        record -> 100 + errors[record / 144]),
                Progress.NONE);
        Interval pooled = result.pooled().scores().getFirst().interval(Statistic.MBE);
        Interval single = result.stations()
                .getFirst()
                .rankings()
                .getFirst()
                .scores()
                .getFirst()
                .interval(Statistic.MBE);
        assertEquals(0.5, (pooled.high() - pooled.low()) / (single.high() - single.low()), 0.06);
    }
}
