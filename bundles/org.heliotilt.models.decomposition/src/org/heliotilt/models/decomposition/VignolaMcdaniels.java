package org.heliotilt.models.decomposition;

import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Vignola and McDaniels (1986). It was made for days; on shorter records it is an extrapolation. */
public final class VignolaMcdaniels implements DecompositionModel, DailyDiffuseModel {
    /** The diffuse fraction would turn negative near 0.84. */
    private static final double CLEAREST = 0.8;

    @Override
    public double diffuseFraction(Situation situation) {
        return at(situation.clearnessIndex(), situation.now().moment().dayOfYear());
    }

    @Override
    public double diffuseFraction(DaySky sky) {
        return at(sky.clearnessIndex(), sky.day().dayOfYear());
    }

    @Override
    public boolean covers(Situation situation) {
        return situation.clearnessIndex() <= CLEAREST;
    }

    @Override
    public boolean covers(DaySky sky) {
        return sky.clearnessIndex() <= CLEAREST;
    }

    private static double at(double clearness, int dayOfYear) {
        double k = Math.min(CLEAREST, clearness);
        if (k <= 0.175) {
            return 1 - 0.125 * k;
        }
        double season = (0.038 * k - 0.13 * k * k) * Math.sin(2 * Math.PI * (dayOfYear - 20) / 365);
        return 1 - (Polynomial.at(k, 0.013, -0.175, 0.52, 1.03) + season) / k;
    }
}
