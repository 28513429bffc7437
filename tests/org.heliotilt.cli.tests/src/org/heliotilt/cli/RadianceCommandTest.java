package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The radiance models through the commands. */
class RadianceCommandTest {
    private static Path simulated(Path folder) {
        assertTrue(Cli.run("simulate", folder.resolve("site"), "--days", "5", "--noise", "0", "--truth", "igawa-2014")
                .ok()
                .err()
                .contains("the model igawa-2014"));
        return folder.resolve("site.study");
    }

    @Test
    void aSimulatedStationFollowsItsRadiance(@TempDir Path folder) {
        Map<String, Double> errors =
                Cli.run("compare", simulated(folder), "--models", "radiance,perez", "--format", "csv")
                        .ok()
                        .rows()
                        .stream()
                        .filter(row -> row.get("plane").equals("all"))
                        .collect(Collectors.toMap(row -> row.get("model"), row -> Double.valueOf(row.get("rmse"))));
        assertEquals(6, errors.size());
        errors.forEach((model, rmse) -> assertEquals(model.equals("igawa-2014"), rmse < 0.01, model));
    }

    @ParameterizedTest
    @ValueSource(strings = {"igawa-2014", "liu-jordan", "hay-davies"})
    void aDomeAddsUpToTheDhi(String model, @TempDir Path folder) {
        List<Map<String, String>> rows = Cli.run(
                        "dome", simulated(folder), "--models", model, "--at", "2021-01-02T12:30", "--format", "csv")
                .ok()
                .rows();
        double step = Math.toRadians(5);
        double level = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("radiance"))
                        * Math.sin(2 * Math.toRadians(Double.parseDouble(row.get("zenith"))))
                        / 2
                        * step
                        * step)
                .sum();
        double dhi = Double.parseDouble(rows.getFirst().get("sky"));
        assertEquals(dhi, level, 0.03 * dhi);
    }

    @Test
    void aRecordWithoutASkyIsRefused(@TempDir Path folder) {
        Path study = simulated(folder);
        Cli.run("dome", study, "--at", "2021-01-02T02:00").assertFails(1, "sun is down");
        Cli.run("dome", study, "--at", "2022-01-02T12:00").assertFails(1, "No record holds");
        Cli.run("dome", study, "--at", "noon").assertFails(2, "2021-06-21T09:30");
    }
}
