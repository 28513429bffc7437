package org.heliotilt.core.diffuse;

/**
 * A diffuse model written as the radiance of a patch of sky. Contribute one to
 * {@code org.heliotilt.registry.radianceModels}.
 *
 * <pre>{@code
 * public SkyRadiance radiance(Sky sky) {
 *     double aureole = 10 * sky.anisotropyIndex();
 *     return patch -> 1 + aureole * Math.exp(-3 * patch.fromSunRad());
 * }
 * }</pre>
 *
 * <p>{@link RadianceDome} scales it to the DHI and sums it over each plane. It sees only skies with DHI above 0 and the
 * sun up.
 */
@FunctionalInterface
public interface RadianceModel extends DiffuseModel {
    /** Does the work that depends on the sky alone. */
    SkyRadiance radiance(Sky sky);

    @Override
    default SkyDome under(Sky sky) {
        return new RadianceDome(sky, radiance(sky));
    }
}
