package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Yang's (2016) union of Steven and Unsworth's skies: overcast below a Perez clearness of 1.1, else cloudless. */
public final class StevenUnsworthAllSky implements DiffuseModel {
    private static final DiffuseModel OVERCAST = new StevenUnsworthOvercast();
    private static final DiffuseModel CLOUDLESS = new StevenUnsworthZenith();

    @Override
    public SkyDome under(Sky sky) {
        return sky.perezClearness() < 1.1 ? OVERCAST.under(sky) : CLOUDLESS.under(sky);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
