package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.ObservingDecomposition;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;

/**
 * Yang (2021): Engerer2's form, with the diffuse fraction that Engerer2 gives for the whole hour as one more predictor.
 * kt is not capped at 1.
 */
public final class Yang4 implements ObservingDecomposition {
    private final Engerer2 engerer = new Engerer2();

    @Override
    public double diffuseFraction(Situation situation, Surroundings around) {
        Reading now = situation.now();
        double hourly = Math.clamp(engerer.diffuseFraction(Situation.alone(around.hour(), 60)), 0, 1);
        double k = now.ghi() / now.extraterrestrialGhi();
        double belowClear = now.clearSkyGhi() / now.extraterrestrialGhi() - k;
        double enhancement = Math.max(0, 1 - now.clearSkyGhi() / now.ghi());
        double exponent = -0.5744
                + 4.3184 * k
                - 0.0011 * now.moment().solarTimeHours()
                + 0.0004 * now.sun().zenithDeg()
                - 4.7952 * belowClear
                - 2.8396 * hourly;
        return Math.clamp(0.0361 + 0.9639 / (1 + Math.exp(exponent)) + 1.4414 * enhancement, 0, 1);
    }
}
