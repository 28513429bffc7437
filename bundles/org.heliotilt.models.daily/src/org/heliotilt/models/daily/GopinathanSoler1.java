package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Gopinathan and Soler (1995): the diffuse fraction of a month. */
public final class GopinathanSoler1 implements MonthlySunshineFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return 0.87813 - 0.3328 * sky.clearnessIndex() - 0.53039 * sky.sunshineFraction();
    }
}
