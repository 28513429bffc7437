package org.heliotilt.station.screening;

import org.heliotilt.core.series.Quantity;

/**
 * Finds dew and frost on the dome of the GHI sensor. Drops and crystals throw a low sun onto the detector, so that GHI
 * less DHI implies more beam than the air can pass: a morning that is too clear to be true.
 */
final class DomeChecks {

    /** A higher sun has dried the dome, and gains nothing by scattering. */
    private static final double DRY_ZENITH_DEG = 60;

    /** A day whose beam reaches this share of the extraterrestrial has shown how clear its air is. */
    private static final double CLEAR_TRANSMITTANCE = 0.55;

    /** Through half as much air again, the beam may still be so much stronger, since haze comes and goes. */
    private static final double HAZE_ALLOWANCE = 1.1;

    private static final double LONGER_PATH = 1.5;

    /** In W/m2: a smaller excess on the horizontal may be the offsets of two sensors. */
    private static final double LEAST_EXCESS = 10;

    /** A shorter excess may be a cloud's edge that reaches one sensor first. */
    private static final double LEAST_MINUTES = 15;

    /** The dome still reads high while it dries. */
    private static final double DRYING_MINUTES = 30;

    private final DaySheets day;
    private final BirdLimit bird;
    private final FlagSheet ghi;
    private final FlagSheet dhi;

    DomeChecks(DaySheets day, BirdLimit bird) {
        this.day = day;
        this.bird = bird;
        ghi = day.of(Quantity.GHI);
        dhi = day.of(Quantity.DHI);
    }

    void run() {
        if (!ghi.exists() || !dhi.exists()) {
            return;
        }
        int clearest = clearest();
        int end = day.dawn;
        int excessive = 0;
        int wetUntil = day.dawn;
        for (; end < day.dusk && day.sun.zenithDeg(end) > DRY_ZENITH_DEG && day.sun.azimuthDeg(end) < 180; end++) {
            excessive = day.isDaylight(end) && isTooClear(end, clearest) ? excessive + 1 : 0;
            if (excessive >= day.records(LEAST_MINUTES, 1)) {
                wetUntil = end + 1 + (int) (DRYING_MINUTES * 60_000 / day.time.stepMillis());
            }
        }
        for (int record = day.dawn; record < end; record++) {
            if (!Double.isNaN(transmittance(record))) {
                ghi.judge(record, Flag.DOME_DEW, record < wetUntil);
            }
        }
    }

    /** The afternoon's record with the strongest beam; -1 if it was not clear. */
    private int clearest() {
        int best = -1;
        double most = CLEAR_TRANSMITTANCE;
        for (int record = day.dawn; record < day.dusk; record++) {
            if (day.sun.azimuthDeg(record) >= 180 && day.isDaylight(record) && transmittance(record) > most) {
                best = record;
                most = transmittance(record);
            }
        }
        return best;
    }

    private boolean isTooClear(int record, int clearest) {
        double most = bird.share(day.sun.zenithDeg(record));
        if (clearest >= 0 && day.mu(clearest) > LONGER_PATH * day.mu(record)) {
            most = Math.min(most, HAZE_ALLOWANCE * transmittance(clearest));
        }
        return (transmittance(record) - day.rules.get(Limit.DOME_DEW) * most)
                        * day.sun.extraterrestrial(record)
                        * day.mu(record)
                > LEAST_EXCESS;
    }

    /** The beam that the two pyranometers imply, as a share of the extraterrestrial. */
    private double transmittance(int record) {
        return ghi.isOverruled(record) || dhi.isOverruled(record)
                ? Double.NaN
                : (day.light(ghi, record) - day.light(dhi, record))
                        / (day.mu(record) * day.sun.extraterrestrial(record));
    }
}
