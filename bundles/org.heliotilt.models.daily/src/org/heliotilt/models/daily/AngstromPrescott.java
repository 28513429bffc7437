package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Prescott (1940): KT = a + b s. */
public final class AngstromPrescott extends LinearModel {
    /** With its published coefficients at hand. */
    public AngstromPrescott() {
        super(2, 0.25, 0.50);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * s(day);
    }
}
