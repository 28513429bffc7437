package org.heliotilt.station.screening;

import java.util.Arrays;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.station.StationWeather;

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

    /** The sensors that take part in each test, and so carry its flag. */
    private static final long ON_ALL = Flag.CLOSURE.bit() | Flag.DEW_POSSIBLE.bit();

    private static final long ON_GHI =
            ON_ALL | Flag.DIFFUSE_RATIO.bit() | Flag.KT_HIGH.bit() | Flag.KN_ABOVE_KT.bit() | Flag.GHI_STEP.bit();
    private static final long ON_DHI = ON_ALL | Flag.DIFFUSE_RATIO.bit() | Flag.TRACKER.bit() | Flag.DHI_STEP.bit();
    private static final long ON_DNI = ON_ALL
            | Flag.DNI_ABOVE_CLEAR_SKY.bit()
            | Flag.KN_HIGH.bit()
            | Flag.KN_ABOVE_KT.bit()
            | Flag.TRACKER.bit()
            | Flag.DNI_STEP.bit()
            | Flag.DEW.bit();

    private final DaySheets day;
    private final ScreeningRules rules;
    private final BirdLimit bird;
    private final StationWeather weather;
    private final boolean knowsMoisture;
    private final FlagSheet ghi;
    private final FlagSheet dni;
    private final FlagSheet dhi;

    /** The verdicts on the record in hand. */
    private long tested;

    private long raised;

    /** Its values as evidence about each other, in W/m2. */
    private double global;

    private double direct;
    private double diffuse;

    /** The indices of the record before it; NaN if no step may be taken from there. */
    private double lastKt;

    private double lastKn;
    private double lastKd;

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
        forget();
        double[] coincidence = new double[day.to - day.from];
        Arrays.fill(coincidence, Double.NaN);
        for (int record = day.from; record < day.to; record++) {
            if (day.sun.zenithDeg(record) <= LAST_ZENITH_DEG) {
                coincidence[record - day.from] = judge(record);
            }
        }
        if (day.time.stepMillis() == 60_000 && ghi.exists() && dni.exists() && dhi.exists()) {
            interventions(gradients(coincidence));
        }
    }

    /** Returns, in daylight, the coincidence: measured DNI less the DNI that the two pyranometers imply. */
    private double judge(int record) {
        double ownGhi = day.light(ghi, record);
        double ownDni = day.light(dni, record);
        double ownDhi = day.light(dhi, record);
        global = ghi.isOverruled(record) ? Double.NaN : ownGhi;
        direct = dni.isOverruled(record) ? Double.NaN : ownDni;
        diffuse = dhi.isOverruled(record) ? Double.NaN : ownDhi;
        tested = 0;
        raised = 0;
        double mu = day.mu(record);
        double zenith = day.sun.zenithDeg(record);
        double coincidence = Double.NaN;
        compare(mu, zenith < LOW_SUN_ZENITH_DEG);
        if (zenith < DaySheets.DAYLIGHT_ZENITH_DEG) {
            double above = day.sun.extraterrestrial(record);
            coincidence = direct - (global - diffuse) / mu;
            indices(ownGhi, ownDni / above, above, mu, zenith);
            steps(record, ownGhi, ownDni, ownDhi, above, mu);
            dew(record, -coincidence);
        } else {
            forget();
        }
        file(ghi, record, ownGhi, ON_GHI, ON_GHI);
        file(dhi, record, ownDhi, ON_DHI, ON_DHI);
        boolean onTheSun = direct * mu > CLEAR_BEAM_SHARE * global;
        file(dni, record, ownDni, ON_DNI, onTheSun ? ON_DNI & ~Flag.TRACKER.bit() : ON_DNI);
        return coincidence;
    }

    private void file(FlagSheet sheet, int record, double value, long tests, long flags) {
        if (!Double.isNaN(value)) {
            sheet.enter(record, tested & tests, raised & flags);
        }
    }

    private void atMost(Flag flag, double value, double limit) {
        if (!Double.isNaN(value)) {
            tested |= flag.bit();
            raised |= FlagSheet.ifAbove(value, limit, flag.bit());
        }
    }

    private void compare(double mu, boolean highSun) {
        double sum = diffuse + direct * mu;
        double floor = rules.get(Limit.RATIO_FLOOR);
        if (global > floor) {
            atMost(
                    Flag.DIFFUSE_RATIO,
                    diffuse / global,
                    rules.get(highSun ? Limit.DIFFUSE_RATIO : Limit.DIFFUSE_RATIO_LOW_SUN));
        }
        if (sum > floor) {
            atMost(
                    Flag.CLOSURE,
                    Math.abs(1 - global / sum),
                    rules.get(highSun ? Limit.CLOSURE : Limit.CLOSURE_LOW_SUN));
        }
    }

    private void indices(double ownGhi, double ownKn, double above, double mu, double zenith) {
        atMost(Flag.DNI_ABOVE_CLEAR_SKY, ownKn, rules.get(Limit.CLEAR_SKY_FACTOR) * bird.share(zenith));
        atMost(Flag.KN_HIGH, ownKn, rules.get(Limit.KN_HIGH) * bird.transmittanceFactor());
        if (ownGhi > rules.get(Limit.RATIO_FLOOR)) {
            atMost(Flag.KT_HIGH, ownGhi / (above * mu), rules.get(Limit.KT_HIGH));
            double kt = global / (above * mu);
            double k = dhi.exists() ? diffuse / global : 1 - direct * mu / global;
            atMost(Flag.KN_ABOVE_KT, direct / above - kt, rules.get(Limit.KN_OVER_KT));
            atMost(Flag.TRACKER, Math.min(kt - rules.get(Limit.TRACKER_KT), k - rules.get(Limit.TRACKER_K)), 0);
        }
    }

    /** A step is flagged on reaching its limit. */
    private void steps(int record, double ownGhi, double ownDni, double ownDhi, double above, double mu) {
        double flat = above * mu;
        if (day.time.stepMillis() <= LONGEST_STEP_TEST_MILLIS && day.time.followsPrevious(record)) {
            atMost(Flag.GHI_STEP, Math.abs(ownGhi / flat - lastKt), rules.get(Limit.GHI_STEP) - 2 * FlagSheet.SLACK);
            atMost(Flag.DNI_STEP, Math.abs(ownDni / above - lastKn), rules.get(Limit.DNI_STEP) - 2 * FlagSheet.SLACK);
            atMost(Flag.DHI_STEP, Math.abs(ownDhi / flat - lastKd), rules.get(Limit.DHI_STEP) - 2 * FlagSheet.SLACK);
        }
        lastKt = global / flat;
        lastKn = direct / above;
        lastKd = diffuse / flat;
    }

    private void forget() {
        lastKt = Double.NaN;
        lastKn = Double.NaN;
        lastKd = Double.NaN;
    }

    private void dew(int record, double shortfall) {
        if (knowsMoisture) {
            Weather air = weather.at(record);
            double moisture = rules.get(Limit.DEW_MARGIN) - (air.temperatureC() - air.dewPointC());
            atMost(Flag.DEW_POSSIBLE, moisture, 0);
            atMost(Flag.DEW, Math.min(moisture, shortfall - rules.get(Limit.DEW_DEFICIT)), 0);
        }
    }

    /** From dawn to dusk, the change since the minute before. */
    private double[] gradients(double[] coincidence) {
        double[] gradient = new double[day.dusk - day.dawn];
        for (int record = day.dawn; record < day.dusk; record++) {
            int i = record - day.from;
            gradient[record - day.dawn] = i > 0 && day.time.followsPrevious(record)
                    ? Math.abs(coincidence[i] - coincidence[i - 1])
                    : Double.NaN;
        }
        return gradient;
    }

    private void interventions(double[] gradient) {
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
