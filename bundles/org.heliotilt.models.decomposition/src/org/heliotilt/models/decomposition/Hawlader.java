package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Hawlader (1984): kd from the clearness index alone. */
public final class Hawlader implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.225) {
            return 0.915;
        }
        return k <= 0.775 ? Polynomial.at(k, 1.135, -0.9422, -0.3878) : 0.215;
    }
}
