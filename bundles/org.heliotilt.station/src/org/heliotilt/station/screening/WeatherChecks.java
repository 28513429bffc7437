package org.heliotilt.station.screening;

import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.AirMass;

/** The tests of Geuder et al. (2015) on temperature, pressure, humidity, rain and wind. */
final class WeatherChecks {
    /** An hour of longer records has too few to show a variation. */
    private static final long LONGEST_WIND_STEP_MILLIS = 600_000;

    private final DaySheets day;
    private final ScreeningRules rules;
    private final FlagSheet air;
    private final FlagSheet speed;
    private final FlagSheet direction;

    WeatherChecks(DaySheets day) {
        this.day = day;
        rules = day.rules;
        air = day.of(Quantity.AIR_TEMPERATURE);
        speed = day.of(Quantity.WIND_SPEED);
        direction = day.of(Quantity.WIND_DIRECTION);
    }

    void run() {
        air.range(Flag.TEMPERATURE_RANGE, rules.get(Limit.TEMPERATURE_LOW), rules.get(Limit.TEMPERATURE_HIGH));
        steps(air, Flag.TEMPERATURE_STEP, rules.get(Limit.TEMPERATURE_STEP));
        mismatch(day.of(Quantity.LOGGER_TEMPERATURE), Limit.LOGGER_MISMATCH);
        mismatch(day.of(Quantity.SENSOR_TEMPERATURE), Limit.SENSOR_MISMATCH);
        pressure(day.of(Quantity.PRESSURE));
        FlagSheet humidity = day.of(Quantity.HUMIDITY);
        humidity.range(Flag.HUMIDITY_RANGE, 0, rules.get(Limit.HUMIDITY_HIGH));
        // This step is flagged on reaching its limit, the others on exceeding theirs.
        steps(humidity, Flag.HUMIDITY_STEP, rules.get(Limit.HUMIDITY_STEP) - 2 * FlagSheet.SLACK);
        rain(day.of(Quantity.RAIN));
        speed.range(Flag.WIND_RANGE, 0, rules.get(Limit.WIND_HIGH));
        direction.range(Flag.WIND_RANGE, 0, 360);
        if (day.time.stepMillis() <= LONGEST_WIND_STEP_MILLIS) {
            stuckWind(speed, Flag.WIND_SPEED_STUCK, rules.get(Limit.WIND_SPEED_STUCK));
            stuckWind(direction, Flag.WIND_DIRECTION_STUCK, rules.get(Limit.WIND_DIRECTION_STUCK));
        }
    }

    private void steps(FlagSheet sheet, Flag flag, double limit) {
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            if (day.time.followsPrevious(record)) {
                sheet.atMost(record, flag, Math.abs(sheet.at(record) - sheet.at(record - 1)), limit);
            }
        }
    }

    private void mismatch(FlagSheet sheet, Limit limit) {
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            sheet.atMost(
                    record, Flag.TEMPERATURE_MISMATCH, Math.abs(sheet.at(record) - air.at(record)), rules.get(limit));
        }
    }

    private void pressure(FlagSheet sheet) {
        steps(sheet, Flag.PRESSURE_STEP, rules.get(Limit.PRESSURE_STEP));
        double celsius = Double.NaN;
        double expected = Double.NaN;
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            if (air.at(record) != celsius) {
                celsius = air.at(record);
                expected = AirMass.SEA_LEVEL_HPA
                        * Math.pow(1 - 0.0065 * day.station.site().elevationM() / (273.15 + celsius), 5.255);
            }
            sheet.atMost(
                    record,
                    Flag.PRESSURE_RANGE,
                    Math.abs(sheet.at(record) - expected),
                    rules.get(Limit.PRESSURE_RANGE));
        }
    }

    private void rain(FlagSheet sheet) {
        double most = rules.get(Limit.RAIN_HIGH);
        sheet.range(Flag.RAIN_RANGE, 0, Double.isNaN(most) ? Double.POSITIVE_INFINITY : most);
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            if (!Double.isNaN(sheet.at(record) + speed.at(record))) {
                sheet.judge(
                        record,
                        Flag.RAIN_IN_WIND,
                        sheet.at(record) > 0 && speed.at(record) > rules.get(Limit.RAIN_WIND));
            }
        }
    }

    /** Slides an hour over the day and its edges, and flags every record of an hour that varies too little. */
    private void stuckWind(FlagSheet sheet, Flag flag, double least) {
        int hour = day.records(60, 2);
        int known = 0;
        int tested = day.from;
        int flagged = day.from;
        int end = Math.min(day.time.size(), day.to + hour - 1);
        for (int last = Math.max(0, day.from - hour + 1); sheet.exists() && last < end; last++) {
            boolean testable = !Double.isNaN(sheet.at(last)) && (sheet == speed || speed.at(last) > 0);
            known = !testable ? 0 : day.time.followsPrevious(last) ? known + 1 : 1;
            if (known < hour) {
                continue;
            }
            int first = last - hour + 1;
            int until = Math.min(day.to, last + 1);
            for (tested = Math.max(tested, first); tested < until; tested++) {
                sheet.judge(tested, flag, false);
            }
            if (!varies(sheet, first, last, least)) {
                for (flagged = Math.max(flagged, first); flagged < until; flagged++) {
                    sheet.judge(flagged, flag, true);
                }
            }
        }
    }

    private boolean varies(FlagSheet sheet, int first, int last, double least) {
        double low = 0;
        double high = 0;
        for (int record = first; record < last; record++) {
            double apart = sheet.at(record) - sheet.at(last);
            apart -= sheet == direction ? 360 * Math.rint(apart / 360) : 0;
            low = Math.min(low, apart);
            high = Math.max(high, apart);
            if (high - low >= least - FlagSheet.SLACK) {
                return true;
            }
        }
        return false;
    }
}
