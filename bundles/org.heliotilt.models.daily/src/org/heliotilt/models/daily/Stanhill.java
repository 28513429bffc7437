package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Stanhill (1966): the diffuse fraction of a month. */
public final class Stanhill implements MonthlySunshineFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return 0.964 - 0.786 * sky.sunshineFraction();
    }
}
