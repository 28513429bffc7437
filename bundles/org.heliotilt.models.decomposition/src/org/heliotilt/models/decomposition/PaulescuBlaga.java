package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Paulescu and Blaga (2019): straight pieces in the clearness of the record and of the day. kt is not capped at 1. */
public final class PaulescuBlaga implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.now().ghi() / situation.now().extraterrestrialGhi();
        double day = situation.dailyClearness();
        return 1.0119
                - 0.0316 * k
                - 0.0294 * day
                - 1.6567 * Math.max(0, k - 0.367)
                + 1.8982 * Math.max(0, k - 0.734)
                - 0.8548 * Math.max(0, day - 0.462);
    }
}
