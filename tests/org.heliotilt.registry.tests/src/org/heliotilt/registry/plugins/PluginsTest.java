package org.heliotilt.registry.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.PerezSet;
import org.heliotilt.registry.conformance.Conformance;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the user's folder of the test run, and takes out again only what it has put there. */
class PluginsTest {
    private Path folder = Path.of("");
    private List<String> before = List.of();

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary.resolve("a b+ä%20#");
        before = Plugins.list().stream().map(InstalledPlugin::id).toList();
    }

    @AfterEach
    void removeWhatWasInstalled() {
        Plugins.list().stream()
                .map(InstalledPlugin::id)
                .filter(id -> !before.contains(id))
                .forEach(Plugins::remove);
    }

    static List<String> kinds() {
        return Scaffold.kinds();
    }

    private static void replace(Path file, String old, String text) throws IOException {
        assertTrue(Files.readString(file).contains(old), old);
        Files.writeString(file, Files.readString(file).replace(old, text));
    }

    private static double circumsolar(Catalog catalog, Map<String, String> parameters) {
        Sky sky = new Sky(new Sun(60, 180, 1400), new Irradiance(450, 700, 100), 0.2);
        return Transposition.of(
                        catalog.create(ModelKind.DIFFUSE, "test-sky", parameters)
                                .model(),
                        sky,
                        new Plane(0, 180))
                .sky()
                .circumsolar();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theExampleOfEverySchemaBuildsAndPasses(String kind) {
        Scaffold.write("org.example.test-one", kind, folder);
        Path jar = PluginBuilder.build(folder);
        assertEquals(folder.resolve("org.example.test-one_1.0.0.jar"), jar);
        assertEquals(
                List.of(),
                Plugins.tryOut(jar, Conformance::ofPlugin).stream()
                        .filter(verdict -> !verdict.passed())
                        .toList());
        assertEquals(List.of(), Catalog.load().provided("org.example.test-one"), "a check installs nothing");
        assertEquals(
                List.of(kind + " org.example.test-one"), Plugins.install(jar).provides());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sky", "2024.new.class", "java.Override", "x._", "example"})
    void anIdThatIsNoJavaNameStillBuilds(String id) {
        Scaffold.write(id, "diffuse", folder);
        assertEquals(List.of("diffuse " + id), Plugins.tryOut(PluginBuilder.build(folder), (bundle, catalog) -> {
            catalog.create(ModelKind.DIFFUSE, id, Map.of());
            return catalog.provided(bundle);
        }));
    }

    @Test
    void installingAgainAndRemovingTakeEffectAtOnce() throws IOException {
        Path source = Scaffold.write("test-sky", "diffuse", folder);
        Plugins.install(PluginBuilder.build(folder));
        Catalog old = Catalog.load();
        assertEquals(40, circumsolar(old, Map.of()), 1e-9, "100 * 0.8 * 700 / 1400");
        assertEquals(25, circumsolar(old, Map.of("weight", "0.5")), 1e-9);

        replace(source, "weight * sky", "0.5 * weight * sky");
        Plugins.install(PluginBuilder.build(folder));
        assertEquals(20, circumsolar(Catalog.load(), Map.of()), 1e-9);

        Plugins.remove("test-sky");
        assertEquals(Optional.empty(), Catalog.load().find(ModelKind.DIFFUSE, "test-sky"));
        assertTrue(assertThrows(ModelException.class, () -> circumsolar(old, Map.of()))
                .reason()
                .contains("no longer installed"));
    }

    @Test
    void aBrokenVersionDoesNotReplaceTheInstalledOne() throws IOException {
        Scaffold.write("test-sky", "diffuse", folder);
        Plugins.install(PluginBuilder.build(folder));
        replace(folder.resolve("plugin.xml"), "testsky.TestSky", "testsky.Gone");
        assertTrue(assertThrows(InputException.class, () -> Plugins.install(PluginBuilder.build(folder)))
                .getMessage()
                .contains("lacks the class testsky.Gone"));
        assertEquals(40, circumsolar(Catalog.load(), Map.of()), 1e-9);
    }

    @Test
    void aNewPluginCannotTakeTheIdOfAnInstalledOne() throws IOException {
        Scaffold.write("test-sky", "diffuse", folder.resolve("first"));
        Plugins.install(PluginBuilder.build(folder.resolve("first")));
        Scaffold.write("a-earlier-name", "diffuse", folder.resolve("second"));
        replace(folder.resolve("second/plugin.xml"), "id=\"a-earlier-name\"", "id=\"test-sky\"");
        assertTrue(
                assertThrows(InputException.class, () -> Plugins.install(PluginBuilder.build(folder.resolve("second"))))
                        .getMessage()
                        .contains("clashes with the plug-in test-sky"));
    }

    @Test
    void aCompileErrorNamesItsLineAndTheSameSourcesGiveTheSameJar() throws IOException {
        Path source = Scaffold.write("test-sky", "diffuse", folder);
        Path jar = PluginBuilder.build(folder);
        byte[] first = Files.readAllBytes(jar);
        assertArrayEquals(first, Files.readAllBytes(PluginBuilder.build(folder)));
        replace(source, "double horizon = 0;", "double horizon = glow;");
        assertTrue(assertThrows(InputException.class, () -> PluginBuilder.build(folder))
                .getMessage()
                .matches("(?s).*TestSky.java:\\d+: .*glow.*"));
        assertArrayEquals(first, Files.readAllBytes(jar));
    }

    @Test
    void aPluginCanBringALibrary() throws IOException {
        Path library = Scaffold.write("library", "diffuse", folder.resolve("library"));
        Files.writeString(
                library.resolveSibling("Glow.java"),
                "package library; public class Glow { public static double half() { return 0.5; } }");
        Path project = folder.resolve("sky");
        Path source = Scaffold.write("test-sky", "diffuse", project);
        Files.copy(
                PluginBuilder.build(folder.resolve("library")),
                Files.createDirectories(project.resolve("lib")).resolve("glow.jar"));
        replace(project.resolve("build.properties"), "plugin.xml", "plugin.xml, lib/");
        replace(
                project.resolve("META-INF/MANIFEST.MF"),
                "Import-Package",
                "Bundle-ClassPath: ., lib/glow.jar\nImport-Package");
        replace(source, "weight * sky", "library.Glow.half() * weight * sky");
        Plugins.install(PluginBuilder.build(project));
        assertEquals(20, circumsolar(Catalog.load(), Map.of()), 1e-9);
    }

    @Test
    void aScaffoldOverwritesNothingAndTakesNoIdInUse() throws IOException {
        Path mine = Files.writeString(Files.createDirectories(folder).resolve("README.md"), "mine");
        assertThrows(InputException.class, () -> Scaffold.write("test-sky", "diffuse", folder));
        assertEquals("mine", Files.readString(mine));
        for (String id : List.of("perez", "all", "a b", "../up", "org.heliotilt.models.x")) {
            assertThrows(InputException.class, () -> Scaffold.write(id, "diffuse", folder.resolve("new")), id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"allsitescomposite1990", "driesse2024"})
    void anExportedPerezSetComesBackToTheLastDigit(String published) throws IOException {
        PerezCoefficients set =
                Catalog.load().perezSet(published).coefficients().with(3, 2, -1.0 / 3);
        Path jar = Files.createDirectories(folder).resolve("set.jar");
        PerezPlugin.write("test-set", "% São <Tomé> & \"Co\"", "", "Few\ndays.", set, jar);
        Plugins.install(jar);
        assertEquals(
                new PerezSet("test-set", "% São <Tomé> & \"Co\"", "", "Few days.", set, "test-set"),
                Catalog.load().perezSet("test-set"));
    }
}
