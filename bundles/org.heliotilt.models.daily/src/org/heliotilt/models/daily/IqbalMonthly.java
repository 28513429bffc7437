package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Iqbal (1979): the diffuse fraction of a month. */
public final class IqbalMonthly implements MonthlyFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return 0.958 - 0.982 * sky.clearnessIndex();
    }
}
