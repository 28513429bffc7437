package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Chen et al. (2004): KT = a ln(dT) + b. */
public final class ChenLog extends LinearModel {
    /** Our addition: the step of most thermometers keeps the logarithm finite. */
    private static final double LEAST_RANGE = 0.1;

    /** With its published coefficients at hand. */
    public ChenLog() {
        super(2, 0.28, 0.15);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] * Math.log(Math.max(LEAST_RANGE, dT(day))) + c[1];
    }

    @Override
    public boolean covers(DayWeather day) {
        return dT(day) >= LEAST_RANGE;
    }
}
