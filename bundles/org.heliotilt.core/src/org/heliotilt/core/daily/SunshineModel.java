package org.heliotilt.core.daily;

import java.util.List;
import java.util.Optional;

/**
 * Estimates a day's or a month's clearness from sunshine or weather, with coefficients that are fitted to the site.
 * Contribute one to {@code org.heliotilt.registry.sunshineModels}. It has no state; {@link Daily} holds its guards.
 */
public interface SunshineModel {
    /** The coefficients, in the order in which the formula takes their values. */
    List<Coefficient> coefficients();

    /** KT = H / H0; NaN where an input that the model declares is NaN. The array must not be changed. */
    double clearnessIndex(DayWeather weather, double[] values);

    /** Whether the formula is a sum of the coefficients, each times a term. Such a model is fitted without iteration. */
    default boolean isLinear() {
        return false;
    }

    /** The published values of the coefficients, which may depend on the weather. Without them it runs only fitted. */
    default Optional<double[]> published(DayWeather weather) {
        return Optional.empty();
    }

    /** The factor on a residual of KT in a fit. H0 / Hc makes it a fit of H / Hc. */
    default double residualScale(DayWeather weather) {
        return 1;
    }

    /** Whether the input lies in the range for which the model was made. Other results are flagged, and kept. */
    default boolean covers(DayWeather weather) {
        return true;
    }
}
