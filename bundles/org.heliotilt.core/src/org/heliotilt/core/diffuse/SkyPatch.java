package org.heliotilt.core.diffuse;

import org.heliotilt.core.model.Angles;

/**
 * A place in the sky.
 *
 * @param cosZenith cos t, of its zenith angle; above 0
 * @param cosFromSun cos x, of its angle from the sun
 */
public record SkyPatch(double cosZenith, double cosFromSun) {
    /** The angle x from the sun, 0 to pi radians. */
    public double fromSunRad() {
        return Angles.acos(cosFromSun);
    }
}
