package org.heliotilt.station.screening;

import java.time.LocalDate;
import java.util.Map;
import org.heliotilt.core.Site;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Parameters;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.models.clearsky.BirdHulstrom;

/** DNI under the extremely clean sky of Geuder et al. (2015), tabulated once for a site.
 *
 * <p>Our addition: over high plateaus and near the poles the air is cleaner than that, and real skies reach the model.
 * There the aerosol fades out, and a margin for the model and the pyrheliometer fades in.
 */
final class BirdLimit {
    private static final double OZONE_ATM_CM = 0.05;
    private static final double WATER_CM = 0.01;
    private static final double BROADBAND_AEROSOL = 0.02;

    /** The model's broadband depth is this multiple of a depth that is the same at all wavelengths. */
    private static final double BROADBAND_WEIGHT = 0.27583 + 0.35;

    private static final double PRISTINE_MARGIN = 0.03;

    private static final int STEPS_PER_DEGREE = 4;

    private final double[] transmittance = new double[90 * STEPS_PER_DEGREE];

    private final double pristine;

    BirdLimit(Site site) {
        ClearSkyModel bird = new BirdHulstrom()
                .configured(new Parameters(Map.of("ozone", OZONE_ATM_CM, "albedo", 0.2, "forward-scatter", 0.85)));
        pristine = pristine(site);
        Atmosphere air = new Atmosphere(
                site.standardPressureHpa(),
                Double.NaN,
                (1 - pristine) * BROADBAND_AEROSOL / BROADBAND_WEIGHT,
                0,
                WATER_CM);
        for (int i = 0; i < transmittance.length; i++) {
            double zenith = (double) i / STEPS_PER_DEGREE;
            transmittance[i] = bird.at(new SolarMoment(site, LocalDate.EPOCH, new Sun(zenith, 0, 1), 12, zenith), air)
                            .dni()
                    * (1 + pristine * PRISTINE_MARGIN);
        }
    }

    /** From 0 up to 1000 m and 60 degrees of latitude to 1 from 3000 m or 75 degrees on. */
    private static double pristine(Site site) {
        return Math.clamp(Math.max((site.elevationM() - 1000) / 2000, (Math.abs(site.latitudeDeg()) - 60) / 15), 0, 1);
    }

    /** The factor by which such air raises the limit of the beam's transmittance, which passes 0.8 on every clear day there. */
    double transmittanceFactor() {
        return 1 + pristine / 10;
    }

    /** The limit as a share of the extraterrestrial irradiance, in daylight. */
    double share(double zenithDeg) {
        double place = zenithDeg * STEPS_PER_DEGREE;
        int below = (int) place;
        return transmittance[below] + (place - below) * (transmittance[below + 1] - transmittance[below]);
    }
}
