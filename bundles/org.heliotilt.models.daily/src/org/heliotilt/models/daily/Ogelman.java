package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** Ogelman et al. (1984): KT = a + b s + c s^2. */
public final class Ogelman extends LinearModel {
    /** With no coefficients but fitted ones. */
    public Ogelman() {
        super(3);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * s(day) + c[2] * Math.pow(s(day), 2);
    }
}
