package org.heliotilt.core.diffuse;

/** One model's picture of the sky at one moment. */
@FunctionalInterface
public interface SkyDome {
    /** The sky light on a plane. */
    Parts on(Exposure plane);
}
