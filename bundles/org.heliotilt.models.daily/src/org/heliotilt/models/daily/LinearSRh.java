package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** A regression form of unverified origin: KT = a + b s + c RH. */
public final class LinearSRh extends LinearModel {
    /** With no coefficients but fitted ones. */
    public LinearSRh() {
        super(3);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * s(day) + c[2] * day.humidityFraction();
    }
}
