package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Collares-Pereira and Rabl (1979): the diffuse fraction of a month. */
public final class CollaresPereiraRablMonthly implements MonthlyFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        double k = Math.clamp(sky.clearnessIndex(), 0.3, 0.8);
        double longer = sky.day().sunsetHourAngleDeg() - 90;
        return 0.775 + 0.00606 * longer - (0.505 + 0.00455 * longer) * Math.cos(Math.toRadians(115 * k - 103));
    }
}
