package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Karatasou et al. (2003): kd from the clearness index alone. */
public final class Karatasou implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        return k <= 0.78 ? Polynomial.at(k, 0.9995, -0.05, -2.4156, 1.4926) : 0.20;
    }
}
