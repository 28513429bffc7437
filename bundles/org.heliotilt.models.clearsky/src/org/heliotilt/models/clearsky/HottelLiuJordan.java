package org.heliotilt.models.clearsky;

import java.util.Locale;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Parameters;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.sun.Sun;

/** Hottel's (1976) beam transmittance, with the diffuse light that Liu and Jordan (1960) tie to it. */
public final class HottelLiuJordan implements ClearSkyModel, Configurable<ClearSkyModel> {
    private static final double HIGHEST_KM = 2.5;

    private enum Climate {
        NONE(1, 1, 1),
        TROPICAL(0.95, 0.98, 1.02),
        MID_LATITUDE_SUMMER(0.97, 0.99, 1.02),
        SUBARCTIC_SUMMER(0.99, 0.99, 1.01),
        MID_LATITUDE_WINTER(1.03, 1.01, 1.00);

        final double r0;
        final double r1;
        final double rk;

        Climate(double r0, double r1, double rk) {
            this.r0 = r0;
            this.r1 = r1;
            this.rk = rk;
        }
    }

    private final boolean hazy;
    private final Climate climate;

    /** For a visibility of 23 km, without climate factors. */
    public HottelLiuJordan() {
        this(false, Climate.NONE);
    }

    private HottelLiuJordan(boolean hazy, Climate climate) {
        this.hazy = hazy;
        this.climate = climate;
    }

    @Override
    public ClearSkyModel configured(Parameters parameters) {
        return new HottelLiuJordan(
                parameters.choice("visibility").equals("5km"),
                Climate.valueOf(
                        parameters.choice("climate").toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        Sun sun = moment.sun();
        double km = Math.clamp(moment.site().elevationM() / 1000, 0, HIGHEST_KM);
        double a0 = hazy ? 0.2538 - 0.0063 * square(6 - km) : climate.r0 * (0.4237 - 0.00821 * square(6 - km));
        double a1 = hazy ? 0.7678 + 0.0010 * square(6.5 - km) : climate.r1 * (0.5055 + 0.00595 * square(6.5 - km));
        double k = hazy ? 0.249 + 0.081 * square(2.5 - km) : climate.rk * (0.2711 + 0.01858 * square(2.5 - km));
        double tb = a0 + a1 * Math.exp(-k / sun.cosZenith());
        return Irradiance.fromDirectAndDiffuse(
                sun.extraterrestrial() * tb, sun.extraterrestrial() * sun.cosZenith() * (0.2710 - 0.2939 * tb), sun);
    }

    @Override
    public boolean covers(SolarMoment moment, Atmosphere air) {
        return moment.site().elevationM() >= 0 && moment.site().elevationM() <= 1000 * HIGHEST_KM;
    }

    private static double square(double x) {
        return x * x;
    }
}
