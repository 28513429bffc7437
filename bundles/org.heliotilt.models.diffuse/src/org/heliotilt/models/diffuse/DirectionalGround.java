package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * A ground that scatters the beam forwards and backwards: f = 1 + (1 - kd) sin z (ff max(0, x) + fb max(0, -x)), with
 * x = cos(gs - g). The form is Heliotilt's own, and both numbers are meant to be fitted.
 */
public final class DirectionalGround implements GroundModel, Configurable<GroundModel> {
    private final double forward;
    private final double backward;

    /** Without either kind of scatter. */
    public DirectionalGround() {
        this(0, 0);
    }

    private DirectionalGround(double forward, double backward) {
        this.forward = forward;
        this.backward = backward;
    }

    @Override
    public GroundModel configured(Parameters parameters) {
        return new DirectionalGround(parameters.number("forward"), parameters.number("backward"));
    }

    @Override
    public double factor(Exposure plane) {
        Sky sky = plane.sky();
        double x = plane.cosAzimuthFromSun();
        return 1 + (1 - sky.diffuseFraction()) * sky.sinZenith() * (x > 0 ? forward * x : -backward * x);
    }
}
