package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the models say of themselves is true. */
class DeclarationsTest {
    @Test
    void theClassicGroupHasItsFourteen() {
        assertEquals(
                Set.of(
                        "liu-jordan",
                        "koronakis",
                        "tian",
                        "badescu",
                        "temps-coulson",
                        "bugler",
                        "klucher",
                        "hay-davies",
                        "willmott",
                        "skartveit-olseth",
                        "reindl",
                        "steven-unsworth",
                        "ma-iqbal",
                        "perez"),
                Cases.CATALOG.select(ModelKind.DIFFUSE, List.of("classic")).stream()
                        .map(ModelInfo::id)
                        .collect(Collectors.toSet()));
    }

    @Test
    void kingAndOlmoRunOnlyWhenAskedFor() {
        List<String> left = new ArrayList<>(Cases.builtInIds());
        Cases.CATALOG.select(ModelKind.DIFFUSE, List.of(Catalog.DEFAULT)).forEach(info -> left.remove(info.id()));
        assertEquals(List.of("king", "olmo"), left);
    }

    @Test
    void kingAndOlmoAreScoredOnGlobalIrradianceOnly() {
        assertEquals(
                List.of("king", "olmo"),
                Cases.builtInIds().stream()
                        .filter(id -> Cases.CATALOG
                                .find(ModelKind.DIFFUSE, id)
                                .orElseThrow()
                                .has(ModelInfo.GLOBAL_ONLY))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("org.heliotilt.models.tests.Cases#builtInIds")
    void isDocumented(String id) {
        ModelInfo info = Cases.CATALOG.find(ModelKind.DIFFUSE, id).orElseThrow();
        assertFalse(info.equation().isBlank()
                || info.reference().isBlank()
                || info.inputs().isEmpty()
                || info.caveats().isEmpty());
        assertTrue(!info.status().contains("single source")
                || String.join(" ", info.caveats()).contains("ingle source"));
    }

    @ParameterizedTest
    @MethodSource("org.heliotilt.models.tests.Cases#builtInIds")
    void anUndeclaredInputHasNoEffect(String id) {
        List<String> inputs =
                Cases.CATALOG.find(ModelKind.DIFFUSE, id).orElseThrow().inputs();
        Sun sun = new Sun(50, 180, 1367);
        Map<String, Sky> changed = Map.of(
                "ghi",
                new Sky(sun, new Irradiance(300, 300, 200), 0.2),
                "dni",
                new Sky(sun, new Irradiance(400, 5, 200), 0.2),
                "albedo",
                new Sky(sun, new Irradiance(400, 300, 200), 0.6));
        double before = Cases.skyDiffuse(id, new Sky(sun, new Irradiance(400, 300, 200), 0.2), Cases.plane(60, 30));
        changed.forEach((input, sky) ->
                assertTrue(inputs.contains(input) || before == Cases.skyDiffuse(id, sky, Cases.plane(60, 30)), input));
    }

    @ParameterizedTest
    @CsvSource({"osage1988, Bin 8", "hambanthota, other planes or sites"})
    void aDoubtfulSetWarns(String set, String words) {
        assertTrue(Cases.CATALOG
                .create(ModelKind.DIFFUSE, "perez", Map.of("set", set))
                .warnings()
                .getFirst()
                .contains(words));
    }

    @Test
    void thePlainConstructorsHaveTheDeclaredSets() {
        assertEquals(
                12,
                Cases.CATALOG.perezSets().stream()
                        .filter(set -> set.bundle().equals("org.heliotilt.models.diffuse")
                                && set.coefficients().form() == PerezForm.BINS)
                        .count());
        assertEquals(Cases.CATALOG.perezSet("allsitescomposite1990").coefficients(), new Perez().coefficients());
        assertEquals(Cases.CATALOG.perezSet("driesse2024").coefficients(), new PerezDriesse().coefficients());
    }

    /** Another bundle's plugin.xml comes first on the path, as it may in a user's program. */
    @Test
    void perezWorksOnAPlainClassPath(@TempDir Path other) throws Exception {
        Files.writeString(other.resolve("plugin.xml"), "<plugin/>");
        List<URL> path = new ArrayList<>(List.of(other.toUri().toURL()));
        for (Class<?> type : List.of(Sky.class, Perez.class)) {
            path.add(type.getProtectionDomain().getCodeSource().getLocation());
        }
        try (URLClassLoader plain = new URLClassLoader(path.toArray(URL[]::new), null)) {
            Class<?> perez = plain.loadClass(Perez.class.getName());
            assertNotSame(Perez.class, perez);
            assertEquals(
                    new Perez().coefficients().toString(),
                    perez.getMethod("coefficients")
                            .invoke(perez.getConstructor().newInstance())
                            .toString());
        }
    }

    @ParameterizedTest
    @MethodSource("org.heliotilt.models.tests.Cases#builtInIds")
    void hasTheSimplestShapeThatIsTrue(String id) {
        DiffuseModel model = Cases.model(id);
        Shape declared = model.shape() == Shape.TILT_ONLY ? Shape.LINEAR : model.shape();
        assertEquals(observedShape(model), declared);
        if (model.shape() == Shape.TILT_ONLY) {
            assertEquals(
                    Cases.skyDiffuse(id, Cases.sky(800, 100, 20), Cases.plane(50, 0)),
                    Cases.skyDiffuse(id, Cases.sky(0, 100, 95), Cases.plane(50, 130)));
        }
    }

    @Test
    void ranallisFormIsNotConstantInTheShade() {
        assertEquals(Shape.GENERAL, observedShape(Cases.model("muneer", "ranalli")));
        assertEquals(Shape.GENERAL, Cases.model("muneer", "ranalli").shape());
    }

    /** Second differences vanish on a line, and third ones on a parabola. */
    private static Shape observedShape(DiffuseModel model) {
        Random random = new Random(1);
        double second = 0;
        double beyond = 0;
        for (int i = 0; i < 500; i++) {
            Sky sky = Cases.sky(
                    i % 5 == 0 ? 0 : random.nextDouble(1000), random.nextDouble(1, 400), random.nextDouble(89.9));
            Tilt tilt = new Tilt(random.nextDouble(180));
            SkyDome dome = model.under(sky);
            double first = random.nextDouble(1e-6, 0.25);
            for (ToDoubleFunction<Parts> part :
                    List.<ToDoubleFunction<Parts>>of(Parts::isotropic, Parts::circumsolar, Parts::horizon)) {
                double[] y = Arrays.stream(
                                new double[] {first, first + 0.25, first + 0.5, first + 0.75, 0, -random.nextDouble()})
                        .map(cosine -> part.applyAsDouble(dome.on(new Exposure(sky, tilt, cosine))))
                        .toArray();
                second += Math.abs(y[0] - 2 * y[1] + y[2]);
                beyond += Math.abs(y[0] - 3 * y[1] + 3 * y[2] - y[3]) + Math.abs(y[4] - y[5]);
            }
        }
        return beyond > 1e-6 ? Shape.GENERAL : second > 1e-6 ? Shape.QUADRATIC : Shape.LINEAR;
    }
}
