package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;

/** Driesse, Jensen and Perez (2024): kd from the clearness index alone. */
public final class ErbsDriesse implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.216) {
            return 1 - 0.09 * k;
        }
        return k <= 0.792
                ? Polynomial.at(
                        k,
                        0.946296633571001,
                        -0.11390583806313881,
                        4.246926715218317,
                        -16.470508424697307,
                        12.26911439571261)
                : 0.165;
    }
}
