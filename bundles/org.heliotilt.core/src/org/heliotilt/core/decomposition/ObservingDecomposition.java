package org.heliotilt.core.decomposition;

/** A decomposition model that wants more than a {@link Situation}: the instant, further columns or the hour's means. */
@FunctionalInterface
public interface ObservingDecomposition extends DecompositionModel {
    @Override
    double diffuseFraction(Situation situation, Surroundings around);

    @Override
    default double diffuseFraction(Situation situation) {
        return diffuseFraction(situation, Surroundings.NONE);
    }
}
