package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Chandrasekaran and Kumar (1994): kd from the clearness index alone. */
public final class ChandrasekaranKumar implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.24) {
            return 1.0086 - 0.178 * k;
        }
        return k <= 0.80 ? Polynomial.at(k, 0.9686, 0.1325, 1.4183, -10.1862, 8.3733) : 0.197;
    }
}
