package org.heliotilt.report.screening;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/** The records from one to before another. */
public record Stretch(int from, int to) {
    /** The records of a study's period. */
    public static Stretch period(Dataset data) {
        BitSet records = Selection.period(data).toBitSet();
        if (records.isEmpty()) {
            throw Selection.emptyPeriod();
        }
        return new Stretch(records.nextSetBit(0), records.length());
    }

    /** The records whose middle lies from one time to before another. */
    public static Stretch between(TimeAxis time, long fromMillis, long toMillis) {
        return new Stretch(time.firstFrom(fromMillis), time.firstFrom(toMillis));
    }

    public int size() {
        return to - from;
    }

    public IntStream records() {
        return IntStream.range(from, to);
    }
}
