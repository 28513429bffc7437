package org.heliotilt.core.daily;

/**
 * Says what share of a day's or a month's global irradiation is diffuse. Contribute one to {@code
 * org.heliotilt.registry.dailyDiffuseModels}, with the trait {@code daily} or {@code monthly}. It has no state; {@link
 * Daily} holds its guards.
 */
@FunctionalInterface
public interface DailyDiffuseModel {
    /** Kd = Hd / H, for a clearness above 0; NaN where an input that the model declares is NaN. */
    double diffuseFraction(DaySky sky);

    /** Whether the input lies in the range for which the model was made. Other results are flagged, and kept. */
    default boolean covers(DaySky sky) {
        return true;
    }
}
