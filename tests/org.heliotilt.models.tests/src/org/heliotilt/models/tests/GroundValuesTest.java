package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ground models against values worked out by hand. An isotropic ground sends 40 W/m2 to these walls. */
class GroundValuesTest {
    private static double ground(String id, Map<String, String> parameters, double zenith, double dhi, double fromSun) {
        GroundModel model =
                Cases.CATALOG.create(ModelKind.GROUND, id, parameters).model();
        Sun sun = new Sun(zenith, 180, 1367);
        Sky sky = new Sky(sun, Irradiance.fromGlobalAndDiffuse(400, dhi, sun), 0.2, model);
        return new Surface(Cases.plane(90, fromSun)).under(sky).ground();
    }

    @ParameterizedTest
    @CsvSource({
        "isotropic, 60, 45, 40",
        "temps-coulson-ground, 60, 45, 47.07",
        "temps-coulson-ground, 60, 135, 47.07",
        "temps-coulson-ground, 95, 0, 40",
        "briegleb, 0, 0, 31.11",
        "briegleb, 80, 0, 49.17",
        "briegleb-rough, 80, 0, 42.52",
        "yang-2008, 60, 0, 49.20",
        "yang-2008, 80, 0, 68.10"
    })
    void reflectsTheBeam(String id, double zenith, double fromSun, double expected) {
        assertEquals(expected, ground(id, Map.of(), zenith, 0, fromSun), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0, 32.5", "60, 36.25", "90, 40", "-120, 41.5", "180, 43"})
    void theDirectionalGroundHasANumberForEachSide(double fromSun, double expected) {
        assertEquals(
                expected, ground("directional", Map.of("forward", "-0.5", "backward", "0.2"), 30, 100, fromSun), 1e-9);
    }
}
