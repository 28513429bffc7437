package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Liu and Jordan (1960): the diffuse light of a cloudless hour, Id / I0 = 0.384 - 0.416 kt. */
public final class LiuJordanHourly implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        return k <= 0.271 ? 1 : 0.384 / k - 0.416;
    }
}
