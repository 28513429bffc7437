package org.heliotilt.core.daily;

import org.heliotilt.core.Plane;

/**
 * Turns a day's or a month's irradiation on the horizontal into that on a plane. Contribute one to {@code
 * org.heliotilt.registry.dailyTiltModels}. It has no state; {@link Daily} holds its guards, so it never sees polar night.
 */
@FunctionalInterface
public interface DailyTiltModel {
    /**
     * R = HT / H, with beam, sky and ground together.
     *
     * @param plane its azimuth is a compass bearing, north 0 and east 90
     * @param diffuseFraction Kd, from 0 to 1
     * @param albedo of the ground, from 0 to 1
     */
    double factor(SolarDay day, Plane plane, double diffuseFraction, double albedo);

    /** Whether the input lies in the range for which the model was made. Other results are flagged, and kept. */
    default boolean covers(SolarDay day, Plane plane) {
        return true;
    }
}
