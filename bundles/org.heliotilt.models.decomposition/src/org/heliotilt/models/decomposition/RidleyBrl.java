package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;

/** Ridley, Boland and Lauret (2010). A record without neighbours is its own persistence. */
public final class RidleyBrl implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        Reading now = situation.now();
        double persistence = situation.meanOfNeighbours(Reading::clearnessIndex).orElse(k);
        return 1
                / (1
                        + Math.exp(-5.38
                                + 6.63 * k
                                + 0.006 * now.moment().solarTimeHours()
                                - 0.007 * now.sun().elevationDeg()
                                + 1.75 * situation.dailyClearness()
                                + 1.31 * persistence));
    }
}
