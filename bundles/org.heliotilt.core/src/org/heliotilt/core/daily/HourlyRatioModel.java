package org.heliotilt.core.daily;

/**
 * Spreads a day's irradiation over its hours. Contribute one to {@code org.heliotilt.registry.hourlyRatioModels}. It has
 * no state; {@link Daily} holds its guards, so it sees only days on which the sun rises and sets.
 */
@FunctionalInterface
public interface HourlyRatioModel {
    /** r = I / H: the share per hour at an hour angle between sunrise and sunset, in degrees, negative in the morning. */
    double ratio(SolarDay day, double hourAngleDeg);

    /** Whether the day's length suits the model. Other results are flagged, and kept. */
    default boolean covers(SolarDay day) {
        return true;
    }
}
