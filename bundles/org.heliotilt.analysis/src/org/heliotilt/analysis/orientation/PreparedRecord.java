package org.heliotilt.analysis.orientation;

import java.util.SplittableRandom;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.station.horizon.Shade;

/**
 * One record, made ready for all planes.
 *
 * @param beam the DNI that counts, before any shade, in W/m2
 * @param cos the cosine of the sun's azimuth
 */
record PreparedRecord(
        int record, Sky sky, Transposition light, Shade shade, double beam, double azimuthDeg, double cos, double sin) {
    /** The ground's light on a plane at right angles to the sun's azimuth, in W/m2. */
    double sideGround(Tilt tilt) {
        return light.ground(new Exposure(sky, tilt, sky.cosZenith() * tilt.cos()));
    }

    /** The cosine of incidence of a plane with this tilt and a random azimuth. */
    double anyCosine(Tilt tilt, SplittableRandom random) {
        return Math.clamp(
                sky.cosZenith() * tilt.cos() + sky.sinZenith() * tilt.sin() * Arcs.COS[random.nextInt(Grid.AZIMUTHS)],
                -1,
                1);
    }

    /** Whether the ground's light may depend on the azimuth. */
    boolean hasSlopingGround() {
        return light.groundUnder(sky) != GroundModel.ISOTROPIC;
    }

    PreparedRecord withoutBeam() {
        return new PreparedRecord(record, sky, light, shade, 0, azimuthDeg, cos, sin);
    }

    /** Whether its sky is a radiance. That is summed unshaded, and its hidden patches are taken off at the end. */
    boolean isRadiance() {
        return light.radiance().isPresent();
    }

    static PreparedRecord of(int record, Sky sky, Transposition.Prepared model, Sunlight sunlight) {
        boolean beamCounts = sky.sun().isUp() && sunlight.options().component() != OrientationOptions.Component.DIFFUSE;
        double azimuthDeg = sky.sun().azimuthDeg();
        double azimuth = Math.toRadians(azimuthDeg);
        return new PreparedRecord(
                record,
                sky,
                model.under(sky),
                sunlight.shading().at(record),
                beamCounts ? sky.dni() : 0,
                azimuthDeg,
                Math.cos(azimuth),
                Math.sin(azimuth));
    }
}
