package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Boland's curve with a term in time. That the time is solar time in hours is our unverified reading. */
public final class Boland2001Time implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double t = situation.now().moment().solarTimeHours();
        return -0.039 + 1.039 / (1 + Math.exp(-8.769 + 7.325 * situation.clearnessIndex() + 0.377 * t));
    }
}
