package org.heliotilt.cli.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command refit with a model, and its result in the other commands. */
class ModelRefitCommandTest {
    @TempDir
    Path folder;

    private Path simulated(String name, int seed) {
        Cli.run("simulate", folder.resolve(name), "--days", 20, "--seed", seed).ok();
        return folder.resolve(name + ".study");
    }

    private static Map<String, String> first(Outcome outcome, String column, String value) {
        return outcome.ok().rows().stream()
                .filter(row -> row.get(column).equals(value))
                .findFirst()
                .orElseThrow();
    }

    private static double rmse(Outcome outcome, String column, String value) {
        return Double.parseDouble(first(outcome, column, value).get("rmse"));
    }

    @Test
    void aSavedFitBringsItsGroundAndIsMarkedAsFitted() {
        Path study = simulated("station", 1);
        Path saved = folder.resolve("mine.fit");
        Outcome refit = Cli.run(
                "refit", study, "--save", saved, Cli.words("--model hay-davies --ground directional --format csv"));
        Outcome compared =
                Cli.run("compare", study, "--coefficients", saved, Cli.words("--models hay-davies --format csv"));
        assertEquals(rmse(refit, "coefficients", "published"), rmse(compared, "model", "hay-davies"), 1e-6);
        assertEquals(rmse(refit, "coefficients", "refit"), rmse(compared, "model", "mine"), 1e-6);
        assertEquals("training", first(compared, "model", "mine").get("fitted"));
        assertEquals(
                refit.out(), Cli.run("refit", saved, "--format", "csv").ok().out());

        List<String> typed = new ArrayList<>(Cli.words("--ground directional --models hay-davies --format csv"));
        ModelFile.read(saved)
                .parameters()
                .values()
                .forEach((name, value) -> typed.addAll(List.of("--set", name + "=" + value)));
        assertEquals(
                Double.parseDouble(first(Cli.run("optimum", study, typed), "model", "hay-davies")
                        .get("irradiation")),
                Double.parseDouble(
                        first(Cli.run("optimum", study, "--coefficients", saved, "--format", "csv"), "model", "mine")
                                .get("irradiation")),
                1e-3);
    }

    @Test
    void aSavedFitIsExportedAndReported() throws IOException {
        Path study = simulated("station", 1);
        Path saved = folder.resolve("mine.fit");
        Outcome refit = Cli.run(
                        "refit",
                        study,
                        "--save",
                        saved,
                        Cli.words("--model hay-davies --ground directional --calibrate"))
                .ok();
        assertTrue(refit.out().replaceAll("\\s+", " ").contains("scores are not of the result itself"), refit::out);
        assertEquals(
                ModelFile.read(saved).parameters().number("directional.forward", Double.NaN),
                Double.parseDouble(
                        first(Cli.run("coefficients", saved, "--format", "csv"), "parameter", "directional.forward")
                                .get("value")));
        Path report = folder.resolve("report.html");
        Cli.run("report", study, "--coefficients", saved, "--models", "perez", "--out", report)
                .ok();
        String html = Files.readString(report);
        for (String words : List.of("Model fit: mine", "Fitted parameters", "The parameters were fitted for")) {
            assertTrue(html.contains(words), words);
        }
    }

    @Test
    void anAssumedClimateIsNamedUntilOneIsSet() {
        Path study = simulated("station", 1);
        for (String command : List.of("compare --kind decomposition --models abreu", "optimum --decomposition abreu")) {
            Outcome unset =
                    Cli.run(Cli.words(command), study, "--format", "csv").ok();
            assertTrue(unset.err().contains("abreu.climate is not set, so C is assumed"), unset::err);
            Outcome set = Cli.run(Cli.words(command), study, "--format", "csv", "--set", "abreu.climate=C")
                    .ok();
            assertEquals(unset.out(), set.out());
            assertFalse(set.err().contains("abreu.climate"), set::err);
        }
    }

    @Test
    void aSavedDecompositionIsRankedAndFeedsOtherAnalyses() {
        Path study = simulated("station", 1);
        Path saved = folder.resolve("mine.fit");
        Outcome refit = Cli.run("refit", study, "--save", saved, Cli.words("--model boland-2008 --format csv"));
        assertTrue(rmse(refit, "coefficients", "refit") < rmse(refit, "coefficients", "published"));
        Outcome compared = Cli.run(
                "compare",
                study,
                "--coefficients",
                saved,
                Cli.words("--kind decomposition --models erbs --format csv"));
        assertEquals("training", first(compared, "model", "mine").get("fitted"));
        assertTrue(Cli.run("compare", study, "--coefficients", saved, Cli.words("--decomposition mine --models perez"))
                .ok()
                .out()
                .contains("model mine gives DNI"));
    }

    @Test
    void stationsAreScoredByEachOtherAfterTheOldRows() {
        List<Map<String, String>> rows = Cli.run(
                        "refit", simulated("a", 1), simulated("b", 2), Cli.words("--model boland-2008 --format csv"))
                .ok()
                .rows();
        List<Map<String, String>> last = rows.stream()
                .dropWhile(row -> !row.get("data").equals("station-left-out"))
                .toList();
        assertEquals(
                List.of("all", "a/all", "b/all", "a/dhi", "b/dhi"),
                last.stream().map(row -> row.get("plane")).distinct().toList());
        assertEquals("refit-calibrated", rows.get(rows.size() - last.size() - 1).get("coefficients"));
    }

    @Test
    void aStudyThatWasHeldOutIsNotMarkedAsTraining() {
        Path other = folder.resolve("other.study");
        Cli.run("simulate", folder.resolve("other"), "--days", 20, "--lat", 50).ok();
        Path saved = folder.resolve("mine.fit");
        Cli.run("refit", simulated("a", 1), "--hold-out", other, "--save", saved, "--model", "boland-2008")
                .ok();
        Outcome compared = Cli.run(
                "compare",
                other,
                "--coefficients",
                saved,
                Cli.words("--kind decomposition --models erbs --format csv"));
        assertEquals("held-out", first(compared, "model", "mine").get("fitted"));
    }

    @Test
    void mistakesAreExplained() {
        Path study = simulated("station", 1);
        Map.of(
                        "--model klucher", "declares no numeric parameter",
                        "--model nonesuch", "no diffuse or decomposition model",
                        "--model boland-2008 --lock c", "boland-2008.a",
                        "--model boland-2008 --ground directional", "has no part in it",
                        "--model boland-2008 --terms horizon", "is for the Perez coefficients")
                .forEach((options, message) -> {
                    Outcome outcome = Cli.run("refit", study, Cli.words(options));
                    assertTrue(outcome.status() != 0 && outcome.err().contains(message), outcome::err);
                });
    }
}
