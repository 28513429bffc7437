package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Orgill and Hollands (1977): kd from the clearness index alone. */
public final class OrgillHollands implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.35) {
            return 1 - 0.249 * k;
        }
        return k <= 0.75 ? 1.557 - 1.84 * k : 0.177;
    }
}
