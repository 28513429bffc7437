package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.model.Polynomial;

/** Collares-Pereira and Rabl (1979): the diffuse fraction of a day. */
public final class CollaresPereiraRablDaily implements DailyDiffuseModel {
    @Override
    public double diffuseFraction(DaySky sky) {
        double k = sky.clearnessIndex();
        if (k <= 0.17) {
            return 0.99;
        }
        if (k <= 0.75) {
            return Polynomial.at(k, 1.188, -2.272, 9.473, -21.856, 14.648);
        }
        return k < 0.8 ? 0.632 - 0.54 * k : 0.2;
    }
}
