package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Samuel (1991): KT = a + b s + c s^2 + d s^3. */
public final class Samuel extends LinearModel {
    /** With no coefficients but fitted ones. */
    public Samuel() {
        super(4);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * s(day) + c[2] * Math.pow(s(day), 2) + c[3] * Math.pow(s(day), 3);
    }
}
