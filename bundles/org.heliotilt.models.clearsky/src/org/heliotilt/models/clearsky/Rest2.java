package org.heliotilt.models.clearsky;

import java.util.function.DoubleUnaryOperator;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Parameters;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;

/**
 * Gueymard (2008), version 5: the ultraviolet and visible (band 1) and the near infrared (band 2), each through Rayleigh
 * scattering, gases and aerosol. Most terms are ratios of quadratics.
 *
 * <p>Our addition: the result is missing where a band's effective wavelength is not above 0, at low sun in coarse dust.
 */
public final class Rest2 implements ClearSkyModel, Configurable<ClearSkyModel> {
    /** The air mass of diffuse light. */
    private static final double DIFFUSE_MASS = 1.66;

    /** The air masses of Rayleigh scattering, without and with the pressure, and of ozone, water and aerosol. */
    private record Masses(double rayleigh, double atPressure, double ozone, double water, double aerosol) {}

    /** One band's DNI and GHI, as shares of the extraterrestrial irradiance. */
    private record Band(double dni, double ghi) {}

    private final double ozone;
    private final double dioxide;
    private final double albedo;

    /** With the usual ozone, nitrogen dioxide and albedo. */
    public Rest2() {
        this(0.3, 0.0002, 0.2);
    }

    private Rest2(double ozoneAtmCm, double dioxideAtmCm, double albedo) {
        this.ozone = ozoneAtmCm;
        this.dioxide = dioxideAtmCm;
        this.albedo = albedo;
    }

