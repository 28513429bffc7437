package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Reindl, Beckman and Duffie (1990), with the sun's height. */
public final class Reindl2 implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        double u = situation.now().sun().cosZenith();
        if (k <= 0.3) {
            return Math.min(1, 1.020 - 0.254 * k + 0.0123 * u);
        }
        return k < 0.78 ? Math.clamp(1.400 - 1.749 * k + 0.177 * u, 0.1, 0.97) : Math.max(0.1, 0.486 * k - 0.182 * u);
    }
}
