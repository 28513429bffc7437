package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.model.Polynomial;

/** Samani (2000): KT = (a + b dT + c dT^2) sqrt(dT). */
public final class Samani extends LinearModel {
    /** With its published coefficients at hand. */
    public Samani() {
        super(3, 0.4023, -0.0433, 0.00185);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return Polynomial.at(dT(day), c) * Math.sqrt(dT(day));
    }

    @Override
    public boolean covers(DayWeather day) {
        return dT(day) <= 17;
    }
}
