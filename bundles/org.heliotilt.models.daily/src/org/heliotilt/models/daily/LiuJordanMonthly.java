package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Liu and Jordan (1960), as fitted by Klein (1977): the diffuse fraction of a month. */
public final class LiuJordanMonthly implements MonthlyFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return Polynomial.at(Math.clamp(sky.clearnessIndex(), 0.3, 0.7), 1.390, -4.027, 5.531, -3.108);
    }

    @Override
    public boolean covers(DaySky sky) {
        return sky.clearnessIndex() >= 0.3 && sky.clearnessIndex() <= 0.7;
    }
}