    @Override
    public ClearSkyModel configured(Parameters parameters) {
        return new Rest2(
                parameters.number("ozone"), parameters.number("nitrogen-dioxide"), parameters.number("albedo"));
    }

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        Sun sun = moment.sun();
        double rayleigh = mass(sun, 0.48353, 0.095846, 96.741, 1.754);
        Masses m = new Masses(
                rayleigh,
                AirMass.atPressure(rayleigh, air.pressureHpa()),
                mass(sun, 1.0651, 0.6379, 101.8, 2.2694),
                mass(sun, 0.10648, 0.11423, 93.781, 1.9203),
                mass(sun, 0.16851, 0.18198, 95.318, 1.9542));
        double mu = sun.cosZenith();
        Band visible = visible(m, mu, air);
        Band infrared = infrared(m, mu, air);
        double dni = sun.extraterrestrial() * (0.46512 * visible.dni + 0.51951 * infrared.dni);
        double ghi = sun.extraterrestrial() * (0.46512 * visible.ghi + 0.51951 * infrared.ghi);
        return new Irradiance(ghi, dni, ghi - dni * mu);
    }

    @Override
    public boolean covers(SolarMoment moment, Atmosphere air) {
        return air.pressureHpa() >= 300
                && air.pressureHpa() <= 1100
                && air.precipitableWaterCm() <= 10
                && air.angstromExponent() >= 0
                && air.angstromExponent() <= 2.5
                && air.aerosolDepth(1000) <= 1.1;
    }

    private Band visible(Masses m, double mu, Atmosphere air) {
        double al = air.angstromExponent();
        double be = air.aerosolDepth(1000);
        double w = air.precipitableWaterCm();
        double ma = m.aerosol;
        double rayleigh = q(m.atPressure, 1, 1.8169, -0.033454, 2.063, 0.31978);
        double o1 = ozone * q(ozone, 10.979, -8.5421, 0, 2.0115, 40.189);
        double o2 = ozone * q(ozone, -0.027589, -0.005138, 0, -2.4857, 13.942);
        double o3 = ozone * q(ozone, 10.995, -5.5001, 0, 1.6784, 42.406);
        double gases = q(m.atPressure, 1, 0.95885, 0.012871, 0.96321, 0.015455) * q(m.ozone, 1, o1, o2, o3, 0);
        double n1 = q(dioxide, 0.17499, 41.654, -2146.4, 0, 22295);
        double n2 = dioxide * q(dioxide, -1.2134, 59.324, 0, 0, 8847.8);
        double n3 = q(dioxide, 0.17499, 61.658, 9196.4, 0, 74109);
        double v1 = w * q(w, 0.065445, 0.00029901, 0, 1.2728, 0);
        double v2 = w * q(w, 0.065687, 0.0013218, 0, 1.2008, 0);
        DoubleUnaryOperator absorbers = x -> gases * Math.min(1, q(x, 1, n1, n2, n3, 0)) * q(x, 1, v1, 0, v2, 0);

        double d0 = 0.57664 - 0.024743 * al;
        double d1 = q(al, 0.093942, -0.2269, 0.12848, 0.6418, 0);
        double d2 = q(al, -0.093819, 0.36668, -0.12775, -0.11651, 0);
        double d3 = al * q(al, 0.15232, -0.087214, 0.012664, -0.90454, 0.26167);
        double tau = depth(air, q(Math.log1p(ma * be), d0, d1, d2, 0, d3));
        double g0 = q(ma, 3.715, 0.368, 0.036294, 0, 0.0009391);
        double g1 = q(ma, -0.164, -0.72567, 0.20701, 0, 0.0019012);
        double g2 = q(ma, -0.052288, 0.31902, 0.17871, 0, 0.0069592);
        double downwards = 0.5 * q(m.rayleigh, 0.89013, -0.0049558, 0.000045721, 0, 0);
        double scattered = downwards * (1 - rayleigh) * Math.exp(-ma * tau / 4)
                + forward(mu) * q(tau, g0, g1, 0, g2, 0) * rayleigh * (1 - Math.exp(-0.92 * ma * tau / 4));
        double skyAlbedo = q(
                be,
                0.13363 + 0.00077358 * al,
                q(al, 0.37567, 0.22946, 0, -0.10832, 0),
                0,
                q(al, 0.84057, 0.68683, 0, -0.08158, 0),
                0);
        double beam = rayleigh * absorbers.applyAsDouble(m.water) * Math.exp(-ma * tau);
        return new Band(
                beam, mu * (beam + absorbers.applyAsDouble(DIFFUSE_MASS) * scattered) / (1 - albedo * skyAlbedo));
    }

    private Band infrared(Masses m, double mu, Atmosphere air) {
        double al = air.angstromExponent();
        double be = air.aerosolDepth(1000);
        double w = air.precipitableWaterCm();
        double ma = m.aerosol;
        double rayleigh = q(m.atPressure, 1, -0.010394, 0, 0, -0.00011042);
        double gases = q(m.atPressure, 1, 0.27284, -0.00063699, 0.30306, 0);
        double v3 = w * q(w, 19.566, -1.6506, 1.0672, 5.4248, 1.6005);
        double v4 = w * q(w, 0.50158, -0.14732, 0.047584, 1.1811, 1.0699);
        double v5 = w * q(w, 21.286, -0.39232, 1.2692, 4.8318, 1.412);
        double v6 = w * q(w, 0.70992, -0.23155, 0.096514, 0.44907, 0.75425);
        DoubleUnaryOperator absorbers = x -> gases * q(x, 1, v3, v4, v5, v6);

        double e0 = q(al, 1.183, -0.022989, 0.020829, 0.11133, 0);
        double e1 = q(al, -0.50003, -0.18329, 0.23835, 1.6756, 0);
        double e2 = q(al, -0.50001, 1.1414, 0.0083589, 11.168, 0);
        double e3 = q(al, -0.70003, -0.73587, 0.51509, 4.7665, 0);
        double tau = depth(air, q(Math.log1p(ma * be), e0, e1, e2, e3, 0));
        double power = ma * Math.sqrt(ma);
        double h0 = q(ma, 3.4352, 0.65267, 0.00034328, 0, 0) / (1 + 0.034388 * power);
        double h1 = q(ma, 1.231, -1.63853, 0.20667, 0, 0) / (1 + 0.1451 * power);
        double h2 = q(ma, 0.8889, -0.55063, 0.50152, 0, 0) / (1 + 0.14865 * power);
        double scattered = 0.5 * (1 - rayleigh) * Math.exp(-ma * tau / 4)
                + forward(mu) * q(tau, h0, h1, 0, h2, 0) * rayleigh * (1 - Math.exp(-0.84 * ma * tau / 4));
        double skyAlbedo = q(
                be,
                0.010191 + 0.00085547 * al,
                q(al, 0.14618, 0.062758, 0, -0.19402, 0),
                0,
                q(al, 0.58101, 0.17426, 0, -0.17586, 0),
                0);
        double beam = rayleigh * absorbers.applyAsDouble(m.water) * Math.exp(-ma * tau);
        return new Band(
                beam, mu * (beam + absorbers.applyAsDouble(DIFFUSE_MASS) * scattered) / (1 - albedo * skyAlbedo));
    }

    /** The share of the light that aerosol scatters which goes on downwards. */
    private static double forward(double cosZenith) {
        return 1 - Math.exp(-0.6931 - 1.8326 * cosZenith);
    }

    private static double depth(Atmosphere air, double micrometres) {
        return micrometres > 0 ? air.aerosolDepth(1000 * micrometres) : Double.NaN;
    }

    private static double mass(Sun sun, double k1, double k2, double k3, double k4) {
        return 1 / (sun.cosZenith() + k1 * Math.pow(sun.zenithDeg(), k2) / Math.pow(k3 - sun.zenithDeg(), k4));
    }

    private static double q(double x, double p0, double p1, double p2, double q1, double q2) {
        return (p0 + x * (p1 + x * p2)) / (1 + x * (q1 + x * q2));
    }
}
