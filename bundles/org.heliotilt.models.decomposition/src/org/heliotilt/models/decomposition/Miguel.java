package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** de Miguel et al. (2001): kd from the clearness index alone. */
public final class Miguel implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.21) {
            return 0.995 - 0.081 * k;
        }
        return k <= 0.76 ? Polynomial.at(k, 0.724, 2.738, -8.32, 4.967) : 0.180;
    }
}
