package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Muneer (1990) with one radiance distribution index, -0.62, for every sunlit plane. */
public final class MuneerFixed implements DiffuseModel {
    private static final Muneer MODEL = new Muneer(Muneer.Region.FIXED);

    @Override
    public SkyDome under(Sky sky) {
        return MODEL.under(sky);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
