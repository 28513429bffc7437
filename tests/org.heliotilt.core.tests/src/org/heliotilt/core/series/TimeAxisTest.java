package org.heliotilt.core.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heliotilt.core.Site;
import org.junit.jupiter.api.Test;

/** Records and their days. */
class TimeAxisTest {
    private static final long HOUR = 3_600_000;

    private static TimeAxis hours(String first, int count, ZoneId zone) {
        long start = Instant.parse(first).toEpochMilli();
        return TimeAxis.ofIntervals(
                LongStream.range(0, count).map(i -> start + i * HOUR).toArray(), HOUR, zone);
    }

    @Test
    void anIntervalHasAMiddleAndAnInstantHasNone() {
        TimeAxis intervals = TimeAxis.ofIntervals(new long[] {0, HOUR, 5 * HOUR}, HOUR, ZoneOffset.UTC);
        assertEquals(HOUR * 3 / 2, intervals.middleMillis(1));
        assertEquals(2 * HOUR, intervals.endMillis(1));
        assertEquals(
                HOUR,
                TimeAxis.ofInstants(new long[] {0, HOUR}, HOUR, ZoneOffset.UTC).endMillis(1));
        assertEquals(3 * HOUR, intervals.shifted(HOUR).endMillis(1));
    }

    @Test
    void findsRecordsAndGaps() {
        TimeAxis time = TimeAxis.ofIntervals(new long[] {0, HOUR, 5 * HOUR}, HOUR, ZoneOffset.UTC);
        assertEquals(1, time.firstFrom(HOUR * 3 / 2));
        assertEquals(2, time.firstFrom(HOUR * 3 / 2 + 1));
        assertEquals(3, time.firstFrom(6 * HOUR));
        assertEquals(
                List.of(false, true, false),
                IntStream.range(0, 3).mapToObj(time::followsPrevious).toList());
    }

    @Test
    void rejectsRepeatedTimesAndAZeroStep() {
        assertThrows(
                IllegalArgumentException.class,
                () -> TimeAxis.ofIntervals(new long[] {HOUR, HOUR}, HOUR, ZoneOffset.UTC));
        assertThrows(IllegalArgumentException.class, () -> TimeAxis.ofInstants(new long[] {0}, 0, ZoneOffset.UTC));
    }

    @Test
    void daysFollowStandardTimeThroughDaylightSaving() {
        Days days = new Days(hours("2021-03-26T23:00:00Z", 72, ZoneId.of("Europe/Berlin")), new Site(52, 13, 0));
        assertEquals(3, days.count());
        assertEquals(48, days.from(2));
        assertEquals(LocalDate.of(2021, 3, 29), days.date(2));
        assertEquals(0.5, days.hourOf(48));
        assertEquals(
                List.of(0, 1, 1, 2),
                IntStream.of(23, 24, 47, 71).mapToObj(days::dayOf).toList());
    }

    @Test
    void utcStampsDoNotSplitAnAsianDay() {
        Days days = new Days(hours("1965-01-01T00:00:00Z", 24, ZoneOffset.UTC), new Site(47, 124, 0));
        assertEquals(ZoneOffset.ofHours(8), days.offset());
        assertEquals(16, days.to(0));
        assertEquals(LocalDate.of(1965, 1, 2), days.date(1));
    }

    @Test
    void aCivilClockAcrossTheDateLineIsKept() {
        assertEquals(
                ZoneOffset.ofHours(13),
                new Days(hours("2021-01-01T00:00:00Z", 24, ZoneOffset.ofHours(13)), new Site(-14, -172, 0)).offset());
    }

    @Test
    void noRecordsMakeNoDays() {
        assertEquals(0, new Days(hours("2021-01-01T00:00:00Z", 0, ZoneOffset.UTC), new Site(0, 0, 0)).count());
    }
}
