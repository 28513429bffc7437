package org.heliotilt.station.screening;

import org.heliotilt.core.series.Quantity;
import org.heliotilt.station.MeasuredPlane;

/** Finds radiometers that repeat a value in daylight, or whose values were drawn with a ruler. */
final class FlatChecks {
    private static final int LEAST_STUCK_RECORDS = 4;
    private static final int LEAST_LINEAR_RECORDS = 6;

    /** Whole numbers repeat by chance: DHI can keep one for two hours under a clear sky. */
    private static final int WHOLE_NUMBER_PATIENCE = 6;

    /** Under cloud a pyrheliometer rests at its offset, in W/m2. */
    private static final double RESTING_DNI = 5;

    /** The differences along a line that was rounded to two decimals agree this well, in W/m2. */
    private static final double ROUNDING = 0.011;

    /** Flatter lines cannot be told from a steady sky, in W/m2 a record. */
    private static final double LEAST_SLOPE = 0.1;

    private static final long BOTH = Flag.STUCK.bit() | Flag.INTERPOLATED.bit();

    private final DaySheets day;

    FlatChecks(DaySheets day) {
        this.day = day;
    }

    void run() {
        check(day.of(Quantity.GHI), Double.NEGATIVE_INFINITY);
        check(day.of(Quantity.DHI), Double.NEGATIVE_INFINITY);
        check(day.of(Quantity.DNI), RESTING_DNI);
        for (MeasuredPlane plane : day.station.planes()) {
            check(day.of(plane.name()), Double.NEGATIVE_INFINITY);
        }
    }

    private void check(FlagSheet sheet, double resting) {
        if (sheet.exists()) {
            sheet.testedBetween(day.dawn, day.dusk, BOTH);
            if (mayBeStraight(sheet, resting)) {
                walk(sheet, resting);
            }
        }
    }

    /** A quick look at a few records, among which any stretch that is long enough has three in a line. */
    private boolean mayBeStraight(FlagSheet sheet, double resting) {
        int stride = day.records(
                        Math.min(day.rules.get(Limit.STUCK_MINUTES), day.rules.get(Limit.INTERPOLATED_MINUTES)),
                        LEAST_STUCK_RECORDS)
                / 3;
        for (int record = day.dawn + 2 * stride; record < day.dusk; record += stride) {
            double value = sheet.at(record);
            double change = value - sheet.at(record - 1);
            if (value > resting
                    && Math.abs(change - sheet.at(record - 1) + sheet.at(record - 2)) <= 2 * ROUNDING + FlagSheet.SLACK
                    && Math.abs(value - sheet.at(record - 2 * stride) - 2 * stride * change) <= 4 * stride * ROUNDING) {
                return true;
            }
        }
        return false;
    }

    /** Walks the day's straight stretches. Neighbouring ones share a record. */
    private void walk(FlagSheet sheet, double resting) {
        int first = day.dawn;
        double slope = Double.NaN;
        boolean previous = false;
        for (int record = day.dawn; record < day.dusk; record++) {
            double value = sheet.at(record);
            boolean testable = value > resting && day.isDaylight(record) && !sheet.isOverruled(record);

            double change = testable && previous && day.time.followsPrevious(record)
                    ? value - sheet.at(record - 1)
                    : Double.NaN;
            if (!(slope == 0 ? change == 0 : change != 0 && Math.abs(change - slope) <= ROUNDING)) {
                if (record - first >= LEAST_STUCK_RECORDS) {
                    stretch(sheet, first, record, slope);
                }
                first = record - 1;
                slope = change;
            }
            previous = testable;
        }
        stretch(sheet, first, day.dusk, slope);
    }

    private void stretch(FlagSheet sheet, int first, int end, double slope) {
        boolean stuck = slope == 0;
        if (!stuck && !(Math.abs(slope) >= LEAST_SLOPE)) {
            return;
        }
        boolean whole = sheet.at(first) == Math.rint(sheet.at(first)) && slope == Math.rint(slope);
        double minutes = day.rules.get(stuck ? Limit.STUCK_MINUTES : Limit.INTERPOLATED_MINUTES)
                * (whole ? WHOLE_NUMBER_PATIENCE : 1);
        if (end - first >= day.records(minutes, stuck ? LEAST_STUCK_RECORDS : LEAST_LINEAR_RECORDS)) {
            for (int record = first; record < end; record++) {
                sheet.judge(record, stuck ? Flag.STUCK : Flag.INTERPOLATED, true);
            }
        }
    }
}
