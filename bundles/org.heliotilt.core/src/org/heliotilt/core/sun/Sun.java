package org.heliotilt.core.sun;

/**
 * The sun as seen from a site at one moment.
 *
 * @param zenithDeg angle from the vertical, refraction included where the geometry has it
 * @param azimuthDeg compass bearing: north 0, east 90
 * @param extraterrestrial irradiance above the atmosphere, normal to the beam, in W/m2
 */
public record Sun(double zenithDeg, double azimuthDeg, double extraterrestrial) {
    /** The irradiance above the atmosphere at the earth's mean distance, in W/m2. */
    public static final double SOLAR_CONSTANT = 1367;

    /** Rejects a sun that cannot exist. */
    public Sun {
        if (!(zenithDeg >= 0 && zenithDeg <= 180)) {
            throw new IllegalArgumentException("The zenith angle must be 0 to 180 degrees: " + zenithDeg);
        }
        if (!Double.isFinite(azimuthDeg)) {
            throw new IllegalArgumentException("The sun's azimuth must be a number: " + azimuthDeg);
        }
        if (!(extraterrestrial > 0)) {
            throw new IllegalArgumentException("Extraterrestrial irradiance must be above 0 W/m2: " + extraterrestrial);
        }
    }

    /** Whether the sun stands above the horizon. */
    public boolean isUp() {
        return zenithDeg < 90;
    }

    /** The angle above the horizon, in degrees. */
    public double elevationDeg() {
        return 90 - zenithDeg;
    }

    /** The cosine of the zenith angle, negative at night. */
    public double cosZenith() {
        return Math.cos(Math.toRadians(zenithDeg));
    }
}
