package org.heliotilt.io.formats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.records.Clock;

/** Holds records against the sun, for the formats whose header does not settle their clock. */
final class SunFit {
    private static final int MOST_RECORDS = 600;
    private static final int MOST_DAYS = 366;

    private final Measurements measurements;
    private final Ephemeris ephemeris;
    private final int[] records;

    SunFit(Measurements measurements, Site site) {
        this.measurements = measurements;
        this.ephemeris = new Ephemeris(site);
        int stride = measurements.size() / MOST_RECORDS + 1;
        // A stride that shares no factor with the records of a day visits every hour.
        while (stride % 2 == 0 || stride % 3 == 0 || stride % 5 == 0) {
            stride++;
        }
        int step = stride;
        this.records = IntStream.iterate(0, i -> i < measurements.size(), i -> i + step)
                .toArray();
    }

    /** The same records, moved from true solar time to UTC. */
    static Measurements fromSolarTime(Measurements read, Site site) {
        TimeAxis time = read.time();
        Ephemeris ephemeris = new Ephemeris(site);
        long mean = solarOffsetMillis(site);
        long[] starts = new long[time.size()];
        Arrays.setAll(starts, i -> {
            long middle = time.middleMillis(i);
            double shown = Math.floorMod(middle, Clock.DAY) * 360.0 / Clock.DAY - 180;
            double ahead = Math.IEEEremainder(ephemeris.hourAngleDeg(middle - mean) - shown, 360);
            return time.startMillis(i) - mean - Math.round(ahead * 240) * 1000;
        });
        return new Measurements(time.withStarts(starts), read.columns());
    }

    /** By how much a site's mean solar time is ahead of UTC, to the second. */
    static long solarOffsetMillis(Site site) {
        return Math.round(site.longitudeDeg() * 240) * 1000;
    }

    /** The root mean square of GHI - DHI - DNI cos(zenith) in W/m2 with all records moved so far; NaN without a beam. */
    double closure(long shiftMillis) {
        IntToDoubleFunction ghi = values(Quantity.GHI);
        IntToDoubleFunction dni = values(Quantity.DNI);
        IntToDoubleFunction dhi = values(Quantity.DHI);
        return Math.sqrt(Arrays.stream(records)
                .filter(i -> dni.applyAsDouble(i) > 0)
                .mapToDouble(i -> Math.pow(
                        ghi.applyAsDouble(i) - dhi.applyAsDouble(i) - dni.applyAsDouble(i) * height(i, shiftMillis), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    /** The share of GHI's sum of squares that the course of a clear day leaves unexplained on the smoother days. */
    double misfit(long shiftMillis) {
        IntToDoubleFunction ghi = values(Quantity.GHI);
        Days days = new Days(measurements.time(), ephemeris.site());
        double[] shares = IntStream.range(0, Math.min(days.count(), MOST_DAYS))
                .mapToDouble(day -> misfit(ghi, days.from(day), days.to(day), shiftMillis))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return shares.length == 0 ? Double.NaN : shares[shares.length / 5];
    }

    private double misfit(IntToDoubleFunction ghi, int from, int to, long shiftMillis) {
        double products = 0;
        double measured = 0;
        double modelled = 0;
        for (int i = from; i < to; i++) {
            double clear = Math.pow(height(i, shiftMillis), 1.2);
            products += ghi.applyAsDouble(i) * clear;
            measured += ghi.applyAsDouble(i) * ghi.applyAsDouble(i);
            modelled += clear * clear;
        }
        return (to - from) * measurements.time().stepHours() < 18
                ? Double.NaN
                : 1 - products * products / (measured * modelled);
    }

    private double height(int record, long shiftMillis) {
        return Math.max(
                0,
                ephemeris
                        .at(measurements.time().middleMillis(record) + shiftMillis)
                        .cosZenith());
    }

    private IntToDoubleFunction values(Quantity quantity) {
        Optional<Column> column = measurements.column(quantity);
        return column.isPresent() ? column.get()::get : record -> Double.NaN;
    }
}
