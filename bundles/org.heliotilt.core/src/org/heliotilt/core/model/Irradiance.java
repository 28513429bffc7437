package org.heliotilt.core.model;

import org.heliotilt.core.sun.Sun;

/**
 * The three components of sunlight at the ground, in W/m2. NaN is a missing value.
 *
 * @param ghi global horizontal
 * @param dni direct normal
 * @param dhi diffuse horizontal
 */
public record Irradiance(double ghi, double dni, double dhi) {
    /** Nothing is known. */
    public static final Irradiance MISSING = new Irradiance(Double.NaN, Double.NaN, Double.NaN);

    /**
     * Derives DNI from the beam, GHI - DHI. It is never negative, never above the extraterrestrial value, and 0 at
     * night.
     */
    public static Irradiance fromGlobalAndDiffuse(double ghi, double dhi, Sun sun) {
        double beam = Math.max(0, Math.max(0, ghi) - Math.max(0, dhi));
        double dni = sun.isUp() ? Math.min(sun.extraterrestrial(), beam / sun.cosZenith()) : 0 * beam;
        return new Irradiance(ghi, dni, dhi);
    }

    /** Derives DHI as GHI less the beam on the horizontal, never negative. */
    public static Irradiance fromGlobalAndDirect(double ghi, double dni, Sun sun) {
        return new Irradiance(ghi, dni, Math.max(0, ghi - horizontalBeam(dni, sun)));
    }

    /** Derives GHI as the sum of DHI and the beam on the horizontal. */
    public static Irradiance fromDirectAndDiffuse(double dni, double dhi, Sun sun) {
        return new Irradiance(Math.max(0, dhi) + horizontalBeam(dni, sun), dni, dhi);
    }

    private static double horizontalBeam(double dni, Sun sun) {
        return Math.max(0, dni) * Math.max(0, sun.cosZenith());
    }

    /** Each component times a factor. */
    public Irradiance times(double factor) {
        return new Irradiance(factor * ghi, factor * dni, factor * dhi);
    }

    /** Whether any component is missing. */
    public boolean isMissing() {
        return Double.isNaN(ghi + dni + dhi);
    }
}
