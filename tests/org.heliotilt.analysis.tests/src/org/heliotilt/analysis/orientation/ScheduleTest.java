package org.heliotilt.analysis.orientation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final SimulatedStation YEAR =
            SimulatedStation.standard().withPlanes(List.of()).withStepMinutes(180);

    @Test
    void theSeasonsAreTheBestOfAllDates() {
        SplittableRandom random = new SplittableRandom(3);
        double[][] light =
                Stream.generate(() -> random.doubles(5).toArray()).limit(11).toArray(double[][]::new);
        ToDoubleFunction<int[]> collected = starts -> IntStream.range(0, starts.length)
                .mapToDouble(k -> IntStream.range(0, 5)
                        .mapToDouble(plane -> IntStream.range(
                                        starts[k], k + 1 < starts.length ? starts[k + 1] : starts[0] + 11)
                                .mapToDouble(day -> light[day % 11][plane])
                                .sum())
                        .max()
                        .orElseThrow())
                .sum();
        for (int count : new int[] {2, 4}) {
            double best = LongStream.range(0, 1 << 11)
                    .filter(bits -> Long.bitCount(bits) == count)
                    .mapToDouble(bits -> collected.applyAsDouble(
                            BitSet.valueOf(new long[] {bits}).stream().toArray()))
                    .max()
                    .orElseThrow();
            assertEquals(best, collected.applyAsDouble(Seasons.starts(light, count, Progress.NONE)), 1e-12);
        }
    }

    @Test
    void moreAdjustmentsGainMoreAndTwoFallNearTheEquinoxes() {
        YieldMap map = Stations.map(Stations.of(YEAR.withSite(new Site(-35, 140, 0))), "perez");
        List<Schedule> schedules = Schedule.of(
                map, List.of(Schedule.Kind.TWO_SEASONS, Schedule.Kind.FOUR_SEASONS, Schedule.Kind.DAYS), Progress.NONE);
        double before = map.optimum().irradiation();
        for (Schedule schedule : schedules) {
            assertTrue(schedule.irradiation() > before);
            before = schedule.irradiation();
            assertEquals(
                    map.total().horizontal(),
                    schedule.entries().stream()
                            .mapToDouble(entry -> entry.optimum().horizontal())
                            .sum(),
                    1e-3,
                    "each day counts once");
        }
        Schedule.Entry winter = schedules.getFirst().entries().getFirst();
        assertEquals(80, winter.first().getDayOfYear(), 20);
        assertEquals(266, winter.last().getDayOfYear(), 20);
        assertEquals(-55, winter.optimum().signedTiltDeg(), 7);
        assertEquals(365, schedules.getLast().entries().size());
    }

    @Test
    void inAMeanYearAMonthRecordedTwiceCountsOnce() {
        Dataset data = Stations.of(YEAR.withDays(365 + 31));
        YieldMap plain = Stations.map(data, "liu-jordan");
        double january = Objects.requireNonNull(plain.months().get(0)).horizontal();
        assertEquals(
                plain.total().horizontal() - january / 2,
                Stations.map(Stations.with(data, OrientationOptions.MEAN_YEAR, "true"), "liu-jordan")
                        .total()
                        .horizontal(),
                1e-6);
        assertThrows(
                InputException.class,
                () -> Sunlight.of(
                        Stations.with(Stations.of(YEAR.withDays(100)), OrientationOptions.MEAN_YEAR, "true")));
    }

    @Test
    void theTrackersFaceWhereTheTextbookSays() {
        // Latitude 40, declination 21.2 and an hour angle of 30 degrees; then the same mirrored into the south.
        Map.of(
                        Tracker.TWO_AXIS,
                        new Plane(31.683, 242.567),
                        Tracker.EW_DAILY,
                        new Plane(18.8, 180),
                        Tracker.EW_AXIS,
                        new Plane(15.873, 180),
                        Tracker.NS_AXIS,
                        new Plane(28.714, 270),
                        Tracker.POLAR,
                        new Plane(48.439, 221.930))
                .forEach((tracker, expected) -> {
                    Plane north = tracker.plane(new Sun(31.683, 242.567, 1367), 40, 21.2);
                    Plane south = tracker.plane(new Sun(31.683, 297.433, 1367), -40, -21.2);
                    assertArrayEquals(
                            new double[] {
                                expected.tiltDeg(),
                                expected.azimuthDeg(),
                                expected.tiltDeg(),
                                (540 - expected.azimuthDeg()) % 360
                            },
                            new double[] {north.tiltDeg(), north.azimuthDeg(), south.tiltDeg(), south.azimuthDeg()},
                            0.002,
                            tracker.id());
                });
    }

    @Test
    void twoAxesCollectAllOfTheBeam() {
        Dataset data = Stations.with(Stations.of(YEAR.withDays(20)), OrientationOptions.COMPONENT, "beam");
        double dni = Arrays.stream(data.measurements()
                                .column(Quantity.DNI)
                                .orElseThrow()
                                .toArray())
                        .sum()
                * 3
                / 1000;
        assertEquals(
                dni,
                Tracking.of(Stations.map(data, "perez"), Progress.NONE).sums().total(Tracker.TWO_AXIS.ordinal()),
                1e-9);
    }
}
