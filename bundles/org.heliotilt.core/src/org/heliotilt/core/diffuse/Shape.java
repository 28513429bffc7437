package org.heliotilt.core.diffuse;

/** How each part of a model's result depends on the cosine of incidence, at one moment and one tilt. */
public enum Shape {
    /** Not at all, nor on the sun: the model's own factor holds in twilight too. */
    TILT_ONLY,
    /** A straight line while the sun is in front of the plane, and a constant while it is behind. */
    LINEAR,
    /** A polynomial of at most second degree while the sun is in front, and a constant while it is behind. */
    QUADRATIC,
    /** In any other way. */
    GENERAL
}
