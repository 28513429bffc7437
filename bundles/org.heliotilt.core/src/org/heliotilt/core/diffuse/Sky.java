package org.heliotilt.core.diffuse;

import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;

/** Sun, light and ground at one moment, with the indices that diffuse models share. Negative readings count as 0. */
public final class Sky {
    /** cos 89 degrees: keeps ratios to the horizontal finite at sunrise. */
    static final double COS_ZENITH_FLOOR = 0.01745;

    /** Weight of the zenith angle, in radians, in Perez's clearness. */
    private static final double PEREZ_KAPPA = 1.041;

    private final Sun sun;
    private final double ghi;
    private final double dni;
    private final double dhi;
    private final double albedo;
    private final GroundModel ground;
    private final Observation observation;
    private final double cosZenith;
    private final double sinZenith;
    private final double east;
    private final double north;
    private final double airMass;
    private final double anisotropyIndex;
    private final double diffuseFraction;
    private final double clearnessIndex;
    private final double perezClearness;
    private final double perezBrightness;

    /** Takes the ground's albedo from 0 to 1, or NaN if it is missing. */
    public Sky(Sun sun, Irradiance irradiance, double albedo) {
        this(sun, irradiance, albedo, GroundModel.ISOTROPIC);
    }

    /** The same over a ground that reflects as a model says. */
    public Sky(Sun sun, Irradiance irradiance, double albedo, GroundModel ground) {
        this(sun, irradiance, albedo, ground, Observation.NONE);
    }

    /** The same at a station's record. */
    public Sky(Sun sun, Irradiance irradiance, double albedo, GroundModel ground, Observation observation) {
        if (albedo < 0 || albedo > 1) {
            throw new IllegalArgumentException("Albedo must be 0 to 1: " + albedo);
        }
        this.sun = sun;
        this.ghi = Math.max(0, irradiance.ghi());
        this.dni = Math.max(0, irradiance.dni());
        this.dhi = Math.max(0, irradiance.dhi());
        this.albedo = albedo;
        this.ground = ground;
        this.observation = observation;
        double zenith = Math.toRadians(sun.zenithDeg());
        double azimuth = Math.toRadians(sun.azimuthDeg());
        this.cosZenith = Math.cos(zenith);
        this.sinZenith = Math.sin(zenith);
        this.east = sinZenith * Math.sin(azimuth);
        this.north = sinZenith * Math.cos(azimuth);
        this.airMass = AirMass.kastenYoung(sun.zenithDeg());
        this.anisotropyIndex = Math.min(1, dni / sun.extraterrestrial());
        this.diffuseFraction = ghi <= 0 ? 1 : Math.min(1, dhi / ghi);
        this.clearnessIndex = Math.min(1, ghi / (sun.extraterrestrial() * Math.max(cosZenith, COS_ZENITH_FLOOR)));

        double zenithTerm = PEREZ_KAPPA * zenith * zenith * zenith;
        this.perezClearness = ((dhi + dni) / dhi + zenithTerm) / (1 + zenithTerm);
        this.perezBrightness = dhi * airMass / sun.extraterrestrial();
    }

    /** The same record and ground model with another sun, light or albedo. */
    public Sky with(Sun otherSun, Irradiance irradiance, double otherAlbedo) {
        return new Sky(otherSun, irradiance, otherAlbedo, ground, observation);
    }

    /** The time, the site and the further columns that a model declares. */
    public Observation observation() {
        return observation;
    }

    /** The sun. */
    public Sun sun() {
        return sun;
    }

    /** Global horizontal irradiance G, in W/m2. */
    public double ghi() {
        return ghi;
    }

    /** Direct normal irradiance N, in W/m2. */
    public double dni() {
        return dni;
    }

    /** Diffuse horizontal irradiance D, in W/m2. */
    public double dhi() {
        return dhi;
    }

    /** The ground's albedo, 0 to 1. */
    public double albedo() {
        return albedo;
    }

    /** How the ground reflects. */
    public GroundModel ground() {
        return ground;
    }

    /** Whether one of the three components is missing. */
    public boolean isMissing() {
        return Double.isNaN(ghi + dni + dhi);
    }

    /** The zenith angle z, in degrees. */
    public double zenithDeg() {
        return sun.zenithDeg();
    }

    /** The zenith angle z, in radians. */
    public double zenithRad() {
        return Math.toRadians(sun.zenithDeg());
    }

    /** cos z. */
    public double cosZenith() {
        return cosZenith;
    }

    /** sin z. */
    public double sinZenith() {
        return sinZenith;
    }

    /** The beam on the horizontal, B = N cos z, in W/m2; 0 at night. */
    public double horizontalBeam() {
        return dni * Math.max(0, cosZenith);
    }

    /** Hay's anisotropy index A = N / E0, at most 1. */
    public double anisotropyIndex() {
        return anisotropyIndex;
    }

    /** The diffuse fraction kd = D / G, at most 1, and 1 where G is 0. */
    public double diffuseFraction() {
        return diffuseFraction;
    }

    /** The clearness index kt = G / (E0 cos z), at most 1, with z stopped at 89 degrees. */
    public double clearnessIndex() {
        return clearnessIndex;
    }

    /** The relative air mass m of Kasten and Young, without a correction for pressure. */
    public double airMass() {
        return airMass;
    }

    /** Perez's clearness of 1990, ((D + N) / D + 1.041 z^3) / (1 + 1.041 z^3): 1 when overcast. */
    public double perezClearness() {
        return perezClearness;
    }

    /** Perez's brightness, D m / E0. */
    public double perezBrightness() {
        return perezBrightness;
    }

    /** The cosine of the angle between the sun and a unit vector. */
    double cosineTo(double towardsEast, double towardsNorth, double upwards) {
        return east * towardsEast + north * towardsNorth + cosZenith * upwards;
    }
}
