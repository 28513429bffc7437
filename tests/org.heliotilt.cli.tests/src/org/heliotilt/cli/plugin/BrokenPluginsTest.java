package org.heliotilt.cli.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of broken plug-in is named with its cause, and changes no other model's result. */
class BrokenPluginsTest {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final String MODEL = "src/broken/Broken.java";
    private static final String HORIZON = "double horizon = 0;";
    private static final String CONSTRUCTOR = "this(0.8);";
    private static final String RECOGNISES = "return !source.head()";
    private static final String READS = "List<Long> starts = new ArrayList<>();";

    /** Deaf to interrupts like a real endless loop, but leaves the processor to the other tests. */
    private static final String HANG =
            "while (System.nanoTime() != 0) { Thread.interrupted(); java.util.concurrent.locks.LockSupport.park(); }";

    private static Path study;
    private static List<Map<String, String>> expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate(@TempDir Path shared) {
        study = shared.resolve("station.study");
        StudyFile.write(
                SimulatedStation.standard().withDays(4).withStepMinutes(60).write(shared.resolve("station.csv")),
                study);
        expected = compare().rows();
    }

    @AfterEach
    void remove() throws IOException {
        Files.deleteIfExists(Plugins.folder().resolve("broken.jar"));
    }

    private static Outcome compare() {
        return Cli.run("compare", study, "--format", "csv");
    }

    private static void assertNamed(Outcome outcome, String cause) {
        assertTrue(
                outcome.err().lines().anyMatch(line -> line.contains("broken") && line.contains(cause)), outcome::err);
        assertFalse(outcome.err().contains("\tat "), outcome.err());
    }

    private Path build(String kind, String file, String old, String text) throws IOException {
        Path project = folder.resolve("project");
        Cli.run("plugin", "new", "broken", project, "--kind", kind).ok();
        String source = Files.readString(project.resolve(file));
        assertTrue(source.contains(old), old);
        Files.writeString(project.resolve(file), source.replace(old, text));
        return Path.of(Cli.run("plugin", "build", project).ok().out().strip());
    }

    private static void assertOthersUnharmed(String cause) {
        Outcome outcome = compare();
        assertEquals(expected, outcome.rows());
        assertNamed(outcome, cause);
    }

    /** Such a jar is refused, and so can only get into the folder by hand or be left there by an upgrade. */
    private static void assertRefusedAndHarmless(Path jar, String cause) throws IOException {
        Cli.run("plugin", "check", jar).assertFails(1, cause);
        Cli.run("plugin", "install", jar).assertFails(1, cause);
        assertEquals(List.of(), Cli.run("plugin", "list", "--format", "csv").rows());
        Files.copy(jar, Files.createDirectories(Plugins.folder()).resolve("broken.jar"));
        assertOthersUnharmed(cause);
        Map<String, String> listed =
                Cli.run("plugin", "list", "--format", "csv").rows().getFirst();
        assertTrue(listed.get("status").contains(cause), listed::toString);
        Cli.run("plugin", "remove", listed.get("id")).ok();
        assertFalse(compare().err().contains("broken"));
    }

