package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.engine.job.StudyKeys;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every command gets from the declaration of its analysis. */
class DeclarationsTest {
    private static final Path SAMPLE = Repository.file("samples/hambanthota.study");

    @TempDir
    Path folder;

    private Path copy(UnaryOperator<Study> change) {
        Path file = folder.resolve("copy.study");
        StudyFile.write(change.apply(StudyFile.read(SAMPLE)), file);
        return file;
    }

    @Test
    void choicesAreReadInAnyLetterCase() {
        assertEquals(
                Cli.run(
                                "compare",
                                SAMPLE,
                                Cli.words(
                                        "--kind diffuse --quantity sky --rank-by mae --models perez,classic --set perez.set=phoenix1988 --geometry cooper --format csv"))
                        .rows(),
                Cli.run(
                                "compare",
                                SAMPLE,
                                Cli.words(
                                        "--kind Diffuse --quantity SKY --rank-by MAE --models Perez,CLASSIC --set perez.set=Phoenix1988 --geometry Cooper --format CSV"))
                        .rows());
    }

    @ParameterizedTest
    @CsvSource({
        "compare, --kind",
        "compare, --quantity",
        "compare, --rank-by",
        "compare, --by",
        "compare, --geometry",
        "convert, --stamp",
        "convert, --decimal",
        "refit, --method",
        "optimum, --periods",
        "map, --component",
        "mend, --fill",
        "azimuth, --method"
    })
    void aWrongChoiceIsWrongUsage(String command, String option) {
        Cli.run(command, SAMPLE, option, "sideways").assertFails(2, option + " cannot be 'sideways'");
    }

    @Test
    void aWrongValueInAStudyIsUnusableInputAndNamesItsKey() {
        Cli.run("compare", copy(study -> study.withSetting("filter.max-zenith", "95")))
                .assertFails(1, "filter.max-zenith", "up to 90");
    }

    @Test
    void anUnknownKeyGetsTheNearestValidOneAndIsKept() {
        Path study = copy(old -> old.withSetting("filter.max_zenith", "60")
                .withReading("stamps", "end")
                .withSetting("tz", "UTC")
                .withSetting("orientation.max-tilt", "120"));
        List<String> warnings = Cli.run("import", study, "--save", folder.resolve("again.study"))
                .ok()
                .err()
                .lines()
                .filter(line -> line.contains("is not known"))
                .toList();
        assertEquals(
                List.of("'stamp'.", "'filter.max-zenith'.", "'tz', under \"reading\"."),
                warnings.stream()
                        .map(line -> line.replaceFirst(".*valid key is ", ""))
                        .toList());
        assertEquals(
                "60", StudyFile.read(folder.resolve("again.study")).settings().text("filter.max_zenith", ""));
    }

    @Test
    void noKeyOfTheFirstReleaseIsUnknown() {
        Path release = Repository.file("tests/org.heliotilt.cli.tests/fixtures/release-1.0");
        for (String name : List.of("station", "edited", "logger")) {
            assertEquals(
                    List.of(),
                    StudyKeys.unknown(StudyFile.read(release.resolve(name + ".study")), List.of(), Catalog.load()));
        }
    }

    /** Five hourly records, of which the plane reads 300, 500, 700, 500 and 300. */
    @Test
    void theExampleAnalysisGetsACommandWithItsOptionItsKeyAndItsPlot() throws IOException {
        Product product = new Product(folder);
        Path jar = PluginBuilder.build(
                Repository.copy(Repository.file("examples/org.example.duration"), folder.resolve("example")));
        product.run("plugin", "install", jar).ok();
        Files.writeString(
                folder.resolve("day.csv"),
                "time,ghi,dhi,roof\n"
                        + IntStream.range(0, 5)
                                .mapToObj(i -> "2021-06-21T" + (10 + i) + ":00Z,600,200,"
                                        + (700 - 200 * Math.abs(i - 2)) + "\n")
                                .collect(Collectors.joining()));
        List<String> station = Cli.words(
                "duration day.csv --lat 45 --lon 0 --stamp middle --plane roof:30:180 --no-screen --format csv --plot day.svg --level-step");
        assertEquals(
                List.of(5.0, 5.0, 3.0, 1.0, 0.0, 0.0, 0.0),
                product.run(Stream.concat(station.stream(), Stream.of("200")).toArray()).rows().stream()
                        .map(row -> Double.valueOf(row.get("hours")))
                        .toList());
        assertTrue(Files.readString(folder.resolve("day.svg")).contains("Duration (h)"));
        product.run(Stream.concat(station.stream(), Stream.of("5")).toArray())
                .assertFails(2, "--level-step", "from 10 to 500");
        assertTrue(product.run("help", "--keys").ok().out().contains("`duration.level-step`"));
    }

    @Test
    void anAnalysisThatThrowsAnErrorIsNamedAndASlowModelIsNotTakenForHung() throws IOException {
        Product product = new Product(folder);
        for (String[] plugin : new String[][] {
            {
                "analysis",
                "broken",
                "StationData station = run.station\\(\\);",
                "$0 if (station != null) { throw new StackOverflowError(); }"
            },
            {
                "diffuse",
                "slow",
                "under\\(Sky sky\\) \\{",
                "$0 java.util.concurrent.locks.LockSupport.parkNanos(250_000_000);"
            }
        }) {
            Path source = Scaffold.write(plugin[1], plugin[0], folder.resolve(plugin[1]));
            Files.writeString(source, Files.readString(source).replaceFirst(plugin[2], plugin[3]));
            assertTrue(Files.readString(source).contains(plugin[3].substring(3)));
            product.run("plugin", "install", PluginBuilder.build(folder.resolve(plugin[1])))
                    .ok();
        }
        product.run("broken", SAMPLE)
                .assertFails(1, "The analysis 'broken' of the plug-in broken failed", "StackOverflowError");
        // A day of this model takes three times the patience, and each of its answers a quarter.
        assertEquals(
                "slow",
                product.run(
                                "compare",
                                SAMPLE,
                                "--models",
                                "slow",
                                "--patience",
                                "1",
                                "--to",
                                TestStudies.load(StudyFile.read(SAMPLE)).days().date(0),
                                "--format",
                                "csv")
                        .rows()
                        .getFirst()
                        .get("model"));
    }
}
