package org.heliotilt.station.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.heliotilt.core.series.TimeAxis;

/** A time without values, in milliseconds since 1970: each of the records that it lacks would have its middle in it. */
public record Gap(long fromMillis, long toMillis) {

    /** The runs of absent time stamps and of records that lack a value, joined where they meet. */
    public static List<Gap> of(TimeAxis time, IntPredicate lacking) {
        List<Gap> gaps = new ArrayList<>();
        long step = time.stepMillis();
        for (int record = 0; record < time.size(); record++) {
            long start = time.startMillis(record);
            if (record > 0 && !time.followsPrevious(record)) {
                add(gaps, time.startMillis(record - 1) + step, start);
            }
            if (lacking.test(record)) {
                add(gaps, start, start + step);
            }
        }
        return gaps;
    }

    public long lengthMillis() {
        return toMillis - fromMillis;
    }

    private static void add(List<Gap> gaps, long from, long to) {
        boolean joins = !gaps.isEmpty() && gaps.getLast().toMillis >= from;
        gaps.add(new Gap(joins ? gaps.removeLast().fromMillis : from, to));
    }
}
