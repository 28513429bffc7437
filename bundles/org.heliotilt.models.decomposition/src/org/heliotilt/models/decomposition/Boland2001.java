package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Boland, Scott and Luther (2001), with their constants for 15 minutes or for hours, whichever suit the step. */
public final class Boland2001 implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        return 1 / (1 + Math.exp(situation.stepMinutes() < 30 ? 8.645 * (k - 0.613) : 7.997 * (k - 0.586)));
    }
}
