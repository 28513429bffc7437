package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;

/** A regression form of unverified origin: KT = a + b T + c RH. */
public final class LinearTRh extends LinearModel {
    /** With no coefficients but fitted ones. */
    public LinearTRh() {
        super(3);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * day.temperatures().mean() + c[2] * day.humidityFraction();
    }
}
