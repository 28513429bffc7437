package org.heliotilt.models.diffuse;

import java.util.List;
import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyRadiance;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** One of the fifteen standard skies of ISO 15469:2004, CIE S 011, whatever the weather. */
public final class CieSky implements RadianceModel, Configurable<RadianceModel> {
    private static final List<GradedSky> SKIES = List.of(
            GradedSky.standard(4, -0.70, 0, -1, 0),
            GradedSky.standard(4, -0.70, 2, -1.5, 0.15),
            GradedSky.standard(1.1, -0.80, 0, -1, 0),
            GradedSky.standard(1.1, -0.80, 2, -1.5, 0.15),
            GradedSky.standard(0, -1, 0, -1, 0),
            GradedSky.standard(0, -1, 2, -1.5, 0.15),
            GradedSky.standard(0, -1, 5, -2.5, 0.30),
            GradedSky.standard(0, -1, 10, -3, 0.45),
            GradedSky.standard(-1, -0.55, 2, -1.5, 0.15),
            GradedSky.standard(-1, -0.55, 5, -2.5, 0.30),
            GradedSky.standard(-1, -0.55, 10, -3, 0.45),
            GradedSky.standard(-1, -0.32, 10, -3, 0.45),
            GradedSky.standard(-1, -0.32, 16, -3, 0.30),
            GradedSky.standard(-1, -0.15, 16, -3, 0.30),
            GradedSky.standard(-1, -0.15, 24, -2.8, 0.15));

    private final GradedSky standard;

    /** The clear sky, number 12. */
    public CieSky() {
        this(12);
    }

    private CieSky(int number) {
        standard = SKIES.get(number - 1);
    }

    @Override
    public RadianceModel configured(Parameters parameters) {
        return new CieSky(Integer.parseInt(parameters.choice("sky")));
    }

    @Override
    public SkyRadiance radiance(Sky sky) {
        return standard;
    }
}
