package org.heliotilt.analysis.orientation;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.station.Lazy;

/** The best plane for each part of a period, and what adjusting to them gains. */
public record Schedule(YieldMap map, Kind kind, List<Entry> entries) {
    /** How often the plane is adjusted. */
    public enum Kind {
        TWO_SEASONS,
        FOUR_SEASONS,
        MONTHS,
        DAYS
    }

    /**
     * One part of the period.
     *
     * @param period a month as {@code 06}, a season as {@code 03-21/09-20} or a date
     * @param first its first day; in the year 2000 where years are pooled
     * @param onFixed what the best fixed plane of the whole period gets in it, in kWh/m2
     */
    public record Entry(String period, LocalDate first, LocalDate last, Optimum optimum, double onFixed) {}

    /** A leap year, in which every calendar day exists. */
    private static final int ANY_YEAR = 2000;

    /** The schedules of some kinds, in their order. Calendar months and seasons pool all years. */
    public static List<Schedule> of(YieldMap map, List<Kind> kinds, Progress progress) {
        Lazy<DayGrids> days = new Lazy<>(() -> new DayGrids(map, progress));
        return kinds.stream()
                .map(kind -> new Schedule(
                        map,
                        kind,
                        switch (kind) {
                            case MONTHS -> months(map);
                            case DAYS -> days.get().entries();
                            case TWO_SEASONS -> seasons(map, days.get(), 2, progress);
                            case FOUR_SEASONS -> seasons(map, days.get(), 4, progress);
                        }))
                .toList();
    }

    static Entry entry(YieldMap map, Plane fixed, String period, LocalDate first, LocalDate last, Grid grid) {
        return new Entry(period, first, last, grid.best(map.sunlight().options().facing()), grid.at(fixed));
    }

    private static List<Entry> months(YieldMap map) {
        Plane fixed = map.optimum().plane();
        List<Entry> entries = new ArrayList<>();
        map.months().forEach((month, grid) -> {
            LocalDate first = LocalDate.of(ANY_YEAR, month + 1, 1);
            entries.add(entry(
                    map,
                    fixed,
                    String.format(Locale.ROOT, "%02d", month + 1),
                    first,
                    first.plusMonths(1).minusDays(1),
                    grid));
        });
        return List.copyOf(entries);
    }

    private static List<Entry> seasons(YieldMap map, DayGrids days, int count, Progress progress) {
        List<MonthDay> dates = days.dates();
        if (dates.size() < count) {
            throw new InputException(count + " seasons need at least " + count + " days with light, and the period has "
                    + dates.size() + ". Choose a longer one.");
        }
        int[] starts = Seasons.starts(days.candidates(), count, progress);
        Plane fixed = map.optimum().plane();
        return IntStream.range(0, count)
                .mapToObj(season -> {
                    int from = starts[season];
                    int to = season + 1 < count ? starts[season + 1] : starts[0] + dates.size();
                    LocalDate first = dates.get(from).atYear(ANY_YEAR);
                    LocalDate last = dates.get((to - 1) % dates.size()).atYear(ANY_YEAR);
                    return entry(
                            map,
                            fixed,
                            first.toString().substring(5) + "/"
                                    + last.toString().substring(5),
                            first,
                            last,
                            days.sum(from, to));
                })
                .toList();
    }

    /** The sum with all adjustments made, in kWh/m2. */
    public double irradiation() {
        return entries.stream()
                .mapToDouble(entry -> entry.optimum().irradiation())
                .sum();
    }
}
