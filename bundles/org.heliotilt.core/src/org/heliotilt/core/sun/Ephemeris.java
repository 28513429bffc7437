package org.heliotilt.core.sun;

import org.heliotilt.core.Site;
import org.heliotilt.core.series.TimeAxis;

/**
 * The sun over one site at any time, given in milliseconds since 1970-01-01T00:00Z. Safe on several threads.
 *
 * <p>Refraction is that of SPA for the standard pressure at the site's elevation and 12 deg C.
 */
public final class Ephemeris {
    /** The sun's horizontal parallax at the mean distance, in radians. */
    private static final double PARALLAX = Math.toRadians(8.794 / 3600);

    /** SPA refracts the sun until its upper limb has set. */
    private static final double LOWEST_REFRACTED_DEG = -0.83337;

    private static final double TEMPERATURE_KELVIN = 273 + 12;

    private final Site site;
    private final Geometry geometry;
    private final Orbit orbit;
    private final double sinLatitude;
    private final double cosLatitude;
    private final double refractionScale;

    /** The sun by SPA. */
    public Ephemeris(Site site) {
        this(site, Geometry.SPA);
    }

    /** The sun by the chosen formulas. */
    public Ephemeris(Site site, Geometry geometry) {
        this.site = site;
        this.geometry = geometry;
        this.orbit = geometry == Geometry.SPA
                ? new SpaOrbit()
                : new TextbookOrbit(geometry == Geometry.SPENCER, site.longitudeDeg());
        this.sinLatitude = Math.sin(Math.toRadians(site.latitudeDeg()));
        this.cosLatitude = Math.cos(Math.toRadians(site.latitudeDeg()));
        this.refractionScale = site.standardPressureHpa() / 1010 * (283 / TEMPERATURE_KELVIN) * 1.02 / 60;
    }

    /** The site. */
    public Site site() {
        return site;
    }

    /** The formulas in use. */
    public Geometry geometry() {
        return geometry;
    }

    /** The sun at an instant. */
    public Sun at(long millis) {
        double declination = Math.toRadians(orbit.declinationDeg(millis));
        double hourAngle = Math.toRadians(hourAngleDeg(millis));
        double sinDeclination = Math.sin(declination);
        double cosDeclination = Math.cos(declination);
        double meridian = cosDeclination * Math.cos(hourAngle);
        double east = -cosDeclination * Math.sin(hourAngle);
        double north = cosLatitude * sinDeclination - sinLatitude * meridian;
        double up = sinLatitude * sinDeclination + cosLatitude * meridian;
        double level = Math.sqrt(east * east + north * north);
        double elevationDeg = geometry == Geometry.SPA
                ? refracted(Math.toDegrees(Math.atan2(up - PARALLAX, level)))
                : Math.toDegrees(Math.atan2(up, level));
        double azimuthDeg = Math.toDegrees(Math.atan2(-east, -north)) + 180;
        return new Sun(
                Math.max(0, 90 - elevationDeg), azimuthDeg >= 360 ? 0 : azimuthDeg, orbit.extraterrestrial(millis));
    }

    /** The sun's declination, in degrees. */
    public double declinationDeg(long millis) {
        return orbit.declinationDeg(millis);
    }

    /** The hour angle from -180 to under 180 degrees: 0 at solar noon, negative in the morning. */
    public double hourAngleDeg(long millis) {
        double sinceMidnight = 360.0 * Math.floorMod(millis, TimeAxis.DAY_MILLIS) / TimeAxis.DAY_MILLIS
                + site.longitudeDeg()
                + orbit.equationOfTimeDeg(millis);
        return sinceMidnight - 360 * Math.floor(sinceMidnight / 360) - 180;
    }

    /** The irradiance above the atmosphere, normal to the beam, in W/m2. */
    public double extraterrestrial(long millis) {
        return orbit.extraterrestrial(millis);
    }

    private double refracted(double elevationDeg) {
        if (elevationDeg < LOWEST_REFRACTED_DEG) {
            return elevationDeg;
        }
        return elevationDeg + refractionScale / Math.tan(Math.toRadians(elevationDeg + 10.3 / (elevationDeg + 5.11)));
    }
}
