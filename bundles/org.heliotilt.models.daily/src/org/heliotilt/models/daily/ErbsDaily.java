package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Erbs, Klein and Duffie (1982): the diffuse fraction of a day. */
public final class ErbsDaily implements DailyDiffuseModel {
    @Override
    public double diffuseFraction(DaySky sky) {
        double k = sky.clearnessIndex();
        if (sky.day().sunsetHourAngleDeg() <= 81.4) {
            return k < 0.715 ? Polynomial.at(k, 1, -0.2727, 2.4495, -11.9514, 9.3879) : 0.143;
        }
        return k < 0.722 ? Polynomial.at(k, 1, 0.2832, -2.5557, 0.8448) : 0.175;
    }
}
