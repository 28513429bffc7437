package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** A regression form of unverified origin: KT = a + b dT + c C. */
public final class LinearDtCloud extends LinearModel {
    /** With no coefficients but fitted ones. */
    public LinearDtCloud() {
        super(3);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * dT(day) + c[2] * day.cloudCover();
    }
}
