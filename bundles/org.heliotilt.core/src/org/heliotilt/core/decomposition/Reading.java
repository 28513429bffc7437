package org.heliotilt.core.decomposition;

import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.Sun;

/**
 * One record of GHI, with what a decomposition may want to know of it. Irradiance is in W/m2.
 *
 * @param extraterrestrialGhi the irradiance on a horizontal plane above the atmosphere, as a mean over the record
 * @param clearSkyGhi from a clear-sky model, NaN if there is none; the input {@code clear_sky}
 */
public record Reading(SolarMoment moment, double ghi, double extraterrestrialGhi, double clearSkyGhi, Weather weather) {
    /** cos 86.3 degrees, as in pvlib: keeps the clearness index of an instant finite at sunrise. */
    public static final double COS_ZENITH_FLOOR = 0.065;

    /** A reading at an instant. For an interval, see {@link SolarDay#extraterrestrialKwh(double, double)}. */
    public static Reading ofInstant(SolarMoment moment, double ghi, double clearSkyGhi, Weather weather) {
        Sun sun = moment.sun();
        return new Reading(
                moment,
                ghi,
                sun.extraterrestrial() * Math.max(sun.cosZenith(), COS_ZENITH_FLOOR),
                clearSkyGhi,
                weather);
    }

    /** The sun. */
    public Sun sun() {
        return moment.sun();
    }

    /** The clearness index kt, from 0 to 1. */
    public double clearnessIndex() {
        return ghi <= 0 ? 0 : Math.min(1, ghi / extraterrestrialGhi);
    }

    /** The diffuse fraction that a DNI in W/m2 leaves, for a model whose formula gives DNI. */
    public double diffuseFractionFor(double dni) {
        return 1 - dni * sun().cosZenith() / ghi;
    }
}
