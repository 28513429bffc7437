package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Haurwitz, Ineichen-Perez, Bird and Solis against pvlib; the others against their formulas worked separately. */
class ClearSkyValuesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # model, zenith, elevation, Linke, DNI, DHI, GHI
            hottel-liu-jordan climate=tropical, 30, 0, NaN, 809.0, 114.9, 815.5
            hottel-liu-jordan visibility=5km, 30, 0, NaN, 499.9, 193.6, 626.5
            ashrae, 30, 0, NaN, 858.7, 115.1, 858.7
            esra, 30, 0, 3, 960.7, 108.9, 940.9
            esra, 75, 1000, 6.5, 258.4, 109.2, 176.0
            ineichen-perez, 30, 0, 3, 918.5, 103.3, 898.7
            ineichen-perez, 75, 1000, 6.5, 217.5, 78.1, 134.4
            """)
    void componentsMatch(
            String model, double zenith, double elevation, double linke, String dni, String dhi, String ghi) {
        SolarMoment moment = Moments.at(zenith, 172, 12, elevation);
        assertLight(
                dni, dhi, ghi, light(model, moment, Atmosphere.at(moment.site()).withLinkeTurbidity(linke)));
    }

    @ParameterizedTest
    @CsvSource({
        "threlkeld-jordan, 30, 854.5",
        "haurwitz, 30, 888.3",
        "haurwitz, 75, 226.3",
        "berger-duffie, 30, 818.4",
        "berger-duffie, 75, 244.6",
        "adnot, 30, 806.3",
        "adnot, 75, 201.1",
        "kasten-czeplak, 30, 758.1",
        "kasten-czeplak, 75, 205.5",
        "kasten-czeplak, 89, 0.0",
        "robledo-soler, 30, 873.0",
        "robledo-soler, 75, 228.9"
    })
    void ghiMatches(String model, double zenith, String ghi) {
        SolarMoment moment = Moments.at(zenith, 172, 12, 0);
        Moments.assertDigits(
                ghi, light(model, moment, Atmosphere.at(moment.site())).ghi());
    }

    @ParameterizedTest
    @CsvSource({"30, 923.5, 118.0, 917.8", "75, 591.5, 69.8, 222.9"})
    void birdMatches(double zenith, String dni, String dhi, String ghi) {
        double exponentFor015At380 = Math.log(1.5) / Math.log(500.0 / 380);
        assertLight(
                dni,
                dhi,
                ghi,
                light(
                        "bird-hulstrom",
                        Moments.at(zenith, 172, 12, 0),
                        new Atmosphere(1013.25, Double.NaN, 0.1, exponentFor015At380, 1.5)));
    }

    @ParameterizedTest
    @CsvSource({"30, 0.1, 1.5, 1013.25, 910.7, 121.9, 901.7", "75, 0.03, 4, 900, 667.8, 42.7, 213.5"})
    void solisMatches(double zenith, double aerosol, double water, double hpa, String dni, String dhi, String ghi) {
        assertLight(
                dni,
                dhi,
                ghi,
                light(
                        "simplified-solis",
                        Moments.at(zenith, 172, 12, 0),
                        new Atmosphere(hpa, Double.NaN, aerosol, 0, water)));
    }

    @Test
    void theEsraBeamGivesItsTurbidityBack() {
        assertEquals(6.5, Esra.turbidityFor(258.4, Moments.at(75, 172, 12, 1000)), 0.002);
    }

    private static Irradiance light(String model, SolarMoment moment, Atmosphere air) {
        return ClearSky.of(Moments.model(ModelKind.CLEAR_SKY, model), moment, air);
    }

    private static void assertLight(String dni, String dhi, String ghi, Irradiance light) {
        Moments.assertDigits(dni, light.dni());
        Moments.assertDigits(dhi, light.dhi());
        Moments.assertDigits(ghi, light.ghi());
    }
}
