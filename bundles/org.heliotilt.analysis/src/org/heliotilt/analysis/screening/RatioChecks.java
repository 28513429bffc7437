package org.heliotilt.analysis.screening;

import org.heliotilt.analysis.clearsky.StationWeather;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.series.Quantity;

/** The tests of Geuder et al. (2015) that compare GHI, DNI and DHI with the sun and with each other. */
final class RatioChecks {
    /** From this zenith angle the limits are wider. */
    static final double LOW_SUN_ZENITH_DEG = 75;

    /** A beam above this share of GHI shows that the pyrheliometer is on the sun. */
    static final double CLEAR_BEAM_SHARE = 0.2;

    private static final double LAST_ZENITH_DEG = 93;
    private static final long LONGEST_STEP_TEST_MILLIS = 600_000;
    private static final int WINDOW_MINUTES = 15;
    private static final int CALM_MINUTES = 2;

    private final DaySheets day;
    private final ScreeningRules rules;
    private final BirdLimit bird;
    private final StationWeather weather;
    private final boolean knowsMoisture;
    private final FlagSheet ghi;
    private final FlagSheet dni;
    private final FlagSheet dhi;

    RatioChecks(DaySheets day, BirdLimit bird) {
        this.day = day;
        this.bird = bird;
        rules = day.rules;
        weather = new StationWeather(day.station);
        knowsMoisture = day.of(Quantity.AIR_TEMPERATURE).exists()
                && (day.of(Quantity.HUMIDITY).exists()
                        || day.of(Quantity.DEW_POINT).exists());
        ghi = day.of(Quantity.GHI);
        dni = day.of(Quantity.DNI);
        dhi = day.of(Quantity.DHI);
    }

    void run() {
        for (int record = day.from; record < day.to; record++) {
            if (day.sun.zenithDeg(record) <= LAST_ZENITH_DEG) {
                judge(record);
            }
        }
        if (day.time.stepMillis() == 60_000 && ghi.exists() && dni.exists() && dhi.exists()) {
            interventions();
        }
    }

    private void judge(int record) {
        compare(record);
        if (day.isDaylight(record)) {
            indices(record);
            steps(record);
            dew(record);
        }
    }

    private void compare(int record) {
        double global = day.witness(ghi, record);
        double diffuse = day.witness(dhi, record);
        double sum = diffuse + day.witness(dni, record) * day.mu(record);
        boolean high = day.sun.zenithDeg(record) < LOW_SUN_ZENITH_DEG;
        double floor = rules.get(Limit.RATIO_FLOOR);
        if (global > floor) {
            double limit = rules.get(high ? Limit.DIFFUSE_RATIO : Limit.DIFFUSE_RATIO_LOW_SUN);
            ghi.atMost(record, Flag.DIFFUSE_RATIO, diffuse / global, limit);
            dhi.atMost(record, Flag.DIFFUSE_RATIO, diffuse / global, limit);
        }
        if (sum > floor) {
            double error = Math.abs(1 - global / sum);
            double limit = rules.get(high ? Limit.CLOSURE : Limit.CLOSURE_LOW_SUN);
            ghi.atMost(record, Flag.CLOSURE, error, limit);
            dni.atMost(record, Flag.CLOSURE, error, limit);
            dhi.atMost(record, Flag.CLOSURE, error, limit);
        }
    }

    private void indices(int record) {
        double above = day.sun.extraterrestrial(record);
        double global = day.light(ghi, record);
        double kn = day.light(dni, record) / above;
        dni.atMost(
                record,
                Flag.DNI_ABOVE_CLEAR_SKY,
                kn,
                rules.get(Limit.CLEAR_SKY_FACTOR) * bird.share(day.sun.zenithDeg(record)));
        dni.atMost(record, Flag.KN_HIGH, kn, rules.get(Limit.KN_HIGH));
        if (!(global > rules.get(Limit.RATIO_FLOOR))) {
            return;
        }
        double kt = global / (above * day.mu(record));
        ghi.atMost(record, Flag.KT_HIGH, kt, rules.get(Limit.KT_HIGH));
        if (!ghi.isOverruled(record)) {
            beam(record, global, kt, day.witness(dni, record) / above);
        }
    }

