package org.heliotilt.station.simulation;

import java.util.SplittableRandom;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;

/**
 * Haze and cloud that change minute by minute, so that one seed gives the same weather at every step. The constants
 * are chosen to visit every kind of sky within physical limits. They describe no real climate.
 */
final class SimulatedWeather {
    private static final double MINUTES_A_DAY = 1440;

    private final Drift haze;
    private final Drift fronts;
    private final Drift fields;
    private final Drift clouds;

    SimulatedWeather(SplittableRandom random) {
        haze = new Drift(random, 2 * MINUTES_A_DAY);
        fronts = new Drift(random, MINUTES_A_DAY);
        fields = new Drift(random, 150);
        clouds = new Drift(random, 20);
    }

    /** Moves on by some minutes, and returns their mean light under the given sun. */
    Irradiance next(int minutes, Sun sun, double sunlitFraction) {
        double depth = 0;
        double open = 0;
        double fromCloud = 0;
        for (int minute = 0; minute < minutes; minute++) {
            double cloudiness = 0.85 * fronts.next() + 0.5 * fields.next();
            double cover = ramp((cloudiness + 0.7) / 2.2);
            double passing = clouds.next();
            double beam = cover == 0 ? 1 : 1 - ramp(1.15 * cover - 0.1 + 0.9 * cover * (1 - cover) * passing);
            double transmitted = 0.52 - 0.38 * ramp((cloudiness - 0.4) / 1.8);
            depth += 0.25 + 0.25 * ramp(0.4 + 0.25 * haze.next());
            open += beam;
            fromCloud += cover * transmitted * (1 - 0.6 * beam);
        }
        if (!sun.isUp()) {
            return new Irradiance(0, 0, 0);
        }
        double clearBeam = Math.exp(-depth / minutes * Math.pow(AirMass.kastenYoung(sun.zenithDeg()), 0.7));
        double clearDiffuse = 0.3 * (0.94 - clearBeam);
        double diffuse = clearDiffuse * open / minutes + (clearBeam + clearDiffuse) * fromCloud / minutes;
        double top = sun.extraterrestrial() * sunlitFraction;
        return Irradiance.fromDirectAndDiffuse(top * clearBeam * open / minutes, top * sun.cosZenith() * diffuse, sun);
    }

    /** Rises smoothly from 0 at 0 to 1 at 1. */
    private static double ramp(double x) {
        double t = Math.clamp(x, 0, 1);
        return t * t * (3 - 2 * t);
    }
}
