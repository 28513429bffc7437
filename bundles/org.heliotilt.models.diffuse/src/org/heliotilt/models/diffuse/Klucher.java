package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Klucher (1979): Rd = V (1 + F S3) (1 + F c^2 sin(z)^3), with F = 1 - kd^2.
 *
 * <p>Our addition: kd stops at 1. Sensors report DHI above GHI at dawn, and a large negative F would inflate the
 * result without limit.
 */
public final class Klucher implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        double kd = sky.diffuseFraction();
        return TempsCoulson.brightened(sky, 1 - kd * kd);
    }

    @Override
    public Shape shape() {
        return Shape.QUADRATIC;
    }
}
