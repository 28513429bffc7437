package org.heliotilt.station.screening;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.station.Station;

/** The sheets of all columns, and the sun, of the day that one thread is screening. */
final class DaySheets {
    /** Below this zenith angle it is daylight, and ratios to the sun's height mean something. */
    static final double DAYLIGHT_ZENITH_DEG = 85;

    final Station station;
    final ScreeningRules rules;
    final TimeAxis time;
    final SunTrack sun;

    /** The day's first record, and the one after its last. */
    int from;

    int to;

    /** The first record in daylight, and the one after the last. */
    int dawn;

    int dusk;

    /** The first record with the sun up, and the one after the last. */
    int sunrise;

    int sunset;

    private final Map<String, FlagSheet> sheets = new LinkedHashMap<>();
    private final FlagSheet absent;
    private final double[] cosZenith;

    DaySheets(Station station, ScreeningRules rules, List<Column> columns, int longestDay) {
        this.station = station;
        this.rules = rules;
        time = station.time();
        sun = station.sun();
        for (Column column : columns) {
            sheets.put(column.name(), new FlagSheet(column, longestDay));
        }
        absent = new FlagSheet(null, longestDay);
        cosZenith = new double[longestDay];
    }

    FlagSheet of(String column) {
        return sheets.getOrDefault(column, absent);
    }

    FlagSheet of(Quantity quantity) {
        return of(quantity.id());
    }

    void begin(int day) {
        from = station.days().from(day);
        to = station.days().to(day);
        int sunlit = placeSun();
        // Near the poles the sun can dip in the middle of a calendar day. Then any record may be a night's.
        int unbrokenUntil = sunlit == sunset - sunrise ? sunset : sunrise;
        absent.begin(from, sunrise, unbrokenUntil, to);
        for (FlagSheet sheet : sheets.values()) {
            sheet.begin(from, sunrise, unbrokenUntil, to);
        }
    }

    /** Returns the number of records with the sun up. */
    private int placeSun() {
        dawn = to;
        dusk = to;
        sunrise = to;
        sunset = to;
        Arrays.fill(cosZenith, 0);
        int sunlit = 0;
        for (int record = from; record < to; record++) {
            double zenith = sun.zenithDeg(record);
            if (zenith < 90) {
                cosZenith[record - from] = Math.cos(Math.toRadians(zenith));
                sunrise = Math.min(sunrise, record);
                sunset = record + 1;
                sunlit++;
            }
            if (zenith < DAYLIGHT_ZENITH_DEG) {
                dawn = Math.min(dawn, record);
                dusk = record + 1;
            }
        }
        return sunlit;
    }

    void end() {
        for (FlagSheet sheet : sheets.values()) {
            sheet.end();
        }
    }

    /** The cosine of the zenith angle, 0 at night. */
    double mu(int record) {
        return cosZenith[record - from];
    }

    boolean isDaylight(int record) {
        return sun.zenithDeg(record) < DAYLIGHT_ZENITH_DEG;
    }

    /** A shortwave reading, with a small negative offset as 0. */
    double light(FlagSheet sheet, int record) {
        double value = sheet.at(record);
        return value < 0 && value >= rules.get(Limit.OFFSET) ? 0 : value;
    }

    /** The records that make up so many minutes, and at least so many. */
    int records(double minutes, int least) {
        return Math.max(least, (int) Math.ceil(minutes * 60_000 / time.stepMillis() - FlagSheet.SLACK));
    }
}
