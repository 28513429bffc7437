package org.heliotilt.core.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;

/**
 * The records of a time axis, grouped into the site's calendar days. Only days with records are counted.
 *
 * <p>The clock is the file's standard time. Where that is far from the sun's, as UTC is in Asia, the whole-hour zone of
 * the longitude takes its place, so that midnight never splits a day's light in two.
 */
public final class Days {
    private static final double HOUR_MILLIS = 3_600_000;

    /** Western China, 3 hours from its sun, is the farthest that a civil clock strays. */
    private static final double FARTHEST_CIVIL_CLOCK_HOURS = 3.25;

    private final TimeAxis time;
    private final ZoneOffset offset;
    private final int[] firstRecords;

    /** Groups the records by the day of their middle. */
    public Days(TimeAxis time, Site site) {
        this.time = time;
        this.offset = localOffset(time, site);
        IntStream.Builder firsts = IntStream.builder();
        for (int record = 0; record < time.size(); record = endOfDay(record)) {
            firsts.add(record);
        }
        this.firstRecords = firsts.add(time.size()).build().toArray();
    }

    private int endOfDay(int first) {
        long midnight = epochDay(first) * TimeAxis.DAY_MILLIS - offset.getTotalSeconds() * 1000L;
        int record = first + 1;
        while (record < time.size()
                && time.middleMillis(record) >= midnight
                && time.middleMillis(record) < midnight + TimeAxis.DAY_MILLIS) {
            record++;
        }
        return record;
    }

    private static ZoneOffset localOffset(TimeAxis time, Site site) {
        Instant first = Instant.ofEpochMilli(time.size() == 0 ? 0 : time.startMillis(0));
        ZoneOffset standard = time.zone().getRules().getStandardOffset(first);
        double solarHours = site.longitudeDeg() / 15;
        double apart = Math.IEEEremainder(standard.getTotalSeconds() / 3600.0 - solarHours, 24);
        boolean wholeDays = time.stepMillis() >= TimeAxis.DAY_MILLIS;
        return wholeDays || Math.abs(apart) <= FARTHEST_CIVIL_CLOCK_HOURS
                ? standard
                : ZoneOffset.ofHours((int) Math.round(solarHours));
    }

    /** The clock by which days, hours and months are counted. */
    public ZoneOffset offset() {
        return offset;
    }

    /** The number of days. */
    public int count() {
        return firstRecords.length - 1;
    }

    /** A day's first record. */
    public int from(int day) {
        return firstRecords[day];
    }

    /** The record after a day's last. */
    public int to(int day) {
        return firstRecords[day + 1];
    }

    /** A day's date. */
    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(epochDay(from(day)));
    }

    /** The day, counted from 0, that holds a record. */
    public int dayOf(int record) {
        int found = Arrays.binarySearch(firstRecords, record);
        return found >= 0 ? found : -found - 2;
    }

    /** The clock time of a record's middle, from 0 to under 24 hours. */
    public double hourOf(int record) {
        return Math.floorMod(localMillis(record), TimeAxis.DAY_MILLIS) / HOUR_MILLIS;
    }

    private long epochDay(int record) {
        return Math.floorDiv(localMillis(record), TimeAxis.DAY_MILLIS);
    }

    private long localMillis(int record) {
        return time.middleMillis(record) + offset.getTotalSeconds() * 1000L;
    }
}
