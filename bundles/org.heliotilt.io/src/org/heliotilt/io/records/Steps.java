package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heliotilt.core.series.TimeAxis;

/** Finds the time between records. */
final class Steps {
    /** Another spacing is a change of step, not a run of gaps, once it has lasted for a day and this many records. */
    private static final int LASTING_RECORDS = 8;

    /** Rows from one index to before another that share a step. */
    record Stretch(int from, int to, long step) {}

    private Steps() {}

    /** The commonest spacing, to the second and at most a day; 0 for a single record. */
    static long commonest(long[] times) {
        Map<Long, Integer> counts = new TreeMap<>();
        for (int from = 1, to; from < times.length; from = to) {
            to = endOfRun(times, from);
            counts.merge(spacing(times, from), to - from, Integer::sum);
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }

    /** Splits the records where the logger's step changes for good. */
    static List<Stretch> stretches(long[] times, long commonest, boolean stampsEnd) {
        List<Stretch> stretches = new ArrayList<>();
        int start = 0;
        long step = 0;
        for (int from = 1, to; from < times.length; from = to) {
            to = endOfRun(times, from);
            long spacing = spacing(times, from);
            boolean lasts = to - from >= LASTING_RECORDS
                    && (spacing == commonest
                            || (to - from + 1) * spacing >= Clock.DAY && spacing < Clock.DAY
                            || to - from >= times.length / 10 && spacing < Clock.DAY);
            if (lasts && step != 0 && spacing != step) {
                int cut = stampsEnd ? from : from - 1;
                stretches.add(new Stretch(start, cut, step));
                start = cut;
            }
            step = lasts ? spacing : step;
        }
        stretches.add(new Stretch(start, times.length, stretches.isEmpty() ? commonest : step));
        return stretches;
    }

    /** The number of records that follow the one before by much less than a step. */
    static int crowded(TimeAxis time) {
        int count = 0;
        long least = time.stepMillis() * 3 / 4;
        for (int i = 1; i < time.size(); i++) {
            count += time.startMillis(i) - time.startMillis(i - 1) < least ? 1 : 0;
        }
        return count;
    }

    private static int endOfRun(long[] times, int from) {
        long spacing = times[from] - times[from - 1];
        int to = from + 1;
        while (to < times.length && times[to] - times[to - 1] == spacing) {
            to++;
        }
        return to;
    }

    private static long spacing(long[] times, int i) {
        long millis = Math.min(times[i] - times[i - 1], Clock.DAY);
        return millis < 1000 ? millis : (millis + 500) / 1000 * 1000;
    }
}
