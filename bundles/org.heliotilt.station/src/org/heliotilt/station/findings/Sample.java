package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Units;

/**
 * Days spread evenly over a station's records, averaged to blocks of at least ten minutes. The checks run on this in
 * turn, and each mends here what it has found, so that one fault is not reported again as another.
 */
final class Sample {
    static final String GHI = Quantity.GHI.id();
    static final String DNI = Quantity.DNI.id();
    static final String DHI = Quantity.DHI.id();
    static final double MINUTES_PER_DEGREE = 4;

    /** Every day of an hourly year, or every sixth of a year of minutes: few enough to run beside any analysis. */
    private static final int MOST_BLOCKS = 9000;

    /** A day with fewer records is the fringe of a file, such as the one interval that ends at its first midnight. */
    private static final int LEAST_RECORDS = 3;

    private static final long SHORTEST_BLOCK_MILLIS = 600_000;

    private final Measurements measurements;
    private final Settings reading;
    private final Days calendar;
    private final int[] days;
    private final int[] firstBlocks;
    private final int[] firstRecords;
    private final int recordsPerBlock;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, double[]> blocks = new HashMap<>();
    private final Map<String, Double> scales = new HashMap<>();
    private final Map<String, Integer> lags = new HashMap<>();
    private final Map<String, LongToDoubleFunction> courses = new HashMap<>();
    private final double[] lateMinutes;
    private Ephemeris ephemeris;
    private Sun[] suns = new Sun[0];

    Sample(Measurements measurements, Days calendar, Ephemeris ephemeris, Settings reading) {
        this.reading = reading;
        this.measurements = measurements;
        this.calendar = calendar;
        this.ephemeris = ephemeris;
        TimeAxis time = measurements.time();
        recordsPerBlock = (int) Math.max(1, SHORTEST_BLOCK_MILLIS / time.stepMillis());
        int[] whole = IntStream.range(0, calendar.count())
                .filter(day -> day > 0 && day < calendar.count() - 1
                        || calendar.to(day) - calendar.from(day) >= LEAST_RECORDS
                        || time.size() < 2 * LEAST_RECORDS)
                .toArray();
        long blockMillis = Math.min(Clock.HOUR, recordsPerBlock * time.stepMillis());
        int count = (int) Math.min(whole.length, MOST_BLOCKS * blockMillis / Clock.DAY);
        days = IntStream.range(0, count)
                .map(i -> whole[(int) ((i + 0.5) * whole.length / count)])
                .toArray();
        firstBlocks = new int[count + 1];
        lateMinutes = new double[count];
        IntStream.Builder firsts = IntStream.builder();
        for (int day = 0; day < count; day++) {
            firstBlocks[day + 1] = firstBlocks[day];
            for (int record = calendar.from(days[day]); record + recordsPerBlock <= calendar.to(days[day]); record++) {
                if (time.startMillis(record + recordsPerBlock - 1) - time.startMillis(record)
                        < recordsPerBlock * time.stepMillis()) {
                    firsts.add(record);
                    firstBlocks[day + 1]++;
                    record += recordsPerBlock - 1;
                }
            }
        }
        firstRecords = firsts.build().toArray();
        for (Column column : measurements.columns()) {
            if (Units.isShortwave(column.quantity()) && column.quantity() != Quantity.REFLECTED) {
                columns.put(column.name(), column);
                average(column.name(), 0);
            }
        }
    }

    /** Averages a column anew, from the records that lie so many steps later. */
    void average(String name, int lag) {
        Column column = column(name);
        TimeAxis time = measurements.time();
        double[] means = new double[size()];
        for (int block = 0; block < means.length; block++) {
            int from = firstRecords[block] + lag;
            boolean there = from >= 0
                    && from + recordsPerBlock <= time.size()
                    && time.startMillis(from) - time.startMillis(from - lag) == lag * time.stepMillis();
            double sum = there ? 0 : Double.NaN;
            for (int i = 0; there && i < recordsPerBlock; i++) {
                sum += column.get(from + i);
            }
            means[block] = sum / recordsPerBlock * scales.getOrDefault(name, 1.0);
        }
        blocks.put(name, means);
        lags.put(name, lag);
    }

    /** A column's mended value at any record, sampled or not; missing if there is no such column. */
    double value(String name, int record) {
        int source = record + lags.getOrDefault(name, 0);
        Column column = columns.get(name);
        if (column == null || source < 0 || source >= column.size()) {
            return Double.NaN;
        }
        LongToDoubleFunction course = courses.get(name);
        return column.get(source)
                * scale(name)
                * (course == null ? 1 : course.applyAsDouble(time().middleMillis(record)));
    }

