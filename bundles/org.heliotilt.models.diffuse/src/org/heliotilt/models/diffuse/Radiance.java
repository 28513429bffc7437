package org.heliotilt.models.diffuse;

/** A sky whose radiance changes linearly with the cosine of the zenith angle. */
final class Radiance {
    private Radiance() {}

    /** n(q) = 2 q / (pi (3 + 2 q)): the weight of the tilt's radiance term T, for the distribution index q. */
    static double weight(double index) {
        return 2 * index / (Math.PI * (3 + 2 * index));
    }
}
