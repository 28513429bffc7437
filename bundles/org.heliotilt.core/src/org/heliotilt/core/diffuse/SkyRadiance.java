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

    /**
     * The radiances of some rings with equally many patches each. Override it only for speed, with short loops.
     *
     * @param cosZenith of each ring
     * @param cosFromSun of each patch, ring after ring
     */
    default double[] ofRings(double[] cosZenith, double[] cosFromSun) {
        double[] radiances = new double[cosFromSun.length];
        int patches = cosFromSun.length / cosZenith.length;
        for (int ring = 0; ring < cosZenith.length; ring++) {
            SkyRadiance around = around(cosZenith[ring]);
            for (int i = ring * patches; i < (ring + 1) * patches; i++) {
                radiances[i] = around.of(new SkyPatch(cosZenith[ring], cosFromSun[i]));
            }
        }
        return radiances;
    }
}
