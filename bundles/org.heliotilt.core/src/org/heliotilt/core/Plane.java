package org.heliotilt.core;

/**
 * A flat surface.
 *
 * @param tiltDeg 0 faces up, 90 is a wall, 180 faces the ground
 * @param azimuthDeg the compass bearing it faces, in both hemispheres: north 0, east 90
 */
public record Plane(double tiltDeg, double azimuthDeg) {
    /** Rejects angles outside their range. */
    public Plane {
        if (!(tiltDeg >= 0 && tiltDeg <= 180)) {
            throw new IllegalArgumentException("Tilt must be 0 to 180 degrees: " + tiltDeg);
        }
        if (!(azimuthDeg >= 0 && azimuthDeg < 360)) {
            throw new IllegalArgumentException(
                    "Azimuth is a compass bearing from 0 to under 360 degrees (north 0, east 90, south 180): "
                            + azimuthDeg);
        }
    }

    /** A plane whose bearing may lie outside 0 to 360 degrees, as it does after adding a turn. */
    public static Plane facing(double tiltDeg, double bearingDeg) {
        double wrapped = bearingDeg - 360 * Math.floor(bearingDeg / 360);
        return new Plane(tiltDeg, wrapped >= 360 ? 0 : wrapped);
    }
}
