package org.heliotilt.cli.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial word for word with the built product, outside the checkout. */
class PluginProductTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\n(.*?)```", Pattern.DOTALL);

    @Test
    void theTutorialWorks(@TempDir Path folder) throws IOException {
        Product product = new Product(folder);
        Path source = folder.resolve("my-sky/src/mysky/MySky.java");
        Map<String, Outcome> outcomes = new HashMap<>();
        String replaced = null;
        for (java.util.regex.MatchResult block : BLOCK.matcher(
                        Files.readString(Repository.file("docs/tutorial-plugin.md")))
                .results()
                .toList()) {
            String text = block.group(2).strip();
            if (block.group(1).equals("text")) {
                text.lines()
                        .forEach(line -> outcomes.put(
                                line,
                                product.run((Object[]) line.substring("heliotilt ".length())
                                                .split(" "))
                                        .ok()));
            } else if (replaced == null) {
                replaced = text;
            } else {
                assertTrue(Files.readString(source).contains(replaced));
                Files.writeString(source, Files.readString(source).replace(replaced, text));
            }
            if (text.contains("plugin install")) {
                assertTrue(Files.exists(product.home().resolve("plugins/my-sky.jar")));
                assertLeavesNoTrace(folder);
                List<Map<String, String>> rows = product.run(
                                "compare", "station.study", "--models", "my-sky,perez", "--format", "csv")
                        .rows();
                assertEquals(
                        List.of("my-sky", "perez"),
                        rows.stream()
                                .map(row -> row.get("model"))
                                .distinct()
                                .sorted()
                                .toList());
            }
        }
        assertTrue(outcomes.get("heliotilt plugin list").out().contains("diffuse my-sky"));
        assertFalse(product.run("models", "--format", "csv").ok().out().contains("my-sky"));
    }

    @Test
    void aCommandStillEndsWhenAModelSpinsForEver(@TempDir Path folder) throws IOException {
        Product product = new Product(folder);
        Path source = Scaffold.write("spin", "diffuse", folder.resolve("spin"));
        Files.writeString(
                source,
                Files.readString(source)
                        .replace("double horizon = 0;", "double horizon = 0; while (horizon < 1) { horizon *= 2; }"));
        StudyFile.write(
                SimulatedStation.standard().withDays(2).withStepMinutes(60).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
        product.run("plugin", "install", PluginBuilder.build(folder.resolve("spin")))
                .ok();
        Outcome outcome = product.run("compare", "station.study", "--models", "spin,perez", "--format", "csv");
        assertEquals(
                List.of("perez"),
                outcome.rows().stream().map(row -> row.get("model")).distinct().toList());
        assertTrue(outcome.err().contains("spin") && outcome.err().contains("abandoned"), outcome.err());
    }

    /** Neither the framework's state nor the registry's cache may know the plug-in once the command has ended. */
    private static void assertLeavesNoTrace(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> caches = files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().matches(".*/org\\.eclipse\\.(osgi|core\\.runtime)/.*"))
                    .toList();
            assertFalse(caches.isEmpty(), "no configuration area was found");
            for (Path file : caches) {
                assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("my-sky"), file::toString);
            }
        }
    }
}
