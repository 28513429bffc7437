package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * Steven and Unsworth (1980), for overcast skies: Rd = V + 0.143 T.
 *
 * <p>It is not declared to depend on tilt alone, so that in twilight it is isotropic like the rest of its family.
 */
public final class StevenUnsworthOvercast implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return plane ->
                Parts.ofDhi(sky, plane.skyView(), 0, 0.143 * plane.tilt().radianceTerm());
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
