package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Bugler (1977) as first published, which counts the circumsolar light twice: Dt = D V + 0.05 N c. */
public final class BuglerOriginal implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane -> new Parts(sky.dhi() * plane.skyView(), Bugler.CIRCUMSOLAR_SHARE * plane.beam(), 0);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
