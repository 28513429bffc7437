package org.heliotilt.station.screening;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.station.Station;

/** Runs all tests over a station, day by day on all cores. A day's result depends on no other day's. */
final class ScreeningPass {
    private static final int RECORDS_PER_TASK = 16_384;

    private final Station station;
    private final ScreeningRules rules;
    private final List<Column> columns;
    private final List<EditMark> marks;
    private final BirdLimit bird;

    ScreeningPass(Station station, ScreeningRules rules, List<Column> columns, List<EditMark> marks) {
        this.station = station;
        this.rules = rules;
        this.columns = columns;
        this.marks = marks;
        bird = new BirdLimit(station.site());
    }

    /** The result for each column, by name. */
    Map<String, FlagRuns> run(Progress progress) {
        int days = station.days().count();
        int tasks = Math.min(days, Math.ceilDiv(station.time().size(), RECORDS_PER_TASK));
        List<List<FlagRuns>> parts = IntStream.range(0, tasks)
                .parallel()
                .filter(task -> !progress.isCancelled())
                .mapToObj(task -> screen((int) ((long) task * days / tasks), (int) ((task + 1L) * days / tasks)))
                .toList();
        progress.checkCancelled();
        Map<String, FlagRuns> all = new HashMap<>();
        for (Column column : columns) {
            int index = all.size();
            all.put(
                    column.name(),
                    FlagRuns.joined(parts.stream().map(part -> part.get(index)).toList()));
        }
        return all;
    }

    private List<FlagRuns> screen(int firstDay, int endDay) {
        int longest = 0;
        for (int index = firstDay; index < endDay; index++) {
            longest =
                    Math.max(longest, station.days().to(index) - station.days().from(index));
        }
        DaySheets day = new DaySheets(station, rules, columns, longest);
        RangeChecks ranges = new RangeChecks(day);
        RatioChecks ratios = new RatioChecks(day, bird);
        DomeChecks domes = new DomeChecks(day, bird);
        FlatChecks flats = new FlatChecks(day);
        TiltedChecks tilted = new TiltedChecks(day);
        WeatherChecks weather = new WeatherChecks(day);
        boolean sunny = Screening.followsSun(station.time());
        for (int index = firstDay; index < endDay; index++) {
            day.begin(index);
            enterMarks(day);
            if (rules.enabled()) {
                for (Column column : columns) {
                    day.of(column.name()).flagMissing();
                }
                ranges.minima();
                weather.run();
                PowerChecks.run(day);
            }
            if (rules.enabled() && sunny) {
                ranges.envelopes();
                ratios.run();
                domes.run();
                flats.run();
                tilted.run();
            }
            if (rules.knmi() && sunny) {
                KnmiClosure.run(day);
            }
            day.end();
        }
        return columns.stream().map(column -> day.of(column.name()).runs()).toList();
    }

    private void enterMarks(DaySheets day) {
        for (EditMark mark : marks) {
            BitSet today = mark.records().get(day.from, day.to);
            for (int i = today.nextSetBit(0); i >= 0; i = today.nextSetBit(i + 1)) {
                day.of(mark.column()).judge(day.from + i, mark.flag(), true);
            }
        }
    }
}
