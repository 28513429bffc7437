package org.heliotilt.models.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** Skies, planes and registered models for the tests. The sun stands due south. */
final class Cases {
    static final Catalog CATALOG = Catalog.load();

    private Cases() {}

    static DiffuseModel model(String id) {
        return model(id, "");
    }

    static DiffuseModel model(String id, String set) {
        return CATALOG.create(ModelKind.DIFFUSE, id, set.isEmpty() ? Map.of() : Map.of("set", set))
                .model();
    }

    static List<String> builtInIds() {
        return CATALOG.models(ModelKind.DIFFUSE).stream()
                .filter(info -> info.bundle().equals("org.heliotilt.models.diffuse") && !info.has(ModelInfo.RADIANCE))
                .map(ModelInfo::id)
                .toList();
    }

    static Sky sky(double dni, double dhi, double zenithDeg) {
        return sky(dni, dhi, zenithDeg, 1367);
    }

    static Sky sky(double dni, double dhi, double zenithDeg, double extraterrestrial) {
        Sun sun = new Sun(zenithDeg, 180, extraterrestrial);
        return new Sky(sun, Irradiance.fromDirectAndDiffuse(dni, dhi, sun), 0.2);
    }

    static Plane plane(double tiltDeg, double awayFromSunDeg) {
        return Plane.facing(tiltDeg, 180 - awayFromSunDeg);
    }

    static double skyDiffuse(String id, Sky sky, Plane plane) {
        return Transposition.of(model(id), sky, plane).sky().total();
    }

    /** The rows of a CSV file beside this class, without its comments and header. */
    static List<String[]> rows(String file) throws IOException {
        try (InputStream in = Cases.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
        }
    }
}
