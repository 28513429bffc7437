package org.heliotilt.core.diffuse;

/**
 * Sky light on a plane by where it comes from, in W/m2. One part may be negative, as the horizon's is under cloud.
 *
 * @param isotropic from the whole dome
 * @param circumsolar from around the sun; it is shaded together with the beam
 * @param horizon from the band along the horizon
 */
public record Parts(double isotropic, double circumsolar, double horizon) {
    /** No light. */
    public static final Parts ZERO = new Parts(0, 0, 0);

    /** An input was missing. */
    public static final Parts MISSING = new Parts(Double.NaN, Double.NaN, Double.NaN);

    /** Takes the parts as multiples of the sky's DHI, which is how most papers give them. */
    public static Parts ofDhi(Sky sky, double isotropic, double circumsolar, double horizon) {
        double dhi = sky.dhi();
        return new Parts(dhi * isotropic, dhi * circumsolar, dhi * horizon);
    }

    /** The tilted sky diffuse irradiance. */
    public double total() {
        return isotropic + circumsolar + horizon;
    }
}
