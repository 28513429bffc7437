package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Parameters;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;

/** Bird and Hulstrom (1981): a transmittance for each thing in the air, and light that bounces between ground and sky. */
public final class BirdHulstrom implements ClearSkyModel, Configurable<ClearSkyModel> {
    private final double ozoneAtmCm;
    private final double albedo;
    private final double forwardScatter;

    /** With the usual ozone, albedo and scattering. */
    public BirdHulstrom() {
        this(0.3, 0.2, 0.85);
    }

    private BirdHulstrom(double ozoneAtmCm, double albedo, double forwardScatter) {
        this.ozoneAtmCm = ozoneAtmCm;
        this.albedo = albedo;
        this.forwardScatter = forwardScatter;
    }

    @Override
    public ClearSkyModel configured(Parameters parameters) {
        return new BirdHulstrom(
                parameters.number("ozone"), parameters.number("albedo"), parameters.number("forward-scatter"));
    }

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        Sun sun = moment.sun();
        double cosZenith = sun.cosZenith();
        // The paper rounds Kasten's exponent to 1.25.
        double m = 1 / (cosZenith + 0.15 * Math.pow(93.885 - sun.zenithDeg(), -1.25));
        double ma = AirMass.atPressure(m, air.pressureHpa());
        double xo = ozoneAtmCm * m;
        double xw = air.precipitableWaterCm() * m;
        double tau = 0.27583 * air.aerosolDepth(380) + 0.35 * air.aerosolDepth500();
        double rayleigh = Math.exp(-0.0903 * Math.pow(ma, 0.84) * (1 + ma - Math.pow(ma, 1.01)));
        double ozone = 1
                - 0.1611 * xo * Math.pow(1 + 139.48 * xo, -0.3034)
                - 0.002715 * xo / (1 + 0.044 * xo + 0.0003 * xo * xo);
        double gases = Math.exp(-0.0127 * Math.pow(ma, 0.26));
        double water = 1 - 2.4959 * xw / (Math.pow(1 + 79.034 * xw, 0.6828) + 6.385 * xw);
        double aerosol = Math.exp(-Math.pow(tau, 0.873) * (1 + tau - Math.pow(tau, 0.7088)) * Math.pow(m, 0.9108));
        double unabsorbed = 1 - 0.1 * (1 - m + Math.pow(m, 1.06)) * (1 - aerosol);
        double scattered = 1 - aerosol / unabsorbed;
        double through = sun.extraterrestrial() * ozone * gases * water;
        double dni = 0.9662 * through * rayleigh * aerosol;
        double sky = 0.79
                * through
                * cosZenith
                * unabsorbed
                * (0.5 * (1 - rayleigh) + forwardScatter * scattered)
                / (1 - m + Math.pow(m, 1.02));
        double ghi = (dni * cosZenith + sky) / (1 - albedo * (0.0685 + (1 - forwardScatter) * scattered));
        return new Irradiance(ghi, dni, ghi - dni * cosZenith);
    }
}
