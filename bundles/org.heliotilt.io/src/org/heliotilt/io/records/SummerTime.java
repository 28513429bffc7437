package org.heliotilt.io.records;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.heliotilt.core.InputException;

/** Turns the readings of a local clock into instants. */
final class SummerTime {
    private final Path file;
    private final ZoneId zone;
    private final ZoneRules rules;
    private final IntToLongFunction lines;
    private final Set<Long> repeated = new HashSet<>();
    private long steadyFrom = Long.MAX_VALUE;
    private long steadyTo = Long.MIN_VALUE;
    private long steadyOffset;
    private long previous = Long.MIN_VALUE;
    private boolean putBack;

    SummerTime(Path file, ZoneId zone, IntToLongFunction lines) {
        this.file = file;
        this.zone = zone;
        this.rules = zone.getRules();
        this.lines = lines;
    }

    /** Converts in place. In the hour that occurs twice, the order of the rows tells which is which. */
    void toInstants(long[] times) {
        boolean newestFirst = times[0] > times[times.length - 1];
        int direction = newestFirst ? -1 : 1;
        for (int n = 0; n < times.length; n++) {
            int row = newestFirst ? times.length - 1 - n : n;
            long local = times[row];
            if (local >= steadyFrom && local < steadyTo) {
                times[row] = local - steadyOffset;
            } else {
                times[row] =
                        local - offsetAt(local, n + 1 < times.length ? times[row + direction] : Long.MAX_VALUE, row);
            }
        }
    }

    private long offsetAt(long local, long next, int row) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(local, 1000), 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(time);
        if (change == null) {
            ZoneOffset offset = rules.getOffset(time);
            ZoneOffsetTransition coming = rules.nextTransition(time.toInstant(offset));
            steadyOffset = offset.getTotalSeconds() * 1000L;
            steadyFrom = rules.isFixedOffset() ? Long.MIN_VALUE : local;
            steadyTo = coming == null
                    ? Long.MAX_VALUE
                    : Math.min(millis(coming.getDateTimeBefore()), millis(coming.getDateTimeAfter()));
            putBack = false;
            return steadyOffset;
        }
        if (change.isOverlap()) {
            putBack |= local < previous && previous - local < Clock.DAY;
            previous = local;
            boolean second = !repeated.add(local) || putBack;
            return (second ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds() * 1000L;
        }
        // An interval may end at the very moment when the clock jumps, and be stamped by the old clock.
        if (time.equals(change.getDateTimeBefore()) && next > millis(change.getDateTimeAfter())) {
            return change.getOffsetBefore().getTotalSeconds() * 1000L;
        }
        throw InputException.at(
                file,
                lines.applyAsLong(row),
                "The time " + time.toString().replace('T', ' ') + " does not exist in " + zone
                        + ", where the clocks were put forward then.",
                "If the logger keeps standard time all year, give "
                        + ReadingSettings.ZONE.as(change.getOffsetBefore().getId()) + ".");
    }

    private static long millis(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) * 1000;
    }
}
