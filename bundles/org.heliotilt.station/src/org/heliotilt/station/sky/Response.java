package org.heliotilt.station.sky;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;

/**
 * The share of each part of the light on a plane that its sensor reads.
 *
 * @param dome for the isotropic and the horizon's light
 */
public record Response(double beam, double circumsolar, double dome, double ground) {

    /** A perfect pyranometer's. */
    public static final Response IDEAL = new Response(1, 1, 1, 1);

    /** Martin and Ruiz's ar for clean glass. */
    public static final double CELL_LOSS = 0.16;

    /** Of the sensor that a study declares. */
    public static Response of(StudyPlane plane, Exposure exposure) {
        if (plane.isIdeal()) {
            return IDEAL;
        }
        double beam = toBeam(plane, exposure.sunlitCosine());
        return switch (plane.sensor()) {
            case PYRANOMETER -> new Response(beam, 1, 1, 1);
            case GROUND_SHIELDED -> new Response(beam, 1, 1, 0);
            case REFERENCE_CELL -> cell(exposure, beam);
        };
    }

    /** The share of the beam that a sensor reads at a cosine of incidence from 0 to 1. */
    public static double toBeam(StudyPlane plane, double cosine) {
        double kept = 1 - plane.angularLoss() * (1 - cosine) * (1 - cosine);
        return plane.sensor() == SensorKind.REFERENCE_CELL ? kept * throughGlass(cosine) : kept;
    }

    private static double throughGlass(double cosine) {
        return Math.expm1(-cosine / CELL_LOSS) / Math.expm1(-1 / CELL_LOSS);
    }

    /**
     * Source: Martin and Ruiz (2001), Solar Energy Materials and Solar Cells 70, 25-38, with its corrigendum.
     *
     * <p>Our addition: the circumsolar light has the beam's loss, and the horizon's light has the sky's.
     */
    private static Response cell(Exposure exposure, double beam) {
        Tilt tilt = exposure.tilt();
        return new Response(
                beam,
                throughGlass(exposure.sunlitCosine()),
                evenLight(tilt.sin(), Math.PI - tilt.radians(), 1 + tilt.cos()),
                evenLight(tilt.sin(), tilt.radians(), 1 - tilt.cos()));
    }

    /** For even light from a wedge of some angle, of which {@code versine} is 1 less the cosine. */
    private static double evenLight(double sine, double wedgeRad, double versine) {
        double y = versine < 1e-12 ? 0 : sine + (wedgeRad - sine) / versine;
        return 1 - Math.exp(-(0.4244 * y + (CELL_LOSS / 2 - 0.154) * y * y) / CELL_LOSS);
    }

    /** Under a sky radiance, a reference cell loses of each patch what it would lose of a beam from there. */
    Response under(Transposition model, Exposure exposure) {
        return dome == 1
                ? this
                : model.radiance()
                        .map(sky -> new Response(beam, circumsolar, sky.mean(exposure, Response::throughGlass), ground))
                        .orElse(this);
    }

    /** What is read of some light. The sensor's losses never make the sky's negative. */
    public PlaneIrradiance of(PlaneIrradiance light) {
        if (this == IDEAL) {
            return light;
        }
        Parts sky = light.sky();
        Parts read = new Parts(dome * sky.isotropic(), circumsolar * sky.circumsolar(), dome * sky.horizon());
        return new PlaneIrradiance(
                beam * light.beam(), read.total() < 0 && sky.total() >= 0 ? Parts.ZERO : read, ground * light.ground());
    }
}
