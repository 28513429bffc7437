package org.heliotilt.cli.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.cli.Cli;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateCommandTest {
    @TempDir
    Path folder;

    private Path simulate() {
        Cli.run(
                        "simulate",
                        folder.resolve("site"),
                        "--days",
                        "120",
                        "--truth",
                        "allsitescomposite1990",
                        "--fault",
                        "gain:dhi=0.92",
                        "--fault",
                        "azimuth:south=184",
                        "--fault",
                        "gain:east=1.1@2021-03-01")
                .ok();
        return folder.resolve("site.study");
    }

    private static List<String> off(Outcome outcome) {
        return outcome.ok().rows().stream()
                .filter(row -> row.get("status").equals("off"))
                .map(row -> row.get("term") + " " + row.get("column") + " " + row.get("period"))
                .toList();
    }

    @Test
    void findsInjectedFaultsAndSavesAStudyWithoutThem() {
        Path saved = folder.resolve("corrected.study");
        Outcome first = Cli.run(
                "calibrate", simulate(), "--format", "csv", "--save", saved, "--plot", folder.resolve("terms.svg"));
        assertTrue(first.ok().out().startsWith("term,column,period,declared,estimate,low,high,status"));
        assertEquals(
                List.of("gain dhi all", "gain east all", "gain east 2021-03-01..2021-04-30", "azimuth south all"),
                off(first));
        assertTrue(Files.exists(folder.resolve("terms.svg")));
        assertEquals(List.of(), off(Cli.run("calibrate", saved, "--format", "csv")));
    }

    @Test
    void aCalibratedSetRecordsItsSplitAndItsTerms() {
        Path set = folder.resolve("sky.perez");
        Cli.run("refit", simulate(), "--calibrate", "--save", set).ok();
        Settings record = PerezFile.read(set).provenance();
        assertTrue(record.text("verdict", "").startsWith("The refit is no better"), record::toString);
        assertTrue(record.text("split", "").contains("the sky's share"));
        assertTrue(record.text("station-terms", "").contains("the gain of dhi is 0.9"));
        assertTrue(RefitOptions.CALIBRATE.in(PerezFile.read(set).settings()));
    }

    /** The sensors are sound, so a set that leans on their gains would lose here. */
    @Test
    void aCalibratedSetIsBetterWithoutItsTermsUnderASkyThatPerezCannotMatch() {
        Cli.run("simulate", folder.resolve("site"), "--truth", "igawa-2014").ok();
        Path set = folder.resolve("sky.perez");
        Cli.run("refit", folder.resolve("site.study"), "--calibrate", "--save", set)
                .ok();
        Map<String, Double> rmse = Cli.run(
                        "compare",
                        folder.resolve("site.study"),
                        "--models",
                        "perez",
                        "--coefficients",
                        set,
                        "--format",
                        "csv")
                .rows()
                .stream()
                .filter(row -> row.get("plane").equals("all"))
                .collect(Collectors.toMap(row -> row.get("model"), row -> Double.parseDouble(row.get("rmse"))));
        assertTrue(rmse.get("sky") < 0.8 * rmse.get("perez"), rmse::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "gain:roof=1.1, Choose from",
        "gain=1.1, needs a column",
        "albedo=2, from 0 to 1",
        "fog=1, is no fault",
        "gain:dhi=1.1@2031-01-01, after the last"
    })
    void aWrongFaultIsRefusedBeforeAnythingIsWritten(String fault, String reason) {
        Outcome outcome = Cli.run("simulate", folder.resolve("site"), "--fault", fault);
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(reason), outcome.err());
        assertFalse(Files.exists(folder.resolve("site.csv")));
    }
}
