package org.heliotilt.analysis.resource;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.station.Station;
import org.heliotilt.station.screening.Screening;

/**
 * The sums of one calendar day, which may have no records.
 *
 * @param totals one for each series
 * @param hourSums for each series and hour of the day, the sum of its usable values
 * @param hourCounts their number
 */
record ResourceDay(
        LocalDate date, boolean hasRecords, List<Total> totals, double[][] hourSums, int[][] hourCounts, SkyTally sky) {
    private static final double HOUR_MILLIS = 3_600_000;

    /** Longer stretches are integrated in steps of at most this. */
    private static final long SAMPLE_MILLIS = 600_000;

    /** Sums up those records of the day that lie from one record to before another. */
    static ResourceDay of(Station station, LocalDate date, int first, int end, List<ResourceSeries> series) {
        TimeAxis time = station.time();
        long midnight = date.atStartOfDay().toInstant(station.days().offset()).toEpochMilli();
        int from = Math.clamp(time.firstFrom(midnight), first, end);
        int to = Math.clamp(time.firstFrom(midnight + TimeAxis.DAY_MILLIS), first, end);
        Ephemeris ephemeris =
                new Ephemeris(station.site(), station.sun().ephemeris().geometry());
        double[] above = new double[to - from];
        Arrays.setAll(above, i -> extraterrestrial(station.sun(), ephemeris, from + i));
        double absent = absentWh(time, ephemeris, from, to, midnight);

        List<Total> totals = new ArrayList<>();
        double[][] hourSums = new double[series.size()][24];
        int[][] hourCounts = new int[series.size()][24];
        Map<String, double[]> values = new HashMap<>();
        for (ResourceSeries one : series) {
            double[] day = IntStream.range(from, to).mapToDouble(one.at()).toArray();
            for (int i = 0; i < day.length; i++) {
                if (!Double.isNaN(day[i])) {
                    int hour = (int) station.days().hourOf(from + i);
                    hourSums[totals.size()][hour] += day[i];
                    hourCounts[totals.size()][hour]++;
                }
            }
            totals.add(total(day, above, one.mended().get(from, to), time.stepHours(), absent));
            values.putIfAbsent(one.id(), day);
        }
        SkyTally sky = new SkyTally();
        double[] ghi = values.get(Quantity.GHI.id());
        double[] dhi = values.get(Quantity.DHI.id());
        for (int i = 0; ghi != null && i < ghi.length; i++) {
            sky.add(ghi[i], dhi == null ? Double.NaN : dhi[i], above[i], Screening.isDaylight(station, from + i));
        }
        return new ResourceDay(date, to > from, totals, hourSums, hourCounts, sky);
    }

    private static Total total(double[] values, double[] above, BitSet mended, double hours, double absent) {
        double sum = 0;
        double treated = 0;
        double covered = 0;
        double uncovered = 0;
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                uncovered += above[i];
            } else {
                sum += values[i];
                treated += mended.get(i) ? values[i] : 0;
                covered += above[i];
                count++;
            }
        }
        return new Total(sum * hours, treated * hours, covered * hours, uncovered * hours + absent, count);
    }

    /** A record's mean irradiance on a horizontal plane above the atmosphere. */
    private static double extraterrestrial(SunTrack sun, Ephemeris ephemeris, int record) {
        TimeAxis time = sun.time();
        if (time.stepMillis() > SAMPLE_MILLIS && !time.isInstants()) {
            return extraterrestrialWh(ephemeris, time.startMillis(record), time.endMillis(record)) / time.stepHours();
        }
        return sun.zenithDeg(record) >= 90
                ? 0
                : sun.extraterrestrial(record) * sun.sun(record).cosZenith() * sun.sunlitFraction(record);
    }

    /** What the day's absent time stamps would have received. */
    private static double absentWh(TimeAxis time, Ephemeris ephemeris, int from, int to, long midnight) {
        long half = time.stepMillis() / 2;
        long reached = midnight;
        double sum = 0;
        for (int record = from; record <= to; record++) {
            long next = record < to ? time.middleMillis(record) - half : midnight + TimeAxis.DAY_MILLIS;
            if (next - reached > half || from == to) {
                sum += extraterrestrialWh(ephemeris, reached, next);
            }
            reached = next + time.stepMillis();
        }
        return sum;
    }

    private static double extraterrestrialWh(Ephemeris ephemeris, long from, long to) {
        long samples = Math.ceilDiv(to - from, SAMPLE_MILLIS);
        double length = (double) (to - from) / samples;
        double sum = 0;
        for (int i = 0; i < samples; i++) {
            Sun sun = ephemeris.at(from + (long) ((i + 0.5) * length));
            sum += sun.extraterrestrial() * Math.max(0, sun.cosZenith());
        }
        return sum * length / HOUR_MILLIS;
    }
}
