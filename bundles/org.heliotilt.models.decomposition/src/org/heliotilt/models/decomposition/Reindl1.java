package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Reindl, Beckman and Duffie (1990): kd from the clearness index alone. */
public final class Reindl1 implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.30) {
            return 1.020 - 0.248 * k;
        }
        return k <= 0.78 ? 1.45 - 1.67 * k : 0.147;
    }
}
