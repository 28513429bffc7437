package org.heliotilt.core.decomposition;

import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;

/**
 * The guards that all decomposition models share. Every analysis calls the models through here.
 *
 * <ol>
 *   <li>A missing GHI gives a missing result.
 *   <li>Without GHI, or with the zenith angle above 87 degrees, all light is diffuse.
 *   <li>The diffuse fraction is kept between 0 and 1.
 *   <li>DNI is at most the extraterrestrial irradiance, and DHI is the rest, so the components always add up.
 * </ol>
 */
public final class Decomposition {
    /** Beyond this a division by cos z turns small errors into a large DNI. */
    public static final double HIGHEST_ZENITH_DEG = 87;

    private Decomposition() {}

    /** The three components in W/m2. GHI is passed on as it is. */
    public static Irradiance of(DecompositionModel model, Situation situation) {
        return of(model, situation, Surroundings.NONE);
    }

    /** The same at a station's record. */
    public static Irradiance of(DecompositionModel model, Situation situation, Surroundings around) {
        double ghi = situation.now().ghi();
        Sun sun = situation.now().sun();
        if (Double.isNaN(ghi)) {
            return Irradiance.MISSING;
        }
        if (ghi <= 0 || sun.zenithDeg() > HIGHEST_ZENITH_DEG) {
            return new Irradiance(ghi, 0, Math.max(0, ghi));
        }
        double cosZenith = sun.cosZenith();
        double beam = Math.min(
                sun.extraterrestrial() * cosZenith,
                ghi * (1 - Math.clamp(model.diffuseFraction(situation, around), 0, 1)));
        return new Irradiance(ghi, beam / cosZenith, ghi - beam);
    }
}
