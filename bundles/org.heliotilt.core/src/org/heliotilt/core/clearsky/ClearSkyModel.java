package org.heliotilt.core.clearsky;

import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;

/**
 * Says how much light a cloudless sky gives. Contribute one to {@code org.heliotilt.registry.clearSkyModels}.
 *
 * <p>A model has no state and does no I/O. {@link ClearSky} deals with the night and with negative results.
 */
@FunctionalInterface
public interface ClearSkyModel {
    /** The components in W/m2, for a sun that is up; NaN where an input that the model declares is NaN. */
    Irradiance at(SolarMoment moment, Atmosphere air);

    /** The same at a station's record, which analyses call. See {@link ObservingClearSky}. */
    default Irradiance at(SolarMoment moment, Atmosphere air, Observation observation) {
        return at(moment, air);
    }

    /** False for a model of GHI alone, whose DNI and DHI are then missing. */
    default boolean givesComponents() {
        return true;
    }

    /** Whether the input lies in the range for which the model was made. Other results are flagged, and kept. */
    default boolean covers(SolarMoment moment, Atmosphere air) {
        return true;
    }
}
