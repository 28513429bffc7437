package org.heliotilt.cli.horizontal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HorizontalCommandsTest {
    private static final String CSV = "--format=csv";

    @TempDir
    Path folder;

    private Path study() {
        Path file = folder.resolve("station.study");
        StudyFile.write(
                SimulatedStation.standard()
                        .withFirstDay(LocalDate.of(2021, 6, 1))
                        .withDays(24)
                        .withStepMinutes(10)
                        .write(folder.resolve("station.csv")),
                file);
        return file;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Set<String> all(List<Map<String, String>> rows, String column) {
        return rows.stream().map(row -> row.get(column)).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({
        "decomposition, 28",
        "chain, 56",
        "clear-sky, 10",
        "clear-sky-chain, 10",
        "sunshine, 1",
        "daily-diffuse, 4",
        "hourly-ratio, 6",
        "daily-tilt, 2"
    })
    void everyKindIsRankedOnTheSameRecordsAndPooled(String kind, int candidates) {
        List<String> models = kind.endsWith("chain") ? List.of("--models", "perez,klucher") : List.of();
        Outcome outcome = Cli.run(
                "compare",
                study(),
                "--kind",
                kind,
                models,
                CSV,
                "--plot",
                folder.resolve("grid.png"),
                "--figure",
                "grid");
        List<Map<String, String>> pooled = outcome.rows().stream()
                .filter(row -> row.get("plane").equals("all"))
                .toList();
        assertEquals(candidates, pooled.size());
        assertEquals(1, all(pooled, "n").size());
    }

    @Test
    void severalDecompositionsMeanChainsAndOneFeedsTheRanking() {
        Path study = study();
        List<Map<String, String>> chains = Cli.run(
                        "compare", study, "--models", "perez", "--decomposition", "erbs,disc", CSV)
                .rows();
        assertEquals(Set.of("erbs", "disc"), all(chains, "decomposition"));
        assertEquals(Set.of("perez"), all(chains, "model"));
        Outcome fed = Cli.run("compare", study, "--models", "perez", "--decomposition", "erbs", CSV);
        assertTrue(fed.err().contains("erbs gives DNI and DHI from GHI"));
        assertEquals(
                chains.stream()
                        .filter(row -> row.get("decomposition").equals("erbs"))
                        .findFirst()
                        .orElseThrow()
                        .get("rmse"),
                fed.rows().getFirst().get("rmse"));
        Cli.run("transpose", study, "--decomposition", "erbs,disc").assertFails(2, "one id");
        Cli.run("transpose", study, "--decomposition", "reindl-3").assertFails(1, "needs air_temperature");
    }

    /** Duffie and Beckman's example 1.10.2 has 3.7905 MJ/m2 above the atmosphere; Erbs gives 0.65915 at kt = 0.5. */
    @Test
    void anHourIsDecomposedWithCoopersSun() throws IOException {
        Path file = Files.writeString(
                folder.resolve("hour.csv"), "time,ghi\n2021-04-15T10:00Z,526.46\n2021-04-15T11:00Z,\n");
        List<Map<String, String>> rows = Cli.run(
                        "decompose",
                        file,
                        Cli.words("--lat 43 --lon 0.06 --stamp start --geometry cooper --models erbs"),
                        CSV)
                .rows();
        assertEquals(0.65915 * 526.46, number(rows.getFirst(), "dhi"), 0.05);
        assertEquals("", rows.getLast().get("dhi"));
    }

    @Test
    void fitsTurbidityAndReversalHaveTheirTablesAndFigures() {
        Path study = study();
        Path plot = folder.resolve("plot.svg");
        assertEquals(
                Set.of("local-logistic", "local-piecewise"),
                all(Cli.run("decompose", study, "--fit", CSV, "--plot", plot).rows(), "model"));
        assertEquals(
                Set.of("true", "false"),
                all(
                        Cli.run("clearsky", study, "--models", "haurwitz", CSV, "--plot", plot)
                                .rows(),
                        "clear"));
        assertEquals(
                1,
                Cli.run("clearsky", study, "--turbidity", CSV, "--plot", plot)
                        .rows()
                        .size());
        Cli.run("clearsky", study, "--linke", "0.5").assertFails(2, "from 1 to 15");
        List<Map<String, String>> ambiguous =
                Cli.run("reverse", study, "--on", "east", CSV, "--plot", plot).rows().stream()
                        .filter(row -> row.get("flag").equals("ambiguous"))
                        .toList();
        assertEquals(Set.of(""), all(ambiguous, "ghi"));
        assertTrue(ambiguous.stream().allMatch(row -> row.get("candidates").contains(" ")));
    }

    /** January at 43 degrees north has H0 = 3.7120 kWh/m2 and Rb = 2.7877 on this plane, by Cooper's formulas. */
    @Test
    void twelveMeansReachAPlane() {
        List<String> options = Cli.words(
                "--lat 43 --plane 60:180 --albedo 0.7 --geometry cooper --tilt-model tilt-liu-jordan-klein --diffuse-model page --format csv");
        List<Map<String, String>> rows = Cli.run(
                        "monthly", options, "--radiation", "1.8,2.5,3.6,4.5,5.5,6.3,6.2,5.4,4.1,2.9,1.8,1.5")
                .rows();
        double kd = 1 - 1.13 * 1.8 / 3.7120;
        assertEquals(1.8 * ((1 - kd) * 2.7877 + 0.75 * kd + 0.25 * 0.7), number(rows.getFirst(), "tilted"), 0.002);
        assertEquals(
                rows.stream()
                        .limit(12)
                        .mapToDouble(row -> number(row, "irradiation"))
                        .sum(),
                number(rows.getLast(), "irradiation"),
                0.01);
        List<Map<String, String>> dull = Cli.run(
                        "monthly", options, "--sunshine-hours", "0,0,0,0,0,0,0,0,0,0,0,0", "--values", "0.2,0.5")
                .rows();
        assertEquals(0.2 * 3.7120, number(dull.getFirst(), "horizontal"), 0.001);
        assertEquals("page", dull.getFirst().get("out_of_range"));
        assertEquals(
                1800,
                Cli.run("monthly", options, "--radiation", "1.8,2,2,2,2,2,2,2,2,2,2,1", "--hourly").rows().stream()
                        .limit(24)
                        .mapToDouble(row -> number(row, "ghi"))
                        .sum(),
                0.1);
    }

    @Test
    void impossibleMeansAreRefused() {
        Cli.run("monthly", "--lat", "43", "--radiation", "6.4,9,13,16,20,23,22,19,15,10,6,5")
                .assertFails(1, "January can have 0 to 3.7", "Check the unit");
        Cli.run("monthly", "--lat", "43", "--radiation", "1,2").assertFails(1, "twelve means");
        Cli.run("monthly", "--radiation", "1,2").assertFails(2, "--lat");
    }

    @Test
    void polarNightHasNoLightAndTheYearStillHasASum() {
        List<Map<String, String>> rows = Cli.run(
                        "monthly",
                        "--lat",
                        "79",
                        "--plane",
                        "45:180",
                        "--sunshine-hours",
                        "0,0,2,8,9,7,6,4,2,0,0,0",
                        CSV)
                .rows();
        assertEquals(0, number(rows.getFirst(), "tilted"));
        assertTrue(number(rows.getLast(), "irradiation") > 500);
    }

    @ParameterizedTest
    @CsvSource({"golden-2014-07.csv", "holzkirchen-2013.csv"})
    void measuredStationsRankInEveryHourlyKind(String file) {
        for (String kind : List.of("decomposition", "clear-sky", "chain")) {
            double best = number(
                    Cli.run("compare", SharedData.arguments(file), "--kind", kind, CSV)
                            .rows()
                            .getFirst(),
                    "nrmse");
            assertTrue(best > 1 && best < (kind.equals("clear-sky") ? 8 : 35), kind + " " + best);
        }
    }

    @Test
    void aYearOfMinutesRanksTheClearSkyDecompositionLast() throws IOException {
        try (Stream<Path> months = Files.list(SharedData.file("formats/bsrn"))) {
            List<Map<String, String>> rows = Cli.run(
                            "compare", months.sorted().toList(), "--kind", "decomposition", CSV)
                    .rows();
            assertEquals("liu-jordan-hourly", rows.getLast().get("model"));
            assertTrue(number(rows.getLast(), "n") > 150_000);
        }
    }
}
