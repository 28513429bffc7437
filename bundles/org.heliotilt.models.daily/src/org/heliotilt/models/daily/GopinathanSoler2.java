package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Gopinathan and Soler (1995): the diffuse fraction of a month. */
public final class GopinathanSoler2 implements MonthlySunshineFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        double s = sky.sunshineFraction();
        return 1.01833 - 0.33029 * sky.clearnessIndex() - 0.5311 * s - 0.14696 * s * s;
    }
}
