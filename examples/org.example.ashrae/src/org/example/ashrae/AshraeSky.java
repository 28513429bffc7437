package org.example.ashrae;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * The sky light on a surface as building engineers reckon it on clear days: DHI (Y sin b + cos b), in W/m2. Y is the
 * ratio of a wall's sky light to that on the horizontal. A surface that leans over gets the first term alone.
 *
 * <p>Source: ASHRAE Handbook, Fundamentals (2013), chapter 14. Y changes with the sun behind the plane too, so the
 * shape stays general.
 */
public final class AshraeSky implements DiffuseModel, Configurable<DiffuseModel> {
    private final double floor;

    /** With the handbook's floor. */
    public AshraeSky() {
        this(0.45);
    }

    private AshraeSky(double floor) {
        this.floor = floor;
    }

    @Override
    public DiffuseModel configured(Parameters parameters) {
        return new AshraeSky(parameters.number("floor"));
    }

    @Override
    public SkyDome under(Sky sky) {
        return plane -> {
            double c = plane.cosIncidence();
            double y = Math.max(floor, 0.55 + 0.437 * c + 0.313 * c * c);
            return Parts.ofDhi(
                    sky, y * plane.tilt().sin() + Math.max(0, plane.tilt().cos()), 0, 0);
        };
    }
}
