package org.heliotilt.cli.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.heliotilt.report.text.Release;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual against the built product. */
class ManualTest {
    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Repository.file("docs"))) {
            return Stream.concat(
                            Stream.of(Repository.file("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Path> pagesWithCommands() throws IOException {
        return pages().stream().filter(page -> !commands(page).isEmpty()).toList();
    }

    private static List<String> blocks(Path page, String language) {
        try {
            return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines that open the window, verify or benchmark have tests of their own, or are this one. */
    private static List<String> commands(Path page) {
        return blocks(page, "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> !line.isBlank() && !line.matches("\\./(heliotilt|verify|benchmark) *(#.*)?"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandRunsAndPrintsAsWritten(Path page) throws IOException {
        Product product = besideTheSamples();
        StringBuilder printed = new StringBuilder();
        for (String command : commands(page)) {
            Outcome outcome = product.exec(List.of("sh", "-c", command));
            assertEquals(0, outcome.status(), command + "\n" + outcome.err());
            printed.append(outcome.out());
        }
        String all = printed.toString().replaceAll(" +", " ");
        blocks(page, "output").stream()
                .flatMap(String::lines)
                .forEach(line -> assertTrue(all.contains(line.replaceAll(" +", " ")), line + "\n" + printed));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        List<String> broken = Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(Files.readString(page))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !Files.exists(page.resolveSibling(target)))
                .toList();
        assertEquals(List.of(), broken);
    }

    @Test
    void theGeneratedPagesHaveNotDrifted() throws IOException {
        Product product = new Product(folder);
        assertEquals(
                Files.readString(Repository.file("docs/models.md")),
                product.run("models", "--details", "--format", "markdown").ok().out(),
                "see docs/building.md");
        assertEquals(
                Repository.text("docs/keys.md"),
                product.run("help", "--keys").ok().out(),
                "see docs/building.md");
        assertEquals(
                Files.readString(Repository.file("docs/options.md")),
                product.run("help", "--all").ok().out(),
                "see docs/building.md");
    }

    private Product besideTheSamples() throws IOException {
        Product product = new Product(folder);
        Repository.copy(product.install().resolve("samples"), folder.resolve("samples"));
        Files.createSymbolicLink(folder.resolve("heliotilt"), product.install().resolve("heliotilt"));
        return product;
    }

    /** The class path is what Maven makes of the artifact's pom, so it has no OSGi in it. */
    @Test
    void theJavaExampleGivesTheNumbersOfTheCommandsAndTakesAPlugin() throws IOException {
        Product product = besideTheSamples();
        String stem = Repository.file("releng/dist/maven/org/heliotilt/heliotilt-engine/" + Release.VERSION
                        + "/heliotilt-engine-" + Release.VERSION)
                .toString();
        Files.copy(Path.of(stem + ".pom"), folder.resolve("pom.xml"));
        product.exec(List.of(
                        System.getProperty("maven.home") + "/bin/mvn",
                        "-B",
                        "-q",
                        "dependency:build-classpath",
                        "-Dmdep.outputFile=path.txt"))
                .ok();
        List<String> java = List.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                stem + ".jar:" + Files.readString(folder.resolve("path.txt")),
                "Thesis.java");
        String example = blocks(Repository.file("docs/library.md"), "java").getFirst();
        Files.writeString(folder.resolve("Thesis.java"), example);
        List<String> printed = product.exec(java).ok().out().lines().toList();

        String study = "samples/hambanthota.study";
        Map<String, String> best = product.run(
                        "compare", study, "--models", "classic", "--max-zenith", 80, "--format", "csv")
                .rows()
                .getFirst();
        assertEquals(best.get("model"), printed.getFirst().split(" ")[0]);
        assertEquals(
                Double.parseDouble(best.get("rmse")),
                Double.parseDouble(printed.getFirst().split(" ")[1]),
                1e-6);
        assertEquals(
                (product.run("refit", study, "--format", "csv").ok().out()
                                + product.run("map", study, "--table", "summary", "--format", "csv")
                                        .ok()
                                        .out())
                        .lines()
                        .toList(),
                printed.subList(1, printed.size()));

        Path plugin = Repository.file("tests/org.heliotilt.cli.tests/fixtures/release-1.0/old-diffuse_1.0.0.jar");
        Files.writeString(
                folder.resolve("Thesis.java"),
                example.replace("start()", "start(Path.of(\"" + plugin + "\"))")
                        .replace("\"classic\"", "\"old-diffuse\""));
        assertTrue(product.exec(java).ok().out().startsWith("old-diffuse "));
        try (ZipFile sources = new ZipFile(stem + "-sources.jar");
                ZipFile javadoc = new ZipFile(stem + "-javadoc.jar")) {
            assertNotNull(sources.getEntry("org/heliotilt/engine/Session.java"));
            assertNotNull(javadoc.getEntry("org/heliotilt/engine/Session.html"));
        }
    }

    @Test
    void thePythonExampleGetsTheRankingIntoPandas() throws IOException {
        Product product = besideTheSamples();
        String[] first = product.exec(List.of(
                        "/usr/bin/python3",
                        "-c",
                        blocks(Repository.file("docs/library.md"), "python").getFirst()))
                .ok()
                .out()
                .lines()
                .toList()
                .get(1)
                .split(" +");
        Map<String, String> best = product.run(
                        "compare", "samples/hambanthota.study", "--models", "classic", "--format", "csv")
                .rows()
                .getFirst();
        assertEquals(best.get("model"), first[1]);
        assertEquals(Double.parseDouble(best.get("rmse")), Double.parseDouble(first[4]), 1e-5);
    }

    /** The figures that the page promises are pvlib's. */
    @Test
    void theLibraryExampleRunsFromAPlainClassPath() throws IOException {
        Path page = Repository.file("docs/library.md");
        Product product = new Product(folder);
        Files.writeString(
                product.install().resolve("Roof.java"), blocks(page, "java").getLast());
        String printed = product.exec(List.of(
                        "sh",
                        "-c",
                        "cd \"$0\" && PATH=$JAVA_HOME/bin:$PATH && "
                                + blocks(page, "text").getFirst(),
                        product.install().toString()))
                .ok()
                .out();
        assertTrue(Files.readString(page).contains("It prints `" + printed.strip() + "`"), printed);
    }
}
