package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Polynomial;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;

/** Ineichen (2008). The three components are separate fits, which add up to within about 1 %. */
public final class SimplifiedSolis implements ClearSkyModel {
    private static final double MOST_AEROSOL = 0.45;
    private static final double LEAST_WATER_CM = 0.2;
    private static final double MOST_WATER_CM = 10;
    private static final double LOWEST_HPA = 410;

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        double a = Math.min(air.aerosolDepth(700), MOST_AEROSOL);
        double w = Math.clamp(air.precipitableWaterCm(), LEAST_WATER_CM, MOST_WATER_CM);
        double l = Math.log(w);
        double p = Math.log(air.pressureHpa() / AirMass.SEA_LEVEL_HPA);
        double u = moment.sun().cosZenith();
        double ge = moment.sun().extraterrestrial()
                * (0.12 * Math.pow(w, 0.56) * a * a
                        + 0.97 * Math.pow(w, 0.032) * a
                        + 1.08 * Math.pow(w, 0.0051)
                        + 0.071 * p);
        double tb =
                (1.82 + 0.056 * l + 0.0071 * l * l) * a + 0.33 + 0.045 * l + 0.0096 * l * l + (0.0089 * w + 0.13) * p;
        double b = (0.00925 * a * a + 0.0148 * a - 0.0172) * l - 0.7565 * a * a + 0.5057 * a + 0.4557;
        double tg =
                (1.24 + 0.047 * l + 0.0061 * l * l) * a + 0.27 + 0.043 * l + 0.0090 * l * l + (0.0079 * w + 0.1) * p;
        double g = -0.0147 * l - 0.3079 * a * a + 0.2846 * a + 0.3798;
        double d = -0.337 * a * a + 0.63 * a + 0.116 + p / (18 + 152 * a);
        return new Irradiance(
                ge * u * Math.exp(-tg / Math.pow(u, g)),
                ge * Math.exp(-tb / Math.pow(u, b)),
                ge * Math.exp(-diffuseDepth(a, w, p) / Math.pow(u, d)));
    }

    @Override
    public boolean covers(SolarMoment moment, Atmosphere air) {
        double w = air.precipitableWaterCm();
        return air.aerosolDepth(700) <= MOST_AEROSOL
                && w >= LEAST_WATER_CM
                && w <= MOST_WATER_CM
                && air.pressureHpa() >= LOWEST_HPA
                && air.pressureHpa() <= AirMass.SEA_LEVEL_HPA;
    }

    private static double diffuseDepth(double a, double w, double p) {
        if (a < 0.05) {
            return Polynomial.at(
                            a, 0.0042 * w + 3.12, 0.092 * w - 8.86, -0.23 * w + 74.8, -3.11 * w + 79.4, 86 * w - 13800)
                    - 0.83 * Math.pow(1 + a, -17.2) * p;
        }
        return Polynomial.at(
                        a, 0.0057 * w + 2.94, 0.0554 * w - 5.71, -0.134 * w + 15.5, 0.27 * w - 20.7, -0.21 * w + 11.6)
                - 0.71 * Math.pow(1 + a, -15) * p;
    }
}
