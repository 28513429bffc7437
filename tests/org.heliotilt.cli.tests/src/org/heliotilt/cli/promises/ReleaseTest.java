package org.heliotilt.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Holds the product to all that release 1.0 offered. Its files are never rebuilt or saved again. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleaseTest {
    private static final Path RELEASE = Repository.file("tests/org.heliotilt.cli.tests/fixtures/release-1.0");

    private final Map<String, Outcome> results = new HashMap<>();
    private Product product;

    @BeforeAll
    void installItsPlugins(@TempDir Path folder) {
        product = new Product(Repository.copy(RELEASE, folder.resolve("release")));
        product.run("plugin", "install", "old-diffuse_1.0.0.jar").ok();
        product.run("plugin", "install", "old-kinds_1.0.0.jar").ok();
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(RELEASE.resolve(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private Outcome csv(String command) {
        return results.computeIfAbsent(
                        command,
                        line -> product.exec(List.of(
                                "sh",
                                "-c",
                                "\"$0\" " + line + " --format csv",
                                product.install().resolve("heliotilt").toString())))
                .ok();
    }

    private static void assertKept(List<String> promised, Predicate<String> kept) {
        assertFalse(promised.isEmpty());
        assertEquals(List.of(), promised.stream().filter(kept.negate()).toList());
    }

    @Test
    void everyOptionIsStillOffered() throws IOException {
        Set<String> offered = new HashSet<>();
        String command = "";
        for (String line : product.run("help", "--all").ok().out().lines().toList()) {
            command = line.startsWith("## heliotilt ") ? line.substring("## heliotilt ".length()) : command;
            Matcher names = Pattern.compile(" {1,8}(-\\w, )?(--[\\w-]+).*").matcher(line);
            if (names.matches()) {
                offered.add(command + " " + names.group(2));
                offered.add(command + " " + String.valueOf(names.group(1)).replace(", ", ""));
            }
        }
        assertKept(lines("options.txt"), offered::contains);
    }

    @Test
    void everyModelKeepsItsId() throws IOException {
        Set<String> ids = new HashSet<>();
        csv("models").rows().forEach(row -> ids.add(row.get("kind") + " " + row.get("id")));
        csv("coefficients").rows().forEach(row -> ids.add("perez-set " + row.get("id")));
        assertKept(lines("models.txt"), ids::contains);
    }

    @Test
    void everyColumnKeepsItsNameAndItsPlace() throws IOException {
        assertKept(lines("columns.txt"), line -> {
            String[] sides = line.split(" \\| ");
            return (csv(sides[0]).out().lines().findFirst().orElse("") + ",").startsWith(sides[1] + ",");
        });
    }

    @Test
    void itsStudiesItsPerezSetAndItsPluginsGiveTheSameNumbers() throws IOException {
        assertKept(lines("numbers.txt"), line -> {
            String[] parts = line.split(" \\| ");
            return csv(parts[0]).rows().stream()
                    .filter(row -> row.entrySet().containsAll(pairs(parts[1]).entrySet()))
                    .limit(1)
                    .anyMatch(row -> pairs(parts[2]).entrySet().stream().allMatch(old -> {
                        double was = Double.parseDouble(old.getValue());
                        return Math.abs(Double.parseDouble(row.get(old.getKey())) - was)
                                <= (old.getKey().equals("n") ? 0 : 0.005 * Math.abs(was));
                    }));
        });
    }

    private static Map<String, String> pairs(String text) {
        return Arrays.stream(text.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** A class may stop being final and a method may gain a body. No interface may gain an abstract method. */
    @Test
    void theApiHasOnlyGrown() throws IOException {
        List<String> promised = lines("api.txt");
        List<String> arguments = new ArrayList<>(List.of("-protected", "-cp", Jdk.classPath(Jdk.bundles(product))));
        promised.stream().map(line -> line.split(" ")[0]).distinct().forEach(arguments::add);
        Set<String> present = new HashSet<>();
        String type = "";
        for (String line : Jdk.run("javap", arguments).lines().toList()) {
            Matcher head = Pattern.compile("public (.*(?:class|interface)) (\\S+)(.*)\\{")
                    .matcher(line.replaceAll("<[^<>]*>", "").replaceAll("<[^<>]*>", ""));
            if (head.matches()) {
                type = head.group(2);
                present.add(type + " | " + head.group(1));
                for (String supertype : head.group(3).split("[ ,]+")) {
                    present.add(type + " | is " + supertype);
                }
            } else if (line.startsWith("  ")) {
                present.add(type + " | " + line.strip().replaceFirst(";$", ""));
            }
        }
        assertKept(
                promised,
                line -> Stream.of(line, line.replace("final ", ""), line.replace("abstract ", "default "))
                        .anyMatch(present::contains));
        assertKept(
                present.stream()
                        .filter(line -> line.contains("| public abstract "))
                        .toList(),
                promised::contains);
    }
}
