package org.heliotilt.cli.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    void everyCommandRunsAsWritten(Path page) throws IOException {
        Product product = new Product(folder);
        Repository.copy(product.install().resolve("samples"), folder.resolve("samples"));
        Files.createSymbolicLink(folder.resolve("heliotilt"), product.install().resolve("heliotilt"));
        for (String command : commands(page)) {
            Outcome outcome = product.exec(List.of("sh", "-c", command));
            assertEquals(0, outcome.status(), command + "\n" + outcome.err());
        }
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
                Files.readString(Repository.file("docs/options.md")),
                product.run("help", "--all").ok().out(),
                "see docs/building.md");
    }

    /** The figures that the page promises are pvlib's. */
    @Test
    void theLibraryExampleRunsFromAPlainClassPath() throws IOException {
        Path page = Repository.file("docs/library.md");
        Product product = new Product(folder);
        Files.writeString(
                product.install().resolve("Roof.java"), blocks(page, "java").getFirst());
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
