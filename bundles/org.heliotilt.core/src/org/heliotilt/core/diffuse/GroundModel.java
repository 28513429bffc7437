package org.heliotilt.core.diffuse;

/**
 * Says how the ground reflects. Contribute one to {@code org.heliotilt.registry.groundModels}.
 *
 * <p>A model has no state and does no I/O. It is asked only while the sun is up and GHI is above 0, and a negative
 * factor counts as 0.
 */
@FunctionalInterface
public interface GroundModel {
    /** The ground that is equally bright from every side. */
    GroundModel ISOTROPIC = plane -> 1;

    /** The factor f in Gr = f albedo GHI (1 - cos tilt) / 2. It must not call {@link Exposure#ground()}. */
    double factor(Exposure plane);
}
