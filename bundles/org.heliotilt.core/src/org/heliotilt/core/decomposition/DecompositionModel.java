package org.heliotilt.core.decomposition;

/**
 * Says what share of GHI is diffuse. Contribute one to {@code org.heliotilt.registry.decompositionModels}.
 *
 * <p>A model has no state and does no I/O. Because of {@link Decomposition} it sees only GHI above 0 with the sun at
 * least 3 degrees high, and need not keep its result between 0 and 1.
 */
@FunctionalInterface
public interface DecompositionModel {
    /** kd = DHI / GHI; NaN where an input that the model declares is NaN. See {@link Reading#diffuseFractionFor}. */
    double diffuseFraction(Situation situation);

    /** The same at a station's record, which analyses call. See {@link ObservingDecomposition}. */
    default double diffuseFraction(Situation situation, Surroundings around) {
        return diffuseFraction(situation);
    }

    /** Whether the input lies in the range for which the model was made. Other results are flagged, and kept. */
    default boolean covers(Situation situation) {
        return true;
    }
}
