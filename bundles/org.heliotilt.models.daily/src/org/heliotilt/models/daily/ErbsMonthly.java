package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Erbs, Klein and Duffie (1982): the diffuse fraction of a month. */
public final class ErbsMonthly implements MonthlyFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        double k = Math.clamp(sky.clearnessIndex(), 0.3, 0.8);
        return sky.day().sunsetHourAngleDeg() <= 81.4
                ? Polynomial.at(k, 1.391, -3.560, 4.189, -2.137)
                : Polynomial.at(k, 1.311, -3.022, 3.427, -1.821);
    }
}
