package org.heliotilt.station.edits;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.Edit;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Gap;
import org.heliotilt.station.screening.Screening;

/**
 * Turns the gaps of some columns into edits, one for each gap.
 *
 * @param edits for the gaps that are short enough
 * @param values the number of values that those lack
 * @param tooLong the number of gaps that are not
 */
public record GapFilling(List<Edit> edits, long values, int tooLong) {
    /** A straight line across more than this says nothing about the sky. */
    private static final long LONGEST_LINE_MILLIS = 3_600_000;

    public GapFilling {
        edits = List.copyOf(edits);
    }

    /** The longest gap that a treatment fills unless it is told otherwise. */
    public static long usualLongestMillis(Flag kind, TimeAxis time) {
        return kind == Flag.LINEAR ? Math.max(LONGEST_LINE_MILLIS, time.stepMillis()) : Long.MAX_VALUE;
    }

    /**
     * Finds the gaps that touch the model's interval in its columns.
     *
     * @param model gives the edits all but their times
     * @param unusableToo whether values that must not be used count as gaps
     */
    public static GapFilling of(Screening screening, Edit model, boolean unusableToo, long longestMillis) {
        TimeAxis time = screening.station().time();
        long from = model.from().toInstant().toEpochMilli();
        long to = model.to().toInstant().toEpochMilli();
        Map<Gap, List<String>> gaps =
                new TreeMap<>(Comparator.comparingLong(Gap::fromMillis).thenComparingLong(Gap::toMillis));
        for (String name : model.columns()) {
            Column column = EditedStation.column(screening.station().measurements(), name);
            BitSet unusable = unusableToo ? screening.unfit(column.name(), Purpose.SUMS) : new BitSet();
            Gap.of(time, record -> Double.isNaN(column.get(record)) || unusable.get(record)).stream()
                    .filter(gap -> gap.toMillis() > from && gap.fromMillis() < to)
                    .forEach(gap ->
                            gaps.computeIfAbsent(gap, key -> new ArrayList<>()).add(column.name()));
        }
        List<Edit> edits = new ArrayList<>();
        gaps.forEach((gap, columns) -> {
            if (gap.lengthMillis() <= longestMillis) {
                edits.add(new Edit(
                        model.kind(),
                        columns,
                        time.show(Math.max(from, gap.fromMillis())),
                        time.show(Math.min(to, gap.toMillis())),
                        model.arguments(),
                        model.who(),
                        model.when(),
                        model.why()));
            }
        });
        long values = edits.stream()
                .mapToLong(edit -> edit.columns().size()
                        * Math.round((double)
                                        Duration.between(edit.from(), edit.to()).toMillis()
                                / time.stepMillis()))
                .sum();
        return new GapFilling(edits, values, gaps.size() - edits.size());
    }
}
