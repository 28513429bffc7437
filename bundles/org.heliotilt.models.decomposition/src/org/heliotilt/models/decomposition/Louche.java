package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Louche et al. (1991), whose polynomial is the beam as a share of the extraterrestrial irradiance. */
public final class Louche implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        return Math.max(0, 1 - Polynomial.at(k, 0.002, -0.059, 0.994, -5.205, 15.307, -10.627) / k);
    }

    @Override
    public boolean covers(Situation situation) {
        return situation.clearnessIndex() <= 0.9;
    }
}
