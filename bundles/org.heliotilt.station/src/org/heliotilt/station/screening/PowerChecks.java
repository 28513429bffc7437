package org.heliotilt.station.screening;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Quantity;

/** The tests of Geuder et al. (2015) on a station's power supply. */
final class PowerChecks {
    private static final double LEAST_CYCLE_HOURS = 12;

    private PowerChecks() {}

    static void run(DaySheets day) {
        day.of(Quantity.MAINS_POWER).range(Flag.MAINS_OUTAGE, 1, Double.POSITIVE_INFINITY);
        day.of(Quantity.UPS_VOLTAGE).range(Flag.UPS_LOW, day.rules.get(Limit.UPS_LOW), Double.POSITIVE_INFINITY);
        FlagSheet battery = day.of(Quantity.BATTERY_VOLTAGE);
        if (battery.exists()) {
            battery(day, battery);
        }
    }

    private static void battery(DaySheets day, FlagSheet battery) {
        int[] records = IntStream.range(day.from, day.to)
                .filter(record -> !Double.isNaN(battery.at(record)))
                .toArray();
        DoubleSummaryStatistics volts =
                Arrays.stream(records).mapToDouble(battery::at).summaryStatistics();
        boolean showsCycle = day.time.stepHours() <= 1
                && records.length * day.time.stepHours() >= LEAST_CYCLE_HOURS - FlagSheet.SLACK
                && Arrays.stream(records).anyMatch(day::isDaylight);
        FlagSheet ghi = day.of(Quantity.GHI);
        ScreeningRules rules = day.rules;
        for (int record : records) {
            battery.judge(record, Flag.BATTERY_LOW, volts.getMin() < rules.get(Limit.BATTERY_LOW));
            if (showsCycle) {
                battery.judge(
                        record,
                        Flag.BATTERY_CHARGE_ERROR,
                        volts.getMax() - volts.getMin() <= rules.get(Limit.BATTERY_SWING) + FlagSheet.SLACK);
            }
            if (day.time.stepHours() <= 1
                    && day.time.followsPrevious(record)
                    && !Double.isNaN(battery.at(record - 1) + ghi.at(record))) {
                battery.judge(
                        record,
                        Flag.BATTERY_NOT_CHARGING,
                        battery.at(record) < Math.min(rules.get(Limit.BATTERY_CHARGING), battery.at(record - 1))
                                && ghi.at(record) > rules.get(Limit.BATTERY_SUNSHINE));
            }
        }
    }
}