    static Stream<Arguments> declarations() {
        return Stream.of(
                Arguments.of("lacks the class broken.Absent", "plugin.xml", "broken.Broken", "broken.Absent"),
                Arguments.of(
                        "newer or other API: the package org.heliotilt.core.diffuse 7.0",
                        MANIFEST,
                        "diffuse;version=\"[1.1,2)",
                        "diffuse;version=\"[7.0,8)"),
                Arguments.of("needs Java 99", MANIFEST, "JavaSE-21", "JavaSE-99"),
                Arguments.of(
                        "already taken by org.heliotilt.models.diffuse", "plugin.xml", "id=\"broken\"", "id=\"perez\""),
                Arguments.of("misspelt", "plugin.xml", "diffuseModels", "difuseModels"),
                Arguments.of("'high' is not a number", "plugin.xml", "max=\"1\"", "max=\"high\""));
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void aFaultyDeclaration(String cause, String file, String old, String text) throws IOException {
        assertRefusedAndHarmless(build("diffuse", file, old, text), cause);
    }

    @Test
    void aFileThatIsNoJar() throws IOException {
        assertRefusedAndHarmless(Files.writeString(folder.resolve("broken.jar"), "text"), "not a bundle");
    }

    @Test
    void aJarThatIsNoBundle() throws IOException {
        Path jar = folder.resolve("broken.jar");
        java.util.jar.Manifest manifest = new java.util.jar.Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        new java.util.jar.JarOutputStream(Files.newOutputStream(jar), manifest).close();
        assertRefusedAndHarmless(jar, "no Bundle-SymbolicName");
    }

    static Stream<Arguments> code() {
        return Stream.of(
                Arguments.of(
                        "IllegalStateException: oops",
                        MODEL,
                        HORIZON,
                        HORIZON + "if (sky.dni() > 300) throw new IllegalStateException(\"oops\");"),
                Arguments.of("StackOverflowError", MODEL, HORIZON, "double horizon = under(sky).on(plane).total();"),
                Arguments.of("NaN", MODEL, HORIZON, "double horizon = sky.dni() > 300 ? Double.NaN : 0;"),
                Arguments.of("Infinity", MODEL, HORIZON, "double horizon = sky.dni() > 300 ? 1.0 / 0 : 0;"),
                Arguments.of(
                        "NullPointerException",
                        MODEL,
                        "return Parts.ofDhi(sky, isotropic, circumsolar, horizon);",
                        "return null;"),
                Arguments.of(
                        "no shape", MODEL, "return Shape.GENERAL;", "throw new IllegalStateException(\"no shape\");"),
                Arguments.of("no answer", MODEL, HORIZON, HORIZON + HANG),
                Arguments.of(
                        "AssertionError: early",
                        MODEL,
                        CONSTRUCTOR,
                        CONSTRUCTOR + "throw new AssertionError(\"early\");"),
                Arguments.of(
                        "NumberFormatException",
                        MODEL,
                        "private final double weight;",
                        "static int n = Integer.parseInt(\"x\"); private final double weight;"),
                Arguments.of("no answer", MODEL, CONSTRUCTOR, CONSTRUCTOR + HANG),
                Arguments.of("no public constructor", MODEL, "public Broken() {", "public Broken(int unused) {"),
                Arguments.of(
                        "default broken.weight=7 is out of range", "plugin.xml", "default=\"0.8\"", "default=\"7\""));
    }

    @ParameterizedTest
    @MethodSource("code")
    void faultyCode(String cause, String file, String old, String text) throws IOException {
        Path jar = build("diffuse", file, old, text);
        Outcome check = Cli.run("plugin", "check", jar, "--format", "csv");
        check.assertFails(1, cause);
        assertTrue(check.err().contains("Input: zenith") || check.err().contains("could not create it"), check.err());
        Cli.run("plugin", "install", jar).ok();
        assertOthersUnharmed(cause);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(
            delimiter = '|',
            value = {
                "NoSuchFieldError | if (source != null) throw new NoSuchFieldError(\"NoSuchFieldError\");",
                "no answer | " + HANG
            })
    void aReaderThatFailsOnEveryFile(String cause, String code) throws IOException {
        Cli.run("plugin", "install", build("reader", MODEL, RECOGNISES, code + RECOGNISES))
                .ok();
        assertOthersUnharmed(cause);
    }

    @Test
    void aReaderThatThrowsOnItsOwnFormat() throws IOException {
        Cli.run(
                        "plugin",
                        "install",
                        build("reader", MODEL, READS, READS + "if (source.head().size() > 3) starts.get(5);"))
                .ok();
        Path good = Files.writeString(folder.resolve("good.txt"), "#MYLOGGER\n1624273200 812\n1624276800 790\n");
        Path bad = Files.writeString(folder.resolve("bad.txt"), Files.readString(good) + "1624280400 700\n");
        List<Map<String, String>> rows = Cli.run("convert", good, "--lat", 50, "--lon", 0, "--format", "csv")
                .rows();
        assertEquals(
                List.of("2021-06-21T11:00:00+00:00", "812"),
                List.of(rows.getFirst().get("start"), rows.getFirst().get("ghi")));
        Cli.run("convert", bad, "--lat", 50, "--lon", 0)
                .assertFails(1, "bad.txt", "plug-in broken", "IndexOutOfBoundsException");
    }

    @ParameterizedTest
    @CsvSource({"return Double.NaN * , returned NaN", "return 1 / (int) gloss + , by zero"})
    void aFailingGroundIsNamedAndGivesNoRanking(String fault, String cause) throws IOException {
        Path jar = build("ground", MODEL, "return 1 + ", fault);
        assertEquals(1, Cli.run("plugin", "check", jar).status());
        Cli.run("plugin", "install", jar).ok();
        Cli.run("compare", study, "--ground", "broken").assertFails(1, "ground model 'broken'", cause);
        assertEquals(expected, compare().rows());
    }

    @Test
    void theCheckFindsARadianceThatTheSumsWouldTakeAsEven() throws IOException {
        Outcome outcome = Cli.run(
                "plugin",
                "check",
                build("radiance", MODEL, "patch -> 1 +", "patch -> Math.sqrt(patch.cosFromSun()) +"));
        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains("not finite"), outcome::out);
    }
}
