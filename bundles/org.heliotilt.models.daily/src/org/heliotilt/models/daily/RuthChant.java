package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Ruth and Chant (1976): the diffuse fraction of a day. */
public final class RuthChant implements DailyDiffuseModel {
    @Override
    public double diffuseFraction(DaySky sky) {
        double k = Math.min(0.7, sky.clearnessIndex());
        return k <= 0.1 ? 0.98 : Polynomial.at(k, 0.910, 1.154, -4.936, 2.848);
    }

    @Override
    public boolean covers(DaySky sky) {
        return sky.clearnessIndex() <= 0.7;
    }
}
