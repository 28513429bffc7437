package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** BuglerDecomposition (1977): kd from the ratio of GHI to that of a clear sky. */
public class BuglerDecomposition implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double x = situation.now().ghi() / situation.now().clearSkyGhi();
        if (x <= 0.4) {
            return 0.94;
        }
        return x > 1 ? 0.15 : (1.29 - 1.19 * x) / (1 - 0.334 * x);
    }
}
