package org.heliotilt.core;

/**
 * A point on the outline of what hides the sky.
 *
 * @param azimuthDeg compass bearing from 0 to 360: north 0, east 90
 * @param altitudeDeg angle above the level horizon
 */
public record HorizonPoint(double azimuthDeg, double altitudeDeg) {
    /** Rejects angles outside their range. */
    public HorizonPoint {
        if (!(azimuthDeg >= 0 && azimuthDeg <= 360)) {
            throw new IllegalArgumentException("A horizon's azimuth must be 0 to 360 degrees: " + azimuthDeg);
        }
        if (!(altitudeDeg >= -90 && altitudeDeg <= 90)) {
            throw new IllegalArgumentException("A horizon's altitude must be -90 to 90 degrees: " + altitudeDeg);
        }
    }
}
