package org.heliotilt.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several stations, further statistics from plug-ins, and fitted sets, from the command line. */
class RankingCommandTest {

    @TempDir
    Path folder;

    private Path station(String name, int days, int stepMinutes) {
        Path study = folder.resolve(name + ".study");
        StudyFile.write(
                SimulatedStation.standard()
                        .withDays(days)
                        .withStepMinutes(stepMinutes)
                        .withSeed(days)
                        .write(folder.resolve(name + ".csv")),
                study);
        return study;
    }

    private static Map<String, String> row(List<Map<String, String>> rows, String station, String model) {
        return rows.stream()
                .filter(row -> row.getOrDefault("station", "").equals(station)
                        && row.get("model").equals(model))
                .findFirst()
                .orElseThrow();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @CsvSource({"diffuse, klucher", "decomposition, erbs", "hourly-ratio, "})
    void stationsKeepTheirOwnRowsAndCountTheSame(String kind, String wanted) throws IOException {
        Path one = station("one", 20, 60);
        Path two = station("two", 6, 10);
        Path broken = Files.writeString(folder.resolve("broken.study"), "no study");
        Outcome outcome = Cli.run("compare", broken, one, two, "--kind", kind, "--format", "csv")
                .ok();
        assertTrue(outcome.err().contains("the station broken is left out"), outcome.err());
        String model = wanted == null ? outcome.rows().getFirst().get("model") : wanted;
        Map<String, String> first =
                row(Cli.run("compare", one, "--kind", kind, "--format", "csv").rows(), "", model);
        Map<String, String> second = row(outcome.rows(), "two", model);
        first.forEach((column, value) ->
                assertEquals(value, row(outcome.rows(), "one", model).get(column), column));
        Map<String, String> pooled = row(outcome.rows(), "all", model);
        assertEquals(
                Math.hypot(number(first, "rmse"), number(second, "rmse")) / Math.sqrt(2), number(pooled, "rmse"), 1e-6);
        assertEquals((number(first, "mae") + number(second, "mae")) / 2, number(pooled, "mae"), 1e-6);
    }

    @Test
    void severalStudiesGiveOneReportAndRefuseWhatNeedsOne() throws IOException {
        Path one = station("one", 6, 60);
        Path two = station("two", 7, 60);
        Cli.run("report", one, two).ok();
        String page = Files.readString(folder.resolve("stations.html"));
        Stream.of("Each station counts the same", "two: north", "Mean rank", "Hansen")
                .forEach(words -> assertTrue(page.contains(words), words));
        Cli.run("compare", one, two, "--by", "month").assertFails(2, "give one study");
        Cli.run("compare", one, "--rank-by", "luck").assertFails(2, "willmott-d");
    }

    @Test
    void aSetTakesNoRankOnTheDaysThatItWasFittedTo() {
        Path study = station("one", 20, 60);
        Path set = folder.resolve("mine.perez");
        Cli.run("refit", study, "--hold-out", "2021-01-15..2021-01-20", "--save", set)
                .ok();
        Map<String, String> seen = row(
                Cli.run("compare", study, "--coefficients", set, "--format", "csv")
                        .rows(),
                "",
                "mine");
        assertEquals(
                List.of("", "fitted", "no", "training"),
                Stream.of("rank", "standing", "best_set", "fitted")
                        .map(seen::get)
                        .toList());
        Map<String, String> unseen = row(
                Cli.run("compare", study, "--coefficients", set, "--from", "2021-01-15", "--format", "csv")
                        .rows(),
                "",
                "mine");
        assertEquals(
                List.of("1", "held-out"),
                Stream.of("rank", "fitted").map(unseen::get).toList());
    }

    @Test
    void theExampleStatisticPassesAndGivesThePercentile() {
        Path jar = PluginBuilder.build(
                Repository.copy(Repository.file("examples/org.example.percentile"), folder.resolve("example")));
        Cli.run("plugin", "check", jar).ok();
        double[] modelled = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> i % 2 == 0 ? i : -i)
                .toArray();
        assertEquals(
                38.0,
                Plugins.<Double>tryOut(
                        jar,
                        (id, catalog) -> catalog.create(ModelKind.STATISTIC, "p95", Map.of())
                                .model()
                                .of(modelled, new double[40])));
    }

    @ParameterizedTest
    @CsvSource({"int close = 0;, ''", "int close = 1 / (measured.length - modelled.length);, ArithmeticException"})
    void aStatisticFromAPluginRanksOrIsNamedWithItsFault(String code, String fault) throws IOException {
        Path study = station("one", 6, 60);
        Path source = Path.of(Cli.run("plugin", "new", "hits", folder.resolve("hits"), "--kind", "statistic")
                .ok()
                .out()
                .strip());
        Files.writeString(source, Files.readString(source).replace("int close = 0;", code));
        Path jar = PluginBuilder.build(folder.resolve("hits"));
        Cli.run("plugin", "install", jar).ok();
        try {
            Outcome shown = Cli.run("compare", study, "--statistics", "hits,r2", "--format", "csv")
                    .ok();
            Outcome ranked = Cli.run("compare", study, "--rank-by", "hits", "--format", "csv");
            assertTrue(number(shown.rows().getFirst(), "r2") > 0.99);
            if (fault.isEmpty()) {
                Cli.run("plugin", "check", jar).ok();
                assertEquals(
                        shown.rows().stream()
                                .filter(row -> row.get("plane").equals("all"))
                                .mapToDouble(row -> number(row, "hits"))
                                .max()
                                .orElseThrow(),
                        number(ranked.rows().getFirst(), "hits"));
            } else {
                assertTrue(Cli.run("plugin", "check", jar).out().contains(fault));
                assertEquals("", shown.rows().getFirst().get("hits"));
                assertTrue(
                        shown.err().contains("hits is left out") && shown.err().contains(fault), shown.err());
                ranked.assertFails(1, "hits cannot rank");
            }
        } finally {
            Cli.run("plugin", "remove", "hits").ok();
        }
    }
}