    private void beam(int record, double global, double kt, double kn) {
        ghi.atMost(record, Flag.KN_ABOVE_KT, kn - kt, rules.get(Limit.KN_OVER_KT));
        dni.atMost(record, Flag.KN_ABOVE_KT, kn - kt, rules.get(Limit.KN_OVER_KT));
        double beamShare = kn / kt;
        double k = dhi.exists() ? day.witness(dhi, record) / global : 1 - beamShare;
        if (!Double.isNaN(k)) {
            boolean off = kt > rules.get(Limit.TRACKER_KT) + FlagSheet.SLACK
                    && k > rules.get(Limit.TRACKER_K) + FlagSheet.SLACK;
            dhi.judge(record, Flag.TRACKER, off);
            if (!Double.isNaN(kn)) {
                dni.judge(record, Flag.TRACKER, off && beamShare <= CLEAR_BEAM_SHARE);
            }
        }
    }

    private void steps(int record) {
        int before = record - 1;
        if (day.time.stepMillis() > LONGEST_STEP_TEST_MILLIS
                || before < day.from
                || !day.time.followsPrevious(record)
                || !day.isDaylight(before)) {
            return;
        }
        double above = day.sun.extraterrestrial(record);
        double now = 1 / (above * day.mu(record));
        double then = 1 / (above * day.mu(before));
        step(ghi, record, Flag.GHI_STEP, now, then, Limit.GHI_STEP);
        step(dhi, record, Flag.DHI_STEP, now, then, Limit.DHI_STEP);
        step(dni, record, Flag.DNI_STEP, 1 / above, 1 / above, Limit.DNI_STEP);
    }

    /** Two factors turn this value and the one before into indices. */
    private void step(FlagSheet sheet, int record, Flag flag, double now, double then, Limit limit) {
        sheet.below(
                record,
                flag,
                Math.abs(sheet.at(record) * now - day.witness(sheet, record - 1) * then),
                rules.get(limit));
    }

    private void dew(int record) {
        if (!knowsMoisture) {
            return;
        }
        Weather air = weather.at(record);
        double margin = air.temperatureC() - air.dewPointC();
        if (Double.isNaN(margin)) {
            return;
        }
        boolean moist = margin < rules.get(Limit.DEW_MARGIN) - FlagSheet.SLACK;
        moisture(ghi, record, moist);
        moisture(dni, record, moist);
        moisture(dhi, record, moist);
        double shortfall = -coincidence(record);
        if (!Double.isNaN(shortfall)) {
            dni.judge(record, Flag.DEW, moist && shortfall > rules.get(Limit.DEW_DEFICIT) + FlagSheet.SLACK);
        }
    }

    private static void moisture(FlagSheet sheet, int record, boolean moist) {
        if (!Double.isNaN(sheet.at(record))) {
            sheet.judge(record, Flag.DEW_POSSIBLE, moist);
        }
    }

    /** Measured DNI less the DNI that the two pyranometers imply. */
    private double coincidence(int record) {
        return day.witness(dni, record) - (day.witness(ghi, record) - day.witness(dhi, record)) / day.mu(record);
    }

    private void interventions() {
        double[] gradient = new double[day.dusk - day.dawn];
        double previous = Double.NaN;
        for (int record = day.dawn; record < day.dusk; record++) {
            double now = day.isDaylight(record) ? coincidence(record) : Double.NaN;
            gradient[record - day.dawn] = day.time.followsPrevious(record) ? Math.abs(now - previous) : Double.NaN;
            previous = now;
        }
        double calm = rules.get(Limit.INTERVENTION_CALM) - FlagSheet.SLACK;
        int known = 0;
        int judged = 0;
        for (int last = 0; last < gradient.length; last++) {
            known = Double.isNaN(gradient[last]) ? 0 : known + 1;
            int end = last + 1 - CALM_MINUTES;
            int first = end - WINDOW_MINUTES;
            if (known >= WINDOW_MINUTES + 2 * CALM_MINUTES
                    && gradient[first - 2] < calm
                    && gradient[first - 1] < calm
                    && gradient[end] < calm
                    && gradient[last] < calm) {
                for (judged = Math.max(judged, first); judged < end; judged++) {
                    dni.below(
                            day.dawn + judged, Flag.DNI_INTERVENTION, gradient[judged], rules.get(Limit.INTERVENTION));
                }
            }
        }
    }
}
