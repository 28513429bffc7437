package org.heliotilt.analysis.dome;

import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.horizon.Direction;

/**
 * One model's sky at one record, under an open horizon.
 *
 * <p>A model in three parts has no radiance of its own. It is sketched in the geometry of Perez et al. (1987): an even
 * sky, a disc around the sun and a band along the horizon.
 */
public final class Dome {
    public static final int DISC_DEG = 25;
    public static final double BAND_DEG = 6.5;

    private static final double COS_DISC = Math.cos(Math.toRadians(DISC_DEG));
    private static final double BAND = Math.toRadians(BAND_DEG);
    private static final int DISC_STEPS = 100;

    private final LoadedModel<DiffuseModel> model;
    private final Sky sky;
    private final Transposition light;
    private final double even;
    private final double disc;
    private final double band;

    /** By whole degrees of zenith angle or tilt from 0 to 90, and of azimuth. */
    private final double[][] radiances = new double[91][360];

    private final double[][] planes = new double[91][360];

    /** This runs the model. */
    Dome(LoadedModel<DiffuseModel> model, Sky sky) {
        this.model = model;
        this.sky = sky;
        light = new Transposition(model.model(), sky);
        even = on(new Plane(0, 180)).isotropic() / Math.PI;
        disc = on(Plane.facing(sky.zenithDeg(), sky.sun().azimuthDeg())).circumsolar() / risenDisc();
        band = on(Plane.facing(90, sky.sun().azimuthDeg() + 90)).horizon() / (BAND + Math.sin(2 * BAND) / 2);
        for (int tilt = 0; tilt <= 90; tilt++) {
            for (int azimuth = 0; azimuth < 360; azimuth++) {
                // No model need answer on the horizon itself.
                radiances[tilt][azimuth] = along(Direction.of(new Plane(Math.min(89.5, tilt), azimuth)));
                planes[tilt][azimuth] = tilt > model.info().maxTiltDeg()
                        ? Double.NaN
                        : on(new Plane(tilt, azimuth)).total();
            }
        }
    }

    private Parts on(Plane plane) {
        Parts parts = light.skyDiffuse(new Surface(plane).under(sky));
        if (!Double.isFinite(parts.total())) {
            throw new ModelException(model.id(), "it returned " + parts.total());
        }
        return parts;
    }

    /** The solid angle of the part of the disc above the horizon, as a plane that faces the sun sees it. */
    private double risenDisc() {
        double step = Math.toRadians(DISC_DEG) / DISC_STEPS;
        return IntStream.range(0, DISC_STEPS)
                .mapToDouble(i -> (i + 0.5) * step)
                .map(x -> step
                        * Math.sin(2 * x)
                        * Math.acos(Math.max(-1, -sky.cosZenith() / (sky.sinZenith() * Math.tan(x)))))
                .sum();
    }

    private double along(Direction to) {
        return light.radiance()
                .map(dome -> dome.along(to.east(), to.north(), to.up()))
                .orElseGet(() -> even
                        + (to.dot(Direction.of(sky.sun())) > COS_DISC ? disc : 0)
                        + (to.up() < Math.sin(BAND) ? band : 0));
    }

    public String id() {
        return model.id();
    }

    /** Whether the radiance is drawn from three parts, and is not the model's own. */
    public boolean isSketch() {
        return light.radiance().isEmpty();
    }

    /** In W/m2/sr. A sketch is negative where the model's parts are. */
    public double radiance(int zenithDeg, int azimuthDeg) {
        return radiances[zenithDeg][azimuthDeg];
    }

    /** The sky light on a plane, in W/m2; NaN beyond the model's steepest. */
    public double onPlane(int tiltDeg, int azimuthDeg) {
        return planes[tiltDeg][azimuthDeg];
    }
}
