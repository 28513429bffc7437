package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** A regression form of unverified origin: KT = a + b sqrt(dT) + c C. */
public final class LinearSqrtDtCloud extends LinearModel {
    /** With no coefficients but fitted ones. */
    public LinearSqrtDtCloud() {
        super(3);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * Math.sqrt(dT(day)) + c[2] * day.cloudCover();
    }
}
