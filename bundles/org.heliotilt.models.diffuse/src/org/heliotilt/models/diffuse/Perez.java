package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * Perez et al. (1990): Rd = (1 - F1) V + F1 rb85 + F2 sin b, with coefficients for eight bins of clearness.
 *
 * <p>F1 stops at 0 and has no ceiling. F2 keeps its sign.
 */
public final class Perez implements DiffuseModel, Configurable<DiffuseModel> {
    private final PerezCoefficients coefficients;

    /** With the all-sites composite set of 1990. */
    public Perez() {
        this(PublishedSets.ALL_SITES_1990);
    }

    /** With any set, such as a refitted one. */
    public Perez(PerezCoefficients coefficients) {
        this.coefficients = coefficients;
    }

    /** The set in use. */
    public PerezCoefficients coefficients() {
        return coefficients;
    }

    @Override
    public DiffuseModel configured(Parameters parameters) {
        return new Perez(parameters.perezSet("set"));
    }

    @Override
    public SkyDome under(Sky sky) {
        return PerezSky.of(sky, coefficients, Double.POSITIVE_INFINITY);
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
