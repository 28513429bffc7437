package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * An albedo for the beam that rises at low sun: f = kd + (1 - kd) r, with r = scale / (1 + slope cos z).
 *
 * <p>Briegleb (1992) and F. Yang et al. (2008) share this form, as the weather model ICON has them.
 */
public final class LowSunGround implements GroundModel, Configurable<GroundModel> {
    private static final double HIGHEST_ALBEDO = 0.999;

    private final double scale;
    private final double slope;

    /** Briegleb's smooth ground. */
    public LowSunGround() {
        this(1.4, 0.8);
    }

    private LowSunGround(double scale, double slope) {
        this.scale = scale;
        this.slope = slope;
    }

    @Override
    public GroundModel configured(Parameters parameters) {
        return new LowSunGround(parameters.number("scale"), parameters.number("slope"));
    }

    @Override
    public double factor(Exposure plane) {
        Sky sky = plane.sky();
        double kd = sky.diffuseFraction();
        return kd + (1 - kd) * Math.min(scale / (1 + slope * sky.cosZenith()), HIGHEST_ALBEDO / sky.albedo());
    }
}
