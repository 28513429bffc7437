package org.heliotilt.core.diffuse;

/** One model's radiance all over the sky at one moment. */
@FunctionalInterface
public interface SkyRadiance {
    /** The radiance of a patch, on any scale. A negative one counts as 0. */
    double of(SkyPatch patch);

    /** The same for the patches of one zenith angle. Override it only for speed, to do what they share once. */
    default SkyRadiance around(double cosZenith) {
        return this;
    }
}
