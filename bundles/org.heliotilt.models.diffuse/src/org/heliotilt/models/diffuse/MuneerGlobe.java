package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Muneer (1990, 2004) with the set for the whole globe. */
public final class MuneerGlobe implements DiffuseModel {
    private static final Muneer MODEL = new Muneer(Muneer.Region.GLOBE);

    @Override
    public SkyDome under(Sky sky) {
        return MODEL.under(sky);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
