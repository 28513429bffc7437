package org.heliotilt.core.diffuse;

/**
 * How a plane meets one sky. A diffuse model sees the plane's azimuth only through the sun's incidence.
 *
 * @param cosIncidence cosine of the angle between the sun and the plane's normal, negative with the sun behind it
 */
public record Exposure(Sky sky, Tilt tilt, double cosIncidence) {
    private static final double COS_85_DEGREES = Math.cos(Math.toRadians(85));

    /** Below this sin z sin b, rounding decides the azimuth. */
    private static final double LEVEL = 1e-9;

    /** c: the cosine of incidence, 0 with the sun behind the plane. */
    public double sunlitCosine() {
        return cosIncidence > 0 ? cosIncidence : 0;
    }

    /** The angle of incidence, from 0 to pi radians. */
    public double incidenceRad() {
        return Math.acos(Math.max(-1, Math.min(1, cosIncidence)));
    }

    /** The sky view factor V = (1 + cos tilt) / 2. */
    public double skyView() {
        return tilt.skyView();
    }

    /** rb = c / cos z, with z stopped at 89 degrees. */
    public double beamRatio() {
        return sunlitCosine() / Math.max(sky.cosZenith(), Sky.COS_ZENITH_FLOOR);
    }

    /** rb85 = c / cos z, with z stopped at 85 degrees, for a circumsolar share that does not fade at low sun. */
    public double beamRatio85() {
        return sunlitCosine() / Math.max(sky.cosZenith(), COS_85_DEGREES);
    }

    /** cos(gs - g), of the angle between the sun's azimuth and the plane's; 0 for a level plane or a sun overhead. */
    public double cosAzimuthFromSun() {
        double reach = sky.sinZenith() * tilt.sin();
        return reach < LEVEL ? 0 : Math.max(-1, Math.min(1, (cosIncidence - sky.cosZenith() * tilt.cos()) / reach));
    }

    /** The beam on the plane, in W/m2; 0 at night. */
    public double beam() {
        return sky.dni() * (sky.sun().isUp() ? sunlitCosine() : 0);
    }

    /** The light from the ground, in W/m2. In the dark it is 0 even where the albedo is missing. */
    public double ground() {
        return ground(sky.ground());
    }

    /** The same by another model than the sky's. */
    public double ground(GroundModel model) {
        double even = sky.ghi() == 0 ? 0 : sky.albedo() * sky.ghi() * tilt.groundView();
        boolean modelled =
                model != GroundModel.ISOTROPIC && even > 0 && sky.sun().isUp();
        return modelled ? even * Math.max(0, model.factor(this)) : even;
    }
}
