package org.heliotilt.core.clearsky;

import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;

/** A clear-sky model that wants more than an {@link Atmosphere}: the instant, or further columns. */
@FunctionalInterface
public interface ObservingClearSky extends ClearSkyModel {
    @Override
    Irradiance at(SolarMoment moment, Atmosphere air, Observation observation);

    @Override
    default Irradiance at(SolarMoment moment, Atmosphere air) {
        return at(moment, air, Observation.NONE);
    }
}
