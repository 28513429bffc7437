package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Chen et al. (2004): KT = a sqrt(dT) + b. */
public final class ChenSqrt extends LinearModel {
    /** With no coefficients but fitted ones. */
    public ChenSqrt() {
        super(2);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] * Math.sqrt(dT(day)) + c[1];
    }
}
