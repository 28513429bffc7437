package org.heliotilt.station.screening;

import org.heliotilt.core.series.Quantity;
import org.heliotilt.station.MeasuredPlane;

/** The tests of each radiometer by itself: the limits of Geuder et al. (2015) and of BSRN. */
final class RangeChecks {
    private static final double BSRN_POSSIBLE_LOW = -4;
    private static final double BSRN_RARE_LOW = -2;
    private static final long BSRN = Flag.BSRN_IMPOSSIBLE.bit() | Flag.BSRN_RARE.bit();

    /** The lowest of the upper limits at night, that of DNI. */
    private static final double DARK = 10;

    private final DaySheets day;
    private final ScreeningRules rules;
    private final FlagSheet ghi;
    private final FlagSheet dni;
    private final FlagSheet dhi;
    private final FlagSheet reflected;
    private final double factor;

    RangeChecks(DaySheets day) {
        this.day = day;
        rules = day.rules;
        ghi = day.of(Quantity.GHI);
        dni = day.of(Quantity.DNI);
        dhi = day.of(Quantity.DHI);
        reflected = day.of(Quantity.REFLECTED);
        factor = rules.get(Limit.BSRN_FACTOR);
    }

    /** The tests that need no sun. */
    void minima() {
        double lowest = rules.get(Limit.PYRANOMETER_MINIMUM);
        long bsrn = Screening.followsSun(day.time) ? BSRN : 0;
        minima(ghi, lowest, bsrn);
        minima(dhi, lowest, bsrn);
        minima(reflected, lowest, bsrn);
        minima(dni, rules.get(Limit.PYRHELIOMETER_MINIMUM), bsrn == 0 ? 0 : bsrn | Flag.DNI_RARE.bit());
        for (MeasuredPlane plane : day.station.planes()) {
            minima(day.of(plane.name()), lowest, 0);
        }
        longwave(day.of(Quantity.LONGWAVE_DOWN), 700, 500);
        longwave(day.of(Quantity.LONGWAVE_UP), 900, 700);
    }

    /** The limits that follow the sun. */
    void envelopes() {
        ghi.testedEverywhere(Flag.GHI_RARE.bit());
        dhi.testedEverywhere(Flag.DHI_RARE.bit());
        double dark = DARK * Math.min(1, factor);
        boolean quietNight = ghi.nightStaysBelow(dark)
                && dni.nightStaysBelow(dark)
                && dhi.nightStaysBelow(dark)
                && reflected.nightStaysBelow(dark);
        int end = quietNight ? day.sunset : day.to;
        for (int record = quietNight ? day.sunrise : day.from; record < end; record++) {
            envelopes(record);
        }
    }

    private void envelopes(int record) {
        double mu = day.mu(record);
        double above = day.sun.extraterrestrial(record);
        double normal = above * Math.pow(mu, 0.2);
        double flat = normal * mu;
        double none = Double.NEGATIVE_INFINITY;
        double low = day.isDaylight(record) ? rules.get(Limit.RARE_LOW) * above * mu : none;
        envelope(
                ghi,
                record,
                1.5 * flat + 100,
                1.2 * flat + 50,
                Flag.GHI_RARE.bit(),
                low,
                rules.get(Limit.GHI_RARE) * flat + 50);
        envelope(
                dhi,
                record,
                0.95 * flat + 50,
                0.75 * flat + 30,
                Flag.DHI_RARE.bit(),
                low,
                rules.get(Limit.DHI_RARE) * flat + 30);
        envelope(
                dni,
                record,
                above,
                0.95 * normal + 10,
                Flag.DNI_RARE.bit(),
                none,
                rules.get(Limit.DNI_RARE) * normal + 10);
        if (reflected.exists()) {
            envelope(reflected, record, 1.2 * flat + 50, flat + 50, 0, none, Double.POSITIVE_INFINITY);
        }
    }

    /** BSRN's two upper limits, and the range of the column's own flag. */
    private void envelope(
            FlagSheet sheet, int record, double possible, double rare, long own, double low, double high) {
        double value = sheet.at(record);
        sheet.enter(
                record,
                0,
                FlagSheet.ifAbove(value, factor * possible, Flag.BSRN_IMPOSSIBLE.bit())
                        | FlagSheet.ifAbove(value, factor * rare, Flag.BSRN_RARE.bit())
                        | FlagSheet.ifAbove(value, high, own)
                        | FlagSheet.ifAbove(low, value, own));
    }

    /** The minimum, and the lower limits of some more tests. */
    private void minima(FlagSheet sheet, double lowest, long more) {
        sheet.testedEverywhere(Flag.BELOW_MINIMUM.bit() | more);
        if (sheet.staysWithin(Math.max(0, lowest), Double.POSITIVE_INFINITY)) {
            return;
        }
        double offset = rules.get(Limit.OFFSET);
        for (int record = day.from; record < day.to; record++) {
            double value = sheet.at(record);
            if (value < 0 || value < lowest) {
                long others = FlagSheet.ifAbove(BSRN_POSSIBLE_LOW, value, Flag.BSRN_IMPOSSIBLE.bit())
                        | FlagSheet.ifAbove(BSRN_RARE_LOW, value, Flag.BSRN_RARE.bit())
                        | FlagSheet.ifAbove(0, value, Flag.DNI_RARE.bit());
                long raised = FlagSheet.ifAbove(lowest, value, Flag.BELOW_MINIMUM.bit()) | others & more;
                sheet.enter(
                        record, 0, raised != 0 && value < 0 && value >= offset ? raised | Flag.SMALL_OFFSET : raised);
            }
        }
    }

    private static void longwave(FlagSheet sheet, double possible, double rare) {
        sheet.range(Flag.BSRN_IMPOSSIBLE, 40, possible);
        sheet.range(Flag.BSRN_RARE, 60, rare);
    }
}
