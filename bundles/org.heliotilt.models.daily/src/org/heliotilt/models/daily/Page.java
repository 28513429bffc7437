package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Page (1961): the diffuse fraction of a month. */
public final class Page implements MonthlyFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return 1 - 1.13 * sky.clearnessIndex();
    }
}
