package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Angstrom (1924): H = Hc (a + b s), fitted on H / Hc. */
public final class Angstrom extends LinearModel {
    /** With no coefficients but fitted ones. */
    public Angstrom() {
        super(2);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return day.clearSkyClearness() * (c[0] + c[1] * s(day));
    }

    @Override
    public double residualScale(DayWeather day) {
        return 1 / day.clearSkyClearness();
    }
}