    /** All days, sampled or not. */
    Days calendar() {
        return calendar;
    }

    /** The sun at any record, by the mended site and the clock of the next sampled day. */
    Sun sun(int record) {
        int found = Arrays.binarySearch(days, calendar.dayOf(record));
        int day = Math.min(days.length - 1, found < 0 ? -found - 1 : found);
        return ephemeris.at(time().middleMillis(record) - (day < 0 ? 0 : lateMillis(day)));
    }

    /** The record in the middle of a block. */
    int record(int block) {
        return firstRecords[block] + recordsPerBlock / 2;
    }

    /** The options under which the records were read. */
    Settings reading() {
        return reading;
    }

    TimeAxis time() {
        return measurements.time();
    }

    /** The names of the irradiance columns. */
    List<String> names() {
        return List.copyOf(columns.keySet());
    }

    boolean has(String... names) {
        return columns.keySet().containsAll(List.of(names));
    }

    /** A column's records as they were read. */
    Column column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    /** The factor by which a column's records have been mended. */
    double scale(String name) {
        return scales.getOrDefault(name, 1.0);
    }

    /** A column's value in each block; all missing if there is no such column. */
    double[] values(String name) {
        return blocks.computeIfAbsent(
                name,
                absent -> java.util.stream.DoubleStream.generate(() -> Double.NaN)
                        .limit(size())
                        .toArray());
    }

    int size() {
        return firstRecords.length;
    }

    int days() {
        return days.length;
    }

    /** The factor on a tolerance: in a day or two, one sky's oddities do not average out. */
    double leeway() {
        return days.length < 3 ? 2 : 1;
    }

    /** A day's first block; that of the day after the last is the size. */
    int from(int day) {
        return firstBlocks[day];
    }

    int firstRecord(int day) {
        return calendar.from(days[day]);
    }

    int endRecord(int day) {
        return calendar.to(days[day]);
    }

    LocalDate date(int day) {
        return calendar.date(days[day]);
    }

    double blockMinutes() {
        return recordsPerBlock * time().stepMillis() / 60_000.0;
    }

    /** The middle of a block by the file's clock. */
    long millis(int block) {
        return time().middleMillis(firstRecords[block]) + (recordsPerBlock - 1) * time().stepMillis() / 2;
    }

    /** The middle of a day's records. */
    long dayMillis(int day) {
        return time().middleMillis((firstRecord(day) + endRecord(day)) / 2);
    }

    Ephemeris ephemeris() {
        return ephemeris;
    }

    Site site() {
        return ephemeris.site();
    }

    /** The sun of each block, by the mended site and clock. */
    Sun[] suns() {
        if (suns.length != size()) {
            suns = new Sun[size()];
            for (int day = 0; day < days(); day++) {
                for (int block = from(day); block < from(day + 1); block++) {
                    suns[block] = ephemeris.at(millis(block) - lateMillis(day));
                }
            }
        }
        return suns;
    }

    long lateMillis(int day) {
        return Math.round(lateMinutes[day] * 60_000);
    }

    /** A column's highest value on each day. */
    double peak(String name, int day) {
        double[] values = values(name);
        double peak = Double.NaN;
        for (int block = from(day); block < from(day + 1); block++) {
            peak = values[block] > peak || Double.isNaN(peak) ? values[block] : peak;
        }
        return peak;
    }

    void moveTo(Site site) {
        ephemeris = new Ephemeris(site, ephemeris.geometry());
        suns = new Sun[0];
    }

    void setLate(int fromDay, int toDay, double minutes) {
        Arrays.fill(lateMinutes, fromDay, toDay, minutes);
        suns = new Sun[0];
    }

    void multiply(String name, double factor) {
        scales.merge(name, factor, (a, b) -> a * b);
        double[] values = values(name);
        Arrays.setAll(values, block -> values[block] * factor);
    }

    /** Mends a column with a factor that changes with the time. */
    void multiply(String name, LongToDoubleFunction factor) {
        courses.put(name, factor);
        double[] values = values(name);
        Arrays.setAll(values, block -> values[block] * factor.applyAsDouble(millis(block)));
    }

    void exchange(String one, String other) {
        Column first = column(one);
        columns.put(one, column(other));
        columns.put(other, first);
        average(one, 0);
        average(other, 0);
    }
}
