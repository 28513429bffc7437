package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.records.Clock;
import org.heliotilt.station.Station;

/**
 * A station's clearest day beside the course that the sun gives a clear sky, in which a wrong clock shows at a glance.
 *
 * @param offset the clock by which the day is counted
 * @param millis the middle of each record of the day
 * @param curveMillis times over the whole day, for {@code clear}
 */
public record ClearDay(
        LocalDate date,
        ZoneOffset offset,
        double[] millis,
        double[] ghi,
        double[] curveMillis,
        double[] clear,
        double noonMillis) {
    private static final int CURVE_POINTS = 145;
    private static final int MOST_DAYS_SEARCHED = 400;

    /** Nothing if there is no GHI, or no course within the day. */
    public static Optional<ClearDay> of(Measurements measurements, Site site) {
        TimeAxis time = measurements.time();
        Optional<Column> found = measurements.column(Quantity.GHI);
        if (found.isEmpty() || time.stepMillis() > Station.LONGEST_STEP_MILLIS) {
            return Optional.empty();
        }
        Column ghi = found.get();
        Days days = new Days(time, site);
        int day = IntStream.range(0, days.count())
                .filter(each -> each % (days.count() / MOST_DAYS_SEARCHED + 1) == 0)
                .mapToObj(each -> Map.entry(each, smoothLight(ghi, days.from(each), days.to(each))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        long midnight = days.date(day).atStartOfDay().toInstant(days.offset()).toEpochMilli();
        Ephemeris sun = new Ephemeris(site);
        long midday = midnight + Clock.DAY / 2;
        Daylight daylight = Daylight.of(sun, midday, site.latitudeDeg());
        double[] curve = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> midnight + i * Clock.DAY / (CURVE_POINTS - 1))
                .toArray();
        return Optional.of(new ClearDay(
                days.date(day),
                days.offset(),
                IntStream.range(days.from(day), days.to(day))
                        .mapToDouble(time::middleMillis)
                        .toArray(),
                IntStream.range(days.from(day), days.to(day))
                        .mapToDouble(ghi::get)
                        .toArray(),
                curve,
                Arrays.stream(curve)
                        .map(millis -> daylight.clear(sun.hourAngleDeg((long) millis)))
                        .toArray(),
                midday - sun.hourAngleDeg(midday) / 360 * Clock.DAY));
    }

    /** The day's light, marked down for every rise and fall beyond the one that a clear day has. */
    private static double smoothLight(Column ghi, int from, int to) {
        double sum = 0;
        double path = 0;
        double peak = 0;
        double before = 0;
        for (int record = from; record < to; record++) {
            double value = ghi.get(record) > 0 ? ghi.get(record) : 0;
            sum += value;
            path += Math.abs(value - before);
            peak = Math.max(peak, value);
            before = value;
        }
        return peak > 0 ? sum * Math.pow(2 * peak / (path + before), 3) : 0;
    }
}
