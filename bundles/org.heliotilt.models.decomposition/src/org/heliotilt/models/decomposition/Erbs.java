package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Erbs, Klein and Duffie (1982): kd from the clearness index alone. */
public final class Erbs implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k <= 0.80 ? Polynomial.at(k, 0.9511, -0.1604, 4.388, -16.638, 12.336) : 0.165;
    }
}
