package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Parameters;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;

/** Ineichen and Perez (2002), with Kasten and Young's air mass at the station's pressure. */
public final class IneichenPerez implements ClearSkyModel, Configurable<ClearSkyModel> {
    private final boolean enhanced;

    /** Without the factor that raises GHI at low sun, as in pvlib. */
    public IneichenPerez() {
        this(false);
    }

    private IneichenPerez(boolean enhanced) {
        this.enhanced = enhanced;
    }

    @Override
    public ClearSkyModel configured(Parameters parameters) {
        return new IneichenPerez(parameters.flag("enhancement"));
    }

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        Sun sun = moment.sun();
        double cosZenith = sun.cosZenith();
        double h = moment.site().elevationM();
        double tl = air.linkeTurbidity();
        double m = AirMass.atPressure(AirMass.kastenYoung(sun.zenithDeg()), air.pressureHpa());
        double f1 = Math.exp(-h / 8000);
        double f2 = Math.exp(-h / 1250);
        double ghi = (0.868 + 5.09e-5 * h)
                * sun.extraterrestrial()
                * cosZenith
                * Math.exp(-(0.0387 + 3.92e-5 * h) * m * (f1 + f2 * (tl - 1)))
                * (enhanced ? Math.exp(0.01 * Math.pow(m, 1.8)) : 1);
        double dni = Math.min(
                (0.664 + 0.163 / f1) * sun.extraterrestrial() * Math.exp(-0.09 * m * (tl - 1)),
                ghi * (1 - (0.1 - 0.2 * Math.exp(-tl)) / (0.1 + 0.882 / f1)) / cosZenith);
        return new Irradiance(ghi, dni, ghi - dni * cosZenith);
    }

    @Override
    public boolean covers(SolarMoment moment, Atmosphere air) {
        return air.linkeTurbidity() >= 2 && air.linkeTurbidity() <= 7;
    }
}
