package org.heliotilt.core.diffuse;

import org.heliotilt.core.Plane;

/** A plane made ready for many skies. */
public final class Surface {
    private final Plane plane;
    private final Tilt tilt;
    private final double east;
    private final double north;

    /** Computes what depends on the plane alone. */
    public Surface(Plane plane) {
        this.plane = plane;
        this.tilt = new Tilt(plane.tiltDeg());
        this.east = tilt.sin() * Math.sin(Math.toRadians(plane.azimuthDeg()));
        this.north = tilt.sin() * Math.cos(Math.toRadians(plane.azimuthDeg()));
    }

    /** The plane. */
    public Plane plane() {
        return plane;
    }

    /** Its tilt. */
    public Tilt tilt() {
        return tilt;
    }

    /** How the plane meets a sky. */
    public Exposure under(Sky sky) {
        return new Exposure(sky, tilt, Math.max(-1, Math.min(1, sky.cosineTo(east, north, tilt.cos()))));
    }
}
