package org.heliotilt.core.diffuse;

/**
 * All light on a plane, in W/m2.
 *
 * @param beam straight from the sun
 * @param sky from the sky, in its parts
 * @param ground reflected by the ground
 */
public record PlaneIrradiance(double beam, Parts sky, double ground) {
    /** The global tilted irradiance. */
    public double global() {
        return beam + sky.total() + ground;
    }
}
