package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Jacovides et al. (2006): kd from the clearness index alone. */
public final class Jacovides implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.10) {
            return 0.987;
        }
        return k <= 0.80 ? Polynomial.at(k, 0.94, 0.937, -5.01, 3.32) : 0.177;
    }
}
