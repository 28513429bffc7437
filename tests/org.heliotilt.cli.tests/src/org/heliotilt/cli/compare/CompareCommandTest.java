package org.heliotilt.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotilt.cli.Cli;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final Path SAMPLE = Repository.file("samples/hambanthota.study");

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Map<String, String> row(List<Map<String, String>> rows, String plane, String model) {
        return rows.stream()
                .filter(row ->
                        row.get("plane").equals(plane) && row.get("model").equals(model))
                .findFirst()
                .orElseThrow();
    }

    /** The sun of pvlib's figures is at mid-interval and ours in the middle of the sunlit part, so a few records at dawn may differ. */
    @ParameterizedTest
    @CsvSource({
        "golden-2014-07, golden-2014-07.csv",
        "holzkirchen-2013, holzkirchen-2013.csv",
        "gaithersburg-2017, gaithersburg-2017.csv.gz"
    })
    void realStationsAgreeWithPvlibWithinOnePerCent(String set, String file) throws IOException {
        List<Map<String, String>> ours = Cli.run(
                        "compare", SharedData.arguments(file), "--no-screen", "--format", "csv")
                .rows();
        List<Map<String, String>> expected =
                Outcome.rows(Files.readString(SharedData.file("tilted/expected-pvlib.csv"))).stream()
                        .filter(row -> row.get("set").equals(set))
                        .toList();
        assertTrue(expected.size() >= 5);
        for (Map<String, String> pvlib : expected) {
            Map<String, String> found = row(ours, pvlib.get("plane"), pvlib.get("model"));
            double rmse = number(pvlib, "rmse");
            assertEquals(rmse, number(found, "rmse"), 0.01 * rmse, pvlib::toString);
            assertEquals(number(pvlib, "mbe"), number(found, "mbe"), 0.01 * rmse, pvlib::toString);
            assertEquals(number(pvlib, "n"), number(found, "n"), 0.01 * number(pvlib, "n"), pvlib::toString);
        }
    }

    /** The biases of the classic fourteen on the thesis's table, computed apart from Heliotilt with the sun at mid-hour; good to 0.5. */
    @Test
    void theSampleGivesTheKnownBiasesOfSkyDiffuse() {
        List<Map<String, String>> rows = Cli.run(
                        "compare", SAMPLE, Cli.words("--models classic --quantity sky --no-screen --format csv"))
                .rows();
        String[] expected =
                ("liu-jordan 6.2 koronakis 6.4 tian 2.5 badescu 5.8 temps-coulson 17.0 bugler 6.3 klucher 14.6 hay-davies 6.4 willmott 5.7"
                                + " skartveit-olseth 6.4 reindl 6.4 steven-unsworth 6.8 ma-iqbal 6.5 perez 7.8")
                        .split(" ");
        assertEquals(expected.length, rows.size());
        for (int i = 0; i < expected.length; i += 2) {
            assertEquals(
                    Double.parseDouble(expected[i + 1]),
                    number(row(rows, "gti", expected[i]), "nmbe"),
                    0.5,
                    expected[i]);
        }
    }

    @Test
    void allModelsAreScoredOnTheSameRecordsAndTheSameEveryTime() {
        Outcome outcome = Cli.run("compare", SAMPLE, "--models", "all", "--format", "csv");
        assertTrue(outcome.out().startsWith("plane,model,n,mbe,mae,rmse,mpe,mape,nmbe,nrmse,"));
        assertEquals(70, outcome.rows().size());
        assertEquals(
                1, outcome.rows().stream().map(row -> row.get("n")).distinct().count());
        assertEquals(
                outcome.out(),
                Cli.run("compare", SAMPLE, "--models", "all", "--format", "csv").out());
    }

    @Test
    void aParameterChangesItsModelAlone() {
        List<Map<String, String>> plain = Cli.run("compare", SAMPLE, Cli.words("--models perez,tian --format csv"))
                .rows();
        Outcome refitted =
                Cli.run("compare", SAMPLE, Cli.words("--models perez,tian --set perez.set=hambanthota --format csv"));
        assertTrue(number(row(refitted.rows(), "gti", "perez"), "mbe") < number(row(plain, "gti", "perez"), "mbe") - 5);
        assertEquals(
                row(plain, "gti", "tian").get("rmse"),
                row(refitted.rows(), "gti", "tian").get("rmse"));
        assertTrue(refitted.err().contains("perez.set=hambanthota: "), refitted.err());
    }

    @Test
    void aBreakdownAddsUpToTheWhole() {
        Map<String, String> whole = row(
                Cli.run("compare", SAMPLE, Cli.words("--models perez --format csv"))
                        .rows(),
                "all",
                "perez");
        List<Map<String, String>> classes = Cli.run(
                        "compare", SAMPLE, Cli.words("--models perez --by sun-azimuth --format csv"))
                .rows();
        assertEquals(
                number(whole, "n") * number(whole, "mbe"),
                classes.stream()
                        .mapToDouble(row -> number(row, "n") * number(row, "mbe"))
                        .sum(),
                1e-4);
    }

    @Test
    void aModelThatDoesNotHoldOnThePlaneIsListedAsNotRun() {
        Outcome outcome = Cli.run(
                "compare", SAMPLE, Cli.words("--plane gti:120:180 --models koronakis,tian --no-screen --format csv"));
        assertEquals(
                Set.of("tian"),
                outcome.rows().stream().map(row -> row.get("model")).collect(Collectors.toSet()));
        assertTrue(
                outcome.err().contains("Not run: koronakis: it holds only up to a tilt of 90 degrees"), outcome.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | --frobnicate | --frobnicate", "2 | --plane gti:200:180 | Tilt must be", "2 | --lat 95 | -90 to 90",
                        "2 | --average week | 10min, hour",
                "2 | --set perez | MODEL.PARAMETER=VALUE", "2 | --format xlsx | --out", "2 | --plot a.gif | .svg",
                        "1 | --models peres | perez-driesse",
                "1 | --set perez.sett=x | perez.set", "1 | --plane poa:7:180 | poa",
                        "1 | --plane 7:180 | no measured plane", "1 | --average 10min | 60 minutes long",
                "1 | --from 2030-01-01 | outside the period: 168", "1 | --on roof | all, gti",
                        "1 | --average day --by hour | month"
            })
    void mistakesGetAMessageAndTheirStatus(int status, String options, String words) {
        Outcome outcome = Cli.run("compare", SAMPLE, Cli.words(options));
        outcome.assertFails(status, words);
        assertEquals("", outcome.out());
    }

    @Test
    void aBadValueIsNamedWithItsFileAndLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.csv"),
                Files.readString(Repository.file("samples/hambanthota.csv")).replace("1.43,0.50", "1.4x,0.50"));
        Cli.run("compare", file, Cli.words("--lat 6 --lon 81 --plane gti:7:180"))
                .assertFails(1, "bad.csv", "line 5", "1.4x");
    }

    @Test
    void anInputIsNeverOverwritten(@TempDir Path folder) throws IOException {
        Path samples = Repository.copy(Repository.file("samples"), folder.resolve("samples"));
        Path data = samples.resolve("hambanthota.csv");
        Cli.run("compare", samples.resolve("hambanthota.study"), "--out", data).assertFails(2, "never changed");
        assertEquals(Files.readString(Repository.file("samples/hambanthota.csv")), Files.readString(data));
    }

    @ParameterizedTest
    @CsvSource({
        "ranking, RMSE (W/m²)",
        "grid, Plane",
        "scatter, Measured (W/m²)",
        "series, measured",
        "residuals, Normal quantile"
    })
    void everyFigureIsDrawnWithoutADisplay(String figure, String label, @TempDir Path folder) throws IOException {
        Cli.run("compare", SAMPLE, "--figure", figure, "--plot", folder.resolve("a.svg"))
                .ok();
        assertTrue(Files.readString(folder.resolve("a.svg")).contains(label));
    }
}
