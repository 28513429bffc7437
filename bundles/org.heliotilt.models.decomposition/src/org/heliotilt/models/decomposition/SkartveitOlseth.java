package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.Situation;

/**
 * The name that this model has in version 1.0 of the API.
 *
 * @deprecated A diffuse model has the same name. Use {@link SkartveitOlsethDecomposition}.
 */
@Deprecated(since = "1.1")
public final class SkartveitOlseth extends SkartveitOlsethDecomposition {
    @Deprecated(since = "1.1")
    @Override
    public double diffuseFraction(Situation situation) {
        return super.diffuseFraction(situation);
    }
}
