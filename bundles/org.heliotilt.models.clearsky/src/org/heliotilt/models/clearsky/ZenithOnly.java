package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;

/** A model that gives GHI from the sun's height alone. */
abstract class ZenithOnly implements ClearSkyModel {
    /** In W/m2. */
    abstract double ghi(double cosZenith, double elevationDeg);

    @Override
    public final Irradiance at(SolarMoment moment, Atmosphere air) {
        return new Irradiance(ghi(moment.sun().cosZenith(), moment.sun().elevationDeg()), Double.NaN, Double.NaN);
    }

    @Override
    public final boolean givesComponents() {
        return false;
    }
}
