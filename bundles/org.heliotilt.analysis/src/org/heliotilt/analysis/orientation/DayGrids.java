package org.heliotilt.analysis.orientation;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.station.models.Parallel;

/** The optimum of each day, and the map of each calendar day with all years pooled. */
final class DayGrids {
    /** The dates of seasons are chosen on planes this far apart; their own planes then on the whole map. */
    private static final int CANDIDATE_TILT_STEP = 2;

    private static final int CANDIDATE_AZIMUTH_STEP = 10;

    private final YieldMap map;
    private final List<MonthDay> dates;

    /** Single precision halves what a year of maps needs, to about 50 MB. */
    private final float[][] cells;

    private final Schedule.Entry[][] entries;

    DayGrids(YieldMap map, Progress progress) {
        this.map = map;
        Sunlight sunlight = map.sunlight();
        Map<MonthDay, List<Sunlight.Piece>> days = sunlight.days().stream()
                .collect(Collectors.groupingBy(
                        day -> MonthDay.from(sunlight.dateOf(day)), TreeMap::new, Collectors.toList()));
        dates = List.copyOf(days.keySet());
        cells = new float[dates.size()][];
        entries = new Schedule.Entry[dates.size()][];
        Plane fixed = map.optimum().plane();
        Parallel.guarding(
                map.model(),
                "Mapping each day",
                dates.size(),
                (i, guard) -> {
                    float[] sum = new float[map.total().cells().length];
                    List<Schedule.Entry> own = new ArrayList<>();
                    for (Sunlight.Piece day : days.getOrDefault(dates.get(i), List.of())) {
                        Grid grid = new Sweep(sunlight, map.model(), map.method()).sum(day, guard, progress);
                        LocalDate date = sunlight.dateOf(day);
                        own.add(Schedule.entry(map, fixed, date.toString(), date, date, grid));
                        for (int cell = 0; cell < sum.length; cell++) {
                            sum[cell] += (float) grid.cells()[cell];
                        }
                    }
                    cells[i] = sum;
                    entries[i] = own.toArray(Schedule.Entry[]::new);
                },
                progress);
    }

    List<MonthDay> dates() {
        return dates;
    }

    List<Schedule.Entry> entries() {
        return Arrays.stream(entries)
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparing(Schedule.Entry::first))
                .toList();
    }

    /** The calendar days from one to before another, counted on round the year. */
    Grid sum(int from, int to) {
        double[] sum = new double[cells[0].length];
        for (int day = from; day < to; day++) {
            float[] own = cells[day % cells.length];
            for (int cell = 0; cell < sum.length; cell++) {
                sum[cell] += own[cell];
            }
        }
        return new Grid(sum);
    }

    /** Each calendar day's irradiation on the planes that a season may choose from. */
    double[][] candidates() {
        boolean any = map.sunlight().options().facing() == OrientationOptions.Facing.ANY;
        int[] chosen = IntStream.range(0, cells[0].length)
                .filter(cell -> cell % (Grid.AZIMUTHS / 2) == 0
                        || any && cell % CANDIDATE_AZIMUTH_STEP == 0 && cell / Grid.AZIMUTHS % CANDIDATE_TILT_STEP == 0)
                .toArray();
        return Arrays.stream(cells)
                .map(day -> Arrays.stream(chosen).mapToDouble(cell -> day[cell]).toArray())
                .toArray(double[][]::new);
    }
}
