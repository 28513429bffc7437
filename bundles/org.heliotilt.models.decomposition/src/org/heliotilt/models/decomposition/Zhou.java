package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Zhou et al. (2004): kd from the clearness index alone. */
public final class Zhou implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.20) {
            return 0.987;
        }
        return k <= 0.75 ? 1.292 - 1.447 * k : 0.209;
    }
}
