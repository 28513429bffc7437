package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;

/** Skartveit and Olseth (1987). Beyond k2 the beam stays as it is, and further light is diffuse. */
public class SkartveitOlsethDecomposition implements DecompositionModel {
    @Override
    public double diffuseFraction(Situation situation) {
        double k = situation.clearnessIndex();
        if (k <= 0.2) {
            return 1;
        }
        double lowSun = Math.exp(-0.06 * situation.now().sun().elevationDeg());
        double k1 = 0.87 - 0.56 * lowSun;
        double d1 = 0.15 + 0.43 * lowSun;
        double upToK2 = Math.min(k, 1.09 * k1);
        double wave = 0.5 * (1 + Math.sin(Math.PI * ((upToK2 - 0.2) / (k1 - 0.2) - 0.5)));
        return 1 - (1 - d1) * (0.27 * Math.sqrt(wave) + 0.73 * wave * wave) * upToK2 / k;
    }
}
