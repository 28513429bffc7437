package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** Iqbal (1979): the diffuse fraction of a month. */
public final class IqbalSunshine1 implements MonthlySunshineFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return 0.791 - 0.635 * sky.sunshineFraction();
    }
}
