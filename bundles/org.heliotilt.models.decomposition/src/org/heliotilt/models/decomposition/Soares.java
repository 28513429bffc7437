package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Soares et al. (2004): kd from the clearness index alone. */
public final class Soares implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.17) {
            return 1;
        }
        return k <= 0.75 ? Polynomial.at(k, 0.90, 1.1, -4.5, 0.01, 3.14) : 0.17;
    }
}
