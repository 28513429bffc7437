package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ground model through the commands. */
class GroundCommandTest {
    private static final String GOLDEN = "--no-screen --format csv --models perez";
    private static final String FITTED =
            " --ground directional --set directional.forward=-0.54 --set directional.backward=0.27";

    private static Outcome run(String command, Path study, String options) {
        return Cli.run(Stream.concat(Stream.of(command, study.toString()), Cli.words(options.strip()).stream())
                .toArray());
    }

    private static Path simulated(Path folder) {
        Cli.run("simulate", folder.resolve("site"), "--days", "8").ok();
        return folder.resolve("site.study");
    }

    /** The values are those of a separate program in Python. */
    @ParameterizedTest
    @CsvSource({"--ground isotropic, 19.76", "--ground temps-coulson-ground, 20.52", FITTED + ", 18.99"})
    void goldenHasTheErrorsOfAnIndependentProgram(String ground, double rmse, @TempDir Path folder) {
        Path study = folder.resolve("golden.study");
        StudyFile.write(SharedData.golden(), study);
        Map<String, String> pooled = run("compare", study, GOLDEN + " " + ground).ok().rows().stream()
                .filter(row -> row.get("plane").equals("all"))
                .findFirst()
                .orElseThrow();
        assertEquals(rmse, Double.parseDouble(pooled.get("rmse")), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transpose", "refit", "calibrate", "optimum", "azimuth", "reverse", "trackers"})
    void everyAnalysisOfPlanesFollowsIt(String command, @TempDir Path folder) {
        Path study = simulated(folder);
        assertNotEquals(
                run(command, study, "--format csv").ok().out(),
                run(command, study, "--format csv" + FITTED).ok().out());
    }

    @Test
    void whatCannotFollowItIsRefused(@TempDir Path folder) {
        Path study = simulated(folder);
        run("monthly", study, FITTED).assertFails(1, "isotropic ground built in");
        run("compare", study, "--ground mirror").assertFails(1, "mirror", "directional");
        run("compare", study, "--plane north:180:0 --albedo north --ground briegleb")
                .assertFails(1, "already holds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--albedo concrete", "--plane-albedo north=concrete"})
    void concreteBringsAWarning(String option, @TempDir Path folder) {
        assertTrue(run("transpose", simulated(folder), "--format csv " + option)
                .ok()
                .err()
                .contains("pvlib has 0.30"));
    }
}
