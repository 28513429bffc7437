package org.heliotilt.cli.refit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands refit, coefficients and simulate, as a user types them. */
class RefitCommandTest {
    @TempDir
    Path folder;

    private Path simulated(String name, Object... options) {
        Cli.run("simulate", folder.resolve(name), List.of(options)).ok();
        return folder.resolve(name + ".study");
    }

    private static double rmse(List<Map<String, String>> rows, String coefficients, String data) {
        return Double.parseDouble(rows.stream()
                .filter(row -> row.get("plane").equals("all")
                        && row.get("coefficients").equals(coefficients)
                        && row.get("data").equals(data))
                .findFirst()
                .orElseThrow()
                .get("rmse"));
    }

    @Test
    void aSavedSetIsTheTruthAndCanBeFittedAgain() {
        Path saved = folder.resolve("mine.perez");
        Outcome first = Cli.run(
                "refit",
                simulated("exact", "--noise", 0, "--truth", "albany1988"),
                "--no-screen",
                "--method",
                "least-squares",
                "--save",
                saved,
                "--format",
                "csv");
        assertTrue(first.ok().out().startsWith("plane,coefficients,data,n,mbe,mae,rmse,mpe,mape"));
        assertEquals(48, first.rows().size());
        assertEquals(
                List.of("refit", "published-calibrated", "refit-calibrated"),
                first.rows().subList(35, 38).stream()
                        .map(row -> row.get("coefficients"))
                        .toList());
        assertArrayEquals(
                Catalog.load().perezSet("albany1988").coefficients().toArray(),
                PerezFile.read(saved).coefficients().toArray(),
                0.001);
        assertEquals(
                first.out(),
                Cli.run("refit", saved, "--no-screen", "--format", "csv").ok().out());
        assertFalse(first.err().contains("not the data"));
        assertTrue(Cli.run("refit", saved, "--no-screen", "--to", "2021-06-30")
                .ok()
                .err()
                .contains("not the data"));
        assertTrue(Cli.run("coefficients", saved).ok().out().contains("plain least squares"));
    }

    @Test
    void aSavedSetScoresTheSameInAComparison() {
        Path study = simulated("station", "--days", 40);
        Path saved = folder.resolve("mine.perez");
        List<Map<String, String>> refit =
                Cli.run("refit", study, "--save", saved, "--format", "csv").rows();
        Map<String, String> compared =
                Cli.run("compare", study, "--coefficients", saved, "--format", "csv").rows().stream()
                        .filter(row -> row.get("plane").equals("all")
                                && row.get("model").equals("mine"))
                        .findFirst()
                        .orElseThrow();
        assertEquals(rmse(refit, "refit", "training"), Double.parseDouble(compared.get("rmse")), 1e-6);
    }

    @Test
    void poolsStudiesHoldsOneOutAndEndsWithTheVerdict() {
        String out = Cli.run(
                        "refit",
                        simulated("one", "--days", 40),
                        simulated("two", "--days", 40, "--lat", -30, "--seed", 2),
                        "--hold-out",
                        simulated("three", "--days", 20, "--seed", 3),
                        "--plot",
                        folder.resolve("errors.svg"))
                .ok()
                .out();
        assertTrue(out.contains("two/east") && out.contains("Held out: three."), out);
        assertTrue(out.substring(out.lastIndexOf("Improvement on unseen data")).contains("On 20 held-out days"), out);
        assertTrue(Files.exists(folder.resolve("errors.svg")));
    }

    @Test
    void exportsASet() {
        assertEquals(
                "-0.014",
                Cli.run("coefficients", "allsitescomposite1990", "--format", "csv")
                        .rows()
                        .get(3)
                        .get("f23"));
        assertTrue(Cli.run("coefficients", "allsitescomposite1990", "--format", "latex")
                .ok()
                .out()
                .contains("\\begin{tabular}"));
        assertTrue(Cli.run("coefficients", "allsitescomposite1990", "--format", "numpy")
                .ok()
                .out()
                .contains("np.array([\n    [ -0.008,   0.588,  -0.062,  -0.060,   0.072,  -0.022],\n"));
        assertEquals(
                13,
                Cli.run("coefficients", "driesse2024", "--format", "numpy")
                        .ok()
                        .out()
                        .lines()
                        .filter(line -> line.endsWith("],"))
                        .count());
        assertTrue(Cli.run("coefficients", "hambanthota").ok().err().contains("Do not use"));
    }

    @Test
    void mistakesAreExplainedAndCostNoFile() throws IOException {
        Path study = simulated("station", "--days", 3);
        Cli.run("simulate", study).assertFails(1, "exists", "--force");
        Cli.run("simulate", folder.resolve("other"), "--step", 7).assertFails(2, "7 minutes");
        Cli.run("refit", study, "--method", "best").assertFails(2, "least-squares");
        Cli.run("refit", study, "--save", folder.resolve("station.csv")).assertFails(2, ".perez");
        Cli.run("refit", study, "--start", "nowhere").assertFails(1, "allsitescomposite1990");
        Cli.run(
                        "refit",
                        study,
                        "--start",
                        Files.writeString(folder.resolve("bad.perez"), "heliotilt-perez 1\n[coefficients]\n1 2 3\n"))
                .assertFails(1, "line 3");
    }

    @ParameterizedTest
    @CsvSource({"golden-2014-07.csv, 4", "holzkirchen-2013.csv, 24"})
    void theHeldOutErrorFallsAtRealStations(String file, double percent) {
        List<Map<String, String>> rows = Cli.run("refit", SharedData.arguments(file), "--no-screen", "--format", "csv")
                .rows();
        assertTrue(rmse(rows, "refit", "held-out") <= (1 - percent / 100) * rmse(rows, "published", "held-out"));
    }

    @Test
    void goldensSlopeAloneWarnsAndSparesItsWalls() {
        Outcome outcome = Cli.run(
                "refit",
                SharedData.arguments("golden-2014-07.csv"),
                "--no-screen",
                "--fit-planes",
                "south40",
                "--format",
                "csv");
        assertTrue(outcome.err().contains("warning: Only one plane"), outcome.err());
        assertTrue(rmse(outcome.rows(), "refit", "plane-left-out")
                <= 1.25 * rmse(outcome.rows(), "published", "plane-left-out"));
    }
}
