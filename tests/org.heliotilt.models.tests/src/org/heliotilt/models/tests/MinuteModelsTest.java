package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one-minute decompositions and REST2 against their formulas worked separately. */
class MinuteModelsTest {
    private static final SolarMoment MOMENT = Moments.at(30, 172, 10, 0);

    /** G0 1200, Gc 900, the day's clearness 0.55, and that of the hour and the neighbours 0.6. */
    @ParameterizedTest
    @CsvSource({
        "starke-2021, 600, 0.7989",
        "starke-2021, 1000, 0.3064",
        "paulescu-blaga, 600, 0.6844",
        "paulescu-blaga, 1000, 0.3102",
        "abreu, 600, 0.7339",
        "abreu, 1000, 0.2378",
        "starke-2021 climate=A, 1000, 0.2941",
        "starke-2021 climate=A, 600, 0.7096",
        "starke-2021 climate=B, 1000, 0.3629",
        "starke-2021 climate=B, 600, 0.7168",
        "starke-2021 climate=D, 1000, 0.2952",
        "starke-2021 climate=D, 600, 0.8302",
        "starke-2021 climate=E, 1000, 0.5034",
        "starke-2021 climate=E, 600, 0.7191",
        "abreu climate=A, 1000, 0.2325",
        "abreu climate=B, 1000, 0.1782",
        "abreu climate=E, 1000, 0.3369"
    })
    void fractionMatches(String model, double ghi, String expected) {
        Moments.assertDigits(expected, fraction(model, ghi, reading(720)));
    }

    /** In an hour with a GHI of 708.534 W/m2, Engerer2's 60-minute constants give a diffuse fraction of 0.6. */
    @ParameterizedTest
    @CsvSource({"600, 0.7963", "1000, 0.3265"})
    void yang4Matches(double ghi, String expected) {
        Moments.assertDigits(expected, fraction("yang4", ghi, reading(708.534)));
    }

    @ParameterizedTest
    @CsvSource({"30, 1013.25, 1.3, 0.10, 1.5, 850.68, 175.96, 912.66", "75, 820, 1.0, 0.03, 0.8, 708.43, 52.89, 236.24"
    })
    void rest2Matches(
            double zenith, double hpa, double alpha, double beta, double water, String dni, String dhi, String ghi) {
        Irradiance light = rest2(zenith, hpa, alpha, beta, water);
        Moments.assertDigits(dni, light.dni());
        Moments.assertDigits(dhi, light.dhi());
        Moments.assertDigits(ghi, light.ghi());
    }

    @Test
    void rest2IsMissingWhereItsWavelengthIsNegative() {
        assertEquals(Irradiance.MISSING, rest2(88, 1013.25, 0.2, 0.3, 1.5));
    }

    private static Irradiance rest2(double zenith, double hpa, double alpha, double beta, double water) {
        return ClearSky.of(
                Moments.model(ModelKind.CLEAR_SKY, "rest2"),
                Moments.at(zenith, 172, 12, 0),
                new Atmosphere(hpa, Double.NaN, beta * Math.pow(2, alpha), alpha, water));
    }

    private static double fraction(String model, double ghi, Reading hour) {
        Situation situation =
                new Situation(reading(ghi), Optional.of(reading(660)), Optional.of(reading(780)), 0.55, 1);
        return Moments.model(ModelKind.DECOMPOSITION, model)
                .diffuseFraction(situation, Surroundings.of(Observation.NONE, () -> hour));
    }

    private static Reading reading(double ghi) {
        return new Reading(MOMENT, ghi, 1200, 900, Weather.at(MOMENT.site()));
    }
}
