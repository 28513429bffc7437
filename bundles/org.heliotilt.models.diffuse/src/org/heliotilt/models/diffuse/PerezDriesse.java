package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Driesse, Jensen and Perez (2024): the Perez model with splines in place of bins, and F1 at most 0.9. */
public final class PerezDriesse implements DiffuseModel, Configurable<DiffuseModel> {
    /** The ceiling on F1. */
    public static final double MAX_CIRCUMSOLAR = 0.9;

    private final PerezCoefficients coefficients;

    /** With the published spline. */
    public PerezDriesse() {
        this(PublishedSets.DRIESSE_2024);
    }

    /** With any set, such as a refitted one. */
    public PerezDriesse(PerezCoefficients coefficients) {
        this.coefficients = coefficients;
    }

    /** The set in use. */
    public PerezCoefficients coefficients() {
        return coefficients;
    }

    @Override
    public DiffuseModel configured(Parameters parameters) {
        return new PerezDriesse(parameters.perezSet("set"));
    }

    @Override
    public SkyDome under(Sky sky) {
        return PerezSky.of(sky, coefficients, MAX_CIRCUMSOLAR);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
