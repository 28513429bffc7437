package org.heliotilt.analysis.orientation;

import org.heliotilt.core.Plane;

/**
 * The best plane of a period.
 *
 * @param azimuthDeg NaN for a level plane, which faces nowhere
 * @param irradiation on that plane, in kWh/m2
 * @param horizontal the same model's sum at a tilt of 0
 */
public record Optimum(double tiltDeg, double azimuthDeg, double irradiation, double horizontal) {
    public Plane plane() {
        return Plane.facing(tiltDeg, Double.isNaN(azimuthDeg) ? 180 : azimuthDeg);
    }

    /** The gain over the horizontal, in percent. */
    public double gain() {
        return Grid.gain(irradiation, horizontal);
    }

    /** The tilt, negative for a plane that faces the northern half of the sky. */
    public double signedTiltDeg() {
        return Math.cos(Math.toRadians(azimuthDeg)) > 0 ? -tiltDeg : tiltDeg;
    }
}
