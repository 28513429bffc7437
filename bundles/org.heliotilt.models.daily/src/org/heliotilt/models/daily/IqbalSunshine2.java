package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Iqbal (1979): the diffuse fraction of a month. */
public final class IqbalSunshine2 implements MonthlySunshineFraction {
    @Override
    public double diffuseFraction(DaySky sky) {
        return Polynomial.at(sky.sunshineFraction(), 0.163, 0.478, -0.655) / sky.clearnessIndex();
    }
}
