package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Reindl, Beckman and Duffie (1990), with the sun's height, the temperature and the humidity. */
public final class Reindl3 implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        double u = situation.now().sun().cosZenith();
        double t = situation.now().weather().temperatureC();
        double rh = situation.now().weather().humidityFraction();
        if (k <= 0.3) {
            return Math.min(1, 1.000 - 0.232 * k + 0.0239 * u - 0.000682 * t + 0.0195 * rh);
        }
        return k < 0.78
                ? Math.clamp(1.329 - 1.716 * k + 0.267 * u - 0.00357 * t + 0.106 * rh, 0.1, 0.97)
                : Math.max(0.1, 0.426 * k - 0.256 * u + 0.00349 * t + 0.0734 * rh);
    }
}
