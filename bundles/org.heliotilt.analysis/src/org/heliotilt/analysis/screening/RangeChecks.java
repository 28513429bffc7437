package org.heliotilt.analysis.screening;

import org.heliotilt.analysis.station.MeasuredPlane;
import org.heliotilt.core.series.Quantity;

/** The tests of each radiometer by itself: the limits of Geuder et al. (2015) and of BSRN. */
final class RangeChecks {
    private static final double BSRN_POSSIBLE_LOW = -4;
    private static final double BSRN_RARE_LOW = -2;
    private static final long BSRN = Flag.BSRN_IMPOSSIBLE.bit() | Flag.BSRN_RARE.bit();

    private final DaySheets day;
    private final ScreeningRules rules;
    private final FlagSheet ghi;
    private final FlagSheet dni;
    private final FlagSheet dhi;
    private final FlagSheet reflected;

    RangeChecks(DaySheets day) {
        this.day = day;
        rules = day.rules;
        ghi = day.of(Quantity.GHI);
        dni = day.of(Quantity.DNI);
        dhi = day.of(Quantity.DHI);
        reflected = day.of(Quantity.REFLECTED);
    }

    /** The tests that need no sun. */
    void minima() {
        double lowest = rules.get(Limit.PYRANOMETER_MINIMUM);
        minimum(ghi, lowest);
        minimum(dhi, lowest);
        minimum(reflected, lowest);
        minimum(dni, rules.get(Limit.PYRHELIOMETER_MINIMUM));
        for (MeasuredPlane plane : day.station.planes()) {
            minimum(day.of(plane.name()), lowest);
        }
        longwave(day.of(Quantity.LONGWAVE_DOWN), 700, 500);
        longwave(day.of(Quantity.LONGWAVE_UP), 900, 700);
    }

    /** The limits that follow the sun. */
    void envelopes() {
        for (int record = day.from; record < day.to; record++) {
            envelopes(record);
        }
    }

    private void envelopes(int record) {
        double mu = day.mu(record);
        double above = day.sun.extraterrestrial(record);
        double normal = mu == 0 ? 0 : above * Math.pow(mu, 0.2);
        double flat = normal * mu;
        double low = day.isDaylight(record) ? rules.get(Limit.RARE_LOW) * above * mu : Double.NEGATIVE_INFINITY;
        bsrn(ghi, record, 1.5 * flat + 100, 1.2 * flat + 50);
        bsrn(dhi, record, 0.95 * flat + 50, 0.75 * flat + 30);
        bsrn(dni, record, above, 0.95 * normal + 10);
        bsrn(reflected, record, 1.2 * flat + 50, flat + 50);
        ghi.within(record, Flag.GHI_RARE, ghi.at(record), low, rules.get(Limit.GHI_RARE) * flat + 50);
        dhi.within(record, Flag.DHI_RARE, dhi.at(record), low, rules.get(Limit.DHI_RARE) * flat + 30);
        dni.within(record, Flag.DNI_RARE, dni.at(record), Math.min(0, low), rules.get(Limit.DNI_RARE) * normal + 10);
    }

    private void bsrn(FlagSheet sheet, int record, double possible, double rare) {
        double value = sheet.at(record);
        if (!Double.isNaN(value)) {
            double factor = rules.get(Limit.BSRN_FACTOR);
            sheet.enter(
                    record,
                    BSRN,
                    (FlagSheet.isOutside(value, BSRN_POSSIBLE_LOW, factor * possible) ? Flag.BSRN_IMPOSSIBLE.bit() : 0)
                            | (FlagSheet.isOutside(value, BSRN_RARE_LOW, factor * rare) ? Flag.BSRN_RARE.bit() : 0));
        }
    }

    private void minimum(FlagSheet sheet, double lowest) {
        double offset = rules.get(Limit.OFFSET);
        long bit = Flag.BELOW_MINIMUM.bit();
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            double value = sheet.at(record);
            if (!Double.isNaN(value)) {
                sheet.enter(
                        record,
                        bit,
                        (value < lowest ? bit : 0) | (value < 0 && value >= offset ? Flag.SMALL_OFFSET : 0));
            }
        }
    }

    private void longwave(FlagSheet sheet, double possible, double rare) {
        for (int record = day.from; sheet.exists() && record < day.to; record++) {
            sheet.within(record, Flag.BSRN_IMPOSSIBLE, sheet.at(record), 40, possible);
            sheet.within(record, Flag.BSRN_RARE, sheet.at(record), 60, rare);
        }
    }
}
