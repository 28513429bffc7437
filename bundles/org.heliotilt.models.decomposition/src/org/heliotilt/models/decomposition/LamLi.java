package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Lam and Li (1996): kd from the clearness index alone. */
public final class LamLi implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.15) {
            return 0.977;
        }
        return k <= 0.70 ? 1.237 - 1.361 * k : 0.273;
    }
}
