package org.heliotilt.station.horizon;

import org.heliotilt.core.Plane;
import org.heliotilt.core.sun.Sun;

/** A unit vector towards the sun, or along a plane's normal. */
public record Direction(double east, double north, double up) {
    public static Direction of(Sun sun) {
        return of(sun.zenithDeg(), sun.azimuthDeg());
    }

    public static Direction of(Plane plane) {
        return of(plane.tiltDeg(), plane.azimuthDeg());
    }

    private static Direction of(double fromZenithDeg, double azimuthDeg) {
        double level = Math.sin(Math.toRadians(fromZenithDeg));
        double azimuth = Math.toRadians(azimuthDeg);
        return new Direction(
                level * Math.sin(azimuth), level * Math.cos(azimuth), Math.cos(Math.toRadians(fromZenithDeg)));
    }

    /** The cosine of the angle to another direction. */
    public double dot(Direction other) {
        return east * other.east + north * other.north + up * other.up;
    }
}
