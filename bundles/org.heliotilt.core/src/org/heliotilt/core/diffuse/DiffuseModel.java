package org.heliotilt.core.diffuse;

import java.util.Optional;

/**
 * Says how much sky light reaches a tilted plane. Contribute one to {@code org.heliotilt.registry.diffuseModels}.
 *
 * <p>A model has no state and does no I/O: it is called from several threads at once. It works in two steps, so that
 * what depends on the sky alone is done once for all planes:
 *
 * <pre>{@code
 * public SkyDome under(Sky sky) {
 *     double a = sky.anisotropyIndex();
 *     return plane -> Parts.ofDhi(sky, (1 - a) * plane.skyView(), a * plane.beamRatio(), 0);
 * }
 * }</pre>
 *
 * <p>{@link Transposition} deals with missing input, darkness and a negative total, so a model sees only skies with
 * DHI above 0 and, unless its shape is {@link Shape#TILT_ONLY}, with the sun up.
 */
@FunctionalInterface
public interface DiffuseModel {
    /** Does the work that depends on the sky alone. */
    SkyDome under(Sky sky);

    /** How the result depends on the sun's incidence. Any shape gets a correct yield map; a simple one gets it fast. */
    default Shape shape() {
        return Shape.GENERAL;
    }

    /** Whether the result already holds the light from the ground, so that none is to be added. */
    default boolean includesGround() {
        return false;
    }

    /**
     * Whether the result is what remains of a modelled global irradiance after the beam and the ground. It is then left
     * negative where it is so, and asked for without DHI too, so that the three add up to the model's global.
     */
    default boolean isRemainder() {
        return false;
    }

    /** The ground model that it was fitted with, which then takes the place of the sky's. */
    default Optional<GroundModel> ground() {
        return Optional.empty();
    }
}
