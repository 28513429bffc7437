package org.heliotilt.station.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.SensorCases;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factors were worked out from the published formulas by a separate program. */
class ShadowBandTest {

    private static final Study BANDED = SensorCases.study("shadow-band", SensorCases.SITE);

    private static double diffuseKwh(Dataset data) {
        return Arrays.stream(data.measurements()
                                .column(Quantity.DHI)
                                .orElseThrow()
                                .toArray())
                        .sum()
                / 2000;
    }

    private static Edit edit(String from, String to) {
        return new Edit(
                BandCorrection.KIND,
                List.of("dhi"),
                OffsetDateTime.parse(from + "T00:00Z"),
                OffsetDateTime.parse(to + "T00:00Z"),
                Map.of("width", "0.25"),
                "",
                Instant.EPOCH,
                "");
    }

    @ParameterizedTest
    @CsvSource({"40,20,76/310,1.16595", "40,-20,76/310,1.05584", "-33,-20,55/310,1.11527", "80,-20,0.2,1"})
    void drummondsFactorFollowsTheSeason(double latitude, double declination, String width, double factor) {
        assertEquals(factor, ShadowBand.parse(width, "").geometric(latitude, declination), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "lebaron,100,712.84,1.104",
        "lebaron,150,533.02,1.212",
        "muneer-zhang,90,104.718,1.1760",
        "muneer-zhang,90,523.59,1.2118",
        "muneer-zhang,90,785.39,1.2539"
    })
    void theAnisotropicFactorsFollowTheSky(String method, double dhi, double ghi, double factor) {
        assertEquals(factor, ShadowBand.parse("76/310", method).factor(40, 20, new Sun(40, 180, 1367), ghi, dhi), 1e-4);
    }

    @Test
    void theCorrectionGivesBackTheHiddenLightAndNeverPassesGlobal() {
        assertEquals(8.65, diffuseKwh(TestStudies.load(BANDED)), 0.01);
        Study study = BANDED.withSetting(BandCorrection.BAND, "0.25");
        assertEquals(9.97, diffuseKwh(TestStudies.load(study)), 0.02);
        Dataset data = TestStudies.load(study.withSetting(BandCorrection.BAND_METHOD, "muneer-zhang"));
        for (int record = 0; record < data.time().size(); record++) {
            Irradiance light = data.components().at().apply(record);
            assertTrue(light.dhi() <= light.ghi(), light::toString);
        }
    }

    @Test
    void anEditCorrectsItsPeriodAlone() {
        double whole = diffuseKwh(TestStudies.load(BANDED.withSetting(BandCorrection.BAND, "0.25")));
        Edit first = edit("2023-04-01", "2023-04-13");
        double part = diffuseKwh(TestStudies.load(BANDED.withEdits(List.of(first))));
        assertTrue(part > 8.8 && part < whole - 0.2, () -> "sum " + part);
        assertEquals(
                whole,
                diffuseKwh(TestStudies.load(BANDED.withEdits(List.of(first, edit("2023-04-13", "2023-05-01"))))),
                1e-9);
    }

    @Test
    void theCorrectionFollowsAChangeOfTheSite() {
        Study study = BANDED.withSetting(BandCorrection.BAND, "0.25");
        Study moved = study.withSetting(Study.LATITUDE, "65");
        assertEquals(
                diffuseKwh(TestStudies.load(moved)),
                diffuseKwh(TestStudies.load(study).under(moved)),
                1e-9);
    }

    @Test
    void aBandThatCannotApplySaysWhy() {
        Study study = BANDED.withSetting(BandCorrection.BAND, "0.25");
        Map.of(
                        "no DHI to correct",
                        study.withReading("dhi", "none"),
                        "needs a measured GHI",
                        study.withReading("ghi", "none").withSetting(BandCorrection.BAND_METHOD, "lebaron"),
                        "corrected twice",
                        study.withEdits(List.of(edit("2023-04-11", "2023-04-12"))),
                        "No band is declared",
                        BANDED.withSetting(BandCorrection.BAND_METHOD, "lebaron"),
                        "up to 0.5",
                        BANDED.withSetting(BandCorrection.BAND, "310/76"))
                .forEach((reason, wrong) -> {
                    String message = assertThrows(InputException.class, () -> TestStudies.load(wrong))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }
}
