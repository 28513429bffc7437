package org.heliotilt.station.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;

/** The tests and flags of one column, as runs of records that were judged alike: a few dozen a day. */
final class FlagRuns {
    private int count;
    private int[] starts = new int[64];
    private long[] tested = new long[64];
    private long[] raised = new long[64];

    /** From this record on the two sets hold. Records come in order. */
    void add(int record, long testedSet, long raisedSet) {
        if (count > 0 && tested[count - 1] == testedSet && raised[count - 1] == raisedSet) {
            return;
        }
        if (count == starts.length) {
            resize(count + count / 2);
        }
        starts[count] = record;
        tested[count] = testedSet;
        raised[count++] = raisedSet;
    }

    /** Parts that follow each other, as one that begins at record 0. */
    static FlagRuns joined(List<FlagRuns> parts) {
        FlagRuns all = new FlagRuns();
        all.resize(1 + parts.stream().mapToInt(FlagRuns::count).sum());
        for (FlagRuns part : parts) {
            System.arraycopy(part.starts, 0, all.starts, all.count, part.count);
            System.arraycopy(part.tested, 0, all.tested, all.count, part.count);
            System.arraycopy(part.raised, 0, all.raised, all.count, part.count);
            all.count += part.count;
        }
        all.count = Math.max(1, all.count);
        return all;
    }

    int count() {
        return count;
    }

    int start(int run) {
        return starts[run];
    }

    /** The record after a run, in a column of so many records. */
    int end(int run, int size) {
        return run + 1 < count ? starts[run + 1] : size;
    }

    long tested(int run) {
        return tested[run];
    }

    long raised(int run) {
        return raised[run];
    }

    int runOf(int record) {
        int found = Arrays.binarySearch(starts, 0, count, record);
        return found >= 0 ? found : -found - 2;
    }

    /** The records, of so many, whose flags meet a condition. */
    BitSet where(int size, LongPredicate condition) {
        BitSet records = new BitSet();
        for (int run = 0; run < count; run++) {
            if (raised[run] != 0 && condition.test(raised[run])) {
                records.set(starts[run], end(run, size));
            }
        }
        return records;
    }

    private void resize(int capacity) {
        starts = Arrays.copyOf(starts, capacity);
        tested = Arrays.copyOf(tested, capacity);
        raised = Arrays.copyOf(raised, capacity);
    }
}
