package org.heliotilt.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of docs/architecture.md that no manifest can hold. */
class ArchitectureTest {
    /** Both uses are in signatures that release 1.0 has promised: Sky takes an Irradiance, and Parameters gives PerezCoefficients. */
    private static final List<String> PROMISED_CYCLE =
            List.of("org.heliotilt.core.model", "org.heliotilt.core.diffuse");

    @Test
    void noPackageDependsOnItselfByWayOfOthers(@TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-verbose:class", "-e", "org\\.heliotilt\\..*"));
        arguments.addAll(Jdk.bundles(new Product(folder)));
        Map<String, Set<String>> uses = new TreeMap<>();
        Pattern.compile("(org\\.heliotilt[a-z.]*)\\.([A-Z]\\S*) +-> +(org\\.heliotilt[a-z.]*)\\.[A-Z]")
                .matcher(Jdk.run("jdeps", arguments))
                .results()
                .filter(use -> !(use.group(2).equals("Parameters")
                        && List.of(use.group(1), use.group(3)).equals(PROMISED_CYCLE)))
                .forEach(use -> uses.computeIfAbsent(use.group(1), user -> new TreeSet<>())
                        .add(use.group(3)));
        assertTrue(uses.get("org.heliotilt.cli").contains("org.heliotilt.engine.job"));
        // Peels off what uses nothing that is left, and what nothing left uses. Only cycles stay.
        for (boolean peeled = true; peeled; ) {
            peeled = uses.keySet()
                    .removeIf(name -> Collections.disjoint(uses.get(name), uses.keySet())
                            || uses.values().stream().noneMatch(used -> used.contains(name)));
        }
        uses.values().forEach(used -> used.retainAll(uses.keySet()));
        assertEquals(Map.of(), uses);
    }

    @Test
    void noCodeBelowTheCommandLineSpellsAnOption() throws IOException {
        Pattern option = Pattern.compile("\"(?:[^\"\\n]*[ (])?--(?!release\")[a-z]");
        assertEquals(
                List.of(),
                sources()
                        .filter(file -> !file.toString().contains("org.heliotilt.cli"))
                        .filter(file -> option.matcher(
                                        Repository.text(file.toString()).replaceAll("`heliotilt [^`]*`", ""))
                                .find())
                        .toList());
    }

    @Test
    void everyExportIsEitherApiWithAVersionOrMarkedAsInternal() throws IOException {
        try (Stream<Path> bundles = Files.list(Repository.file("bundles"))) {
            List<String> exports = bundles.filter(Files::isDirectory)
                    .map(bundle -> Repository.text(bundle + "/META-INF/MANIFEST.MF"))
                    .filter(manifest -> manifest.contains("Export-Package:"))
                    .flatMap(manifest ->
                            manifest.split("Export-Package:")[1].lines().takeWhile(line -> line.startsWith(" ")))
                    .toList();
            assertEquals(
                    List.of(),
                    exports.stream()
                            .filter(line -> !line.matches(".*;(version=|x-friends:=|x-internal:=true).*"))
                            .toList());
            String manual = Repository.text("docs/plugins.md");
            assertEquals(
                    List.of(),
                    exports.stream()
                            .filter(line -> line.contains(";version="))
                            .map(line ->
                                    line.strip().replaceFirst(";.*", "").replaceFirst("(\\.(core|models))\\b.*", "$1"))
                            .filter(name -> !manual.contains("`" + name + "`") && !manual.contains("`" + name + ".*`"))
                            .toList());
        }
    }

    private static Stream<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Repository.file("bundles"))) {
            return files.filter(file -> file.toString().matches(".*/src/.*\\.java")).toList().stream();
        }
    }
}
