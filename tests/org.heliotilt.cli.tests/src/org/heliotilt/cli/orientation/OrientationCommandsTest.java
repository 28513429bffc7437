package org.heliotilt.cli.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.cli.Cli;
import org.heliotilt.core.Site;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrientationCommandsTest {
    private static final SimulatedStation STATION =
            SimulatedStation.standard().withDays(20).withPlanes(List.of(StudyPlane.parse("roof:30:200")));

    @TempDir
    Path folder;

    private Path study(String name, SimulatedStation station) {
        Path file = folder.resolve(name + ".study");
        StudyFile.write(station.write(folder.resolve(name + ".csv")).withSetting("models.diffuse", "all"), file);
        return file;
    }

    private Path westernWall() throws IOException {
        return Files.writeString(folder.resolve("wall.hor"), "10 50\n120 50\n");
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double sum(List<Map<String, String>> rows, String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).sum();
    }

    @Test
    void theMapHasEveryCellOfPerezAloneAndAgreesWithTranspose() {
        Path study = study("one", STATION);
        Outcome map = Cli.run("map", study, "--format", "csv");
        List<Map<String, String>> rows = map.rows();
        assertEquals(91 * 360, rows.size());
        assertTrue(map.out().startsWith("model,tilt,azimuth,irradiation,percent"));
        Map<String, String> roof = rows.get(30 * 360 + 200);
        assertEquals(
                sum(
                                Cli.run("transpose", study, "--models", "perez", "--format", "csv")
                                        .rows(),
                                "global")
                        / 1000,
                number(roof, "irradiation"),
                1e-4);
        assertEquals(
                100 * number(roof, "irradiation") / number(rows.getFirst(), "irradiation"),
                number(roof, "percent"),
                1e-6);
        assertTrue(map.err().contains("not a year's: they are those of 20 days"), map.err());
        assertTrue(Cli.run("map", study).ok().out().lines().count() < 15);
    }

    @Test
    void severalStudiesGiveATableOfTheirOptima() {
        List<Map<String, String>> rows = Cli.run(
                        "map",
                        study("north", STATION),
                        study("south", STATION.withSite(new Site(-40, 145, 0)).withFirstDay(LocalDate.of(2021, 7, 1))),
                        "--table",
                        "summary",
                        "--format",
                        "csv",
                        "--polar",
                        "--plot",
                        folder.resolve("maps.svg"))
                .rows();
        assertTrue(rows.getLast().get("station").contains("south"));
        assertEquals(180, number(rows.getFirst(), "azimuth"), 12);
        assertEquals(0, Math.IEEEremainder(number(rows.getLast(), "azimuth"), 360), 12);
    }

    @Test
    void theNumberOfCoresChangesNoDigit() {
        Path study = study("one", STATION.withDays(70));
        Product product = new Product(folder);
        IntFunction<String> map = cores -> product.exec(List.of(
                        "env",
                        "HELIOTILT_JAVA_OPTIONS=-XX:ActiveProcessorCount=" + cores,
                        product.install().resolve("heliotilt").toString(),
                        "map",
                        study.toString(),
                        "--format",
                        "csv"))
                .ok()
                .out();
        assertEquals(map.apply(1), map.apply(5));
    }

    @Test
    void aModelThatDoesNotHoldOnSteepPlanesIsNamed() {
        Outcome outcome = Cli.run(
                "optimum",
                study("one", STATION),
                Cli.words("--models perez,koronakis --max-tilt 180 --periods all --format csv"));
        assertEquals(
                List.of("perez"),
                outcome.rows().stream().map(row -> row.get("model")).toList());
        assertTrue(outcome.err().contains("koronakis: it holds only up to a tilt of 90"), outcome.err());
    }

    @Test
    void afternoonShadeTurnsTheOptimumEastAndEveryCommandAgrees() throws IOException {
        Path study = study("one", STATION.withStepMinutes(20));
        List<Object> options = List.of(study, "--horizon", westernWall(), "--format", "csv");
        Outcome outcome = Cli.run("horizon", options);
        List<Map<String, String>> summary = outcome.rows();
        assertTrue(outcome.err().contains("assumed as south 0") && outcome.err().contains("completed"), outcome.err());
        assertTrue(number(summary.get(0), "azimuth") < number(summary.get(1), "azimuth") - 10, summary::toString);
        assertEquals(
                number(summary.get(0), "shaded"),
                number(Cli.run("optimum", options).rows().getFirst(), "irradiation"),
                0.01);
        double roof = number(summary.get(2), "shaded");
        assertEquals(
                roof, sum(Cli.run("transpose", options, "--models", "perez").rows(), "global") / 3000, 1e-4);
        List<Map<String, String>> hours = Cli.run("horizon", options, "--table", "series").rows().stream()
                .filter(row -> row.get("plane").equals("roof"))
                .toList();
        assertEquals(20 * 24, hours.size());
        assertEquals(roof, sum(hours, "global") / 1000, 1e-4);
        assertEquals(
                100 * roof / number(summary.get(2), "unshaded"),
                number(Cli.run("horizon", options, "--table", "access").rows().getLast(), "access"),
                1e-6);
        Path exported = folder.resolve("points.csv");
        Cli.run("horizon", options, "--table", "points", "--out", exported).ok();
        assertEquals(
                summary,
                Cli.run("horizon", study, "--horizon", exported, "--format", "csv")
                        .rows());
    }

    @Test
    void theClosureFilterDropsRecordsAndSaysSo() throws IOException {
        // At the pole in midsummer the sun stands 23.5 degrees high all day, so a DNI of 500 closes with a GHI of 300.
        Path file = Files.writeString(
                folder.resolve("pole.csv"),
                IntStream.range(0, 24)
                        .mapToObj(hour -> String.format(
                                Locale.ROOT, "2021-06-21T%02d:00Z,%d,500,100%n", hour, hour < 6 ? 330 : 300))
                        .collect(Collectors.joining("", "time,ghi,dni,dhi\n", "")));
        List<Object> options = List.of(
                file,
                "--lat",
                "90",
                "--lon",
                "0",
                "--stamp",
                "start",
                "--no-screen",
                "--table",
                "summary",
                "--format",
                "csv");
        assertEquals(100, number(Cli.run("map", options).rows().getFirst(), "coverage"));
        Outcome filtered = Cli.run("map", options, "--closure");
        assertEquals(75, number(filtered.rows().getFirst(), "coverage"), 1e-9);
        assertTrue(filtered.err().contains("keeps 75.0 %"), filtered.err());
    }

    @Test
    void trackersAreRankedAgainstTheFixedPlane() {
        List<Map<String, String>> rows =
                Cli.run("trackers", study("one", STATION), "--format", "csv").rows();
        assertEquals(7, rows.size());
        assertEquals(
                "tracker-two-axis",
                rows.stream()
                        .max(Comparator.comparingDouble(row -> number(row, "irradiation")))
                        .orElseThrow()
                        .get("mount"));
        assertEquals(
                100 * (number(rows.get(0), "irradiation") / number(rows.get(5), "irradiation") - 1),
                number(rows.get(0), "gain_over_fixed"),
                1e-6);
    }

    @Test
    void aWrongAzimuthIsFoundAndSavedCorrected() {
        Path corrected = folder.resolve("corrected.study");
        List<Map<String, String>> rows = Cli.run(
                        "azimuth",
                        study("one", STATION),
                        "--plane",
                        "roof:30:180",
                        "--save",
                        corrected,
                        "--format",
                        "csv")
                .rows();
        assertEquals(
                List.of("peak", "", "fit"),
                List.of(
                        rows.get(0).get("method"),
                        rows.get(0).get("azimuth"),
                        rows.get(1).get("method")));
        assertEquals(200, StudyFile.read(corrected).planes().getFirst().plane().azimuthDeg(), 2);
        assertEquals("all", StudyFile.read(corrected).settings().text("models.diffuse", ""));
    }

    @Test
    void theNearestWeatherFileComesFirst() throws IOException {
        Path weather = Files.createDirectory(folder.resolve("weather"));
        Files.writeString(weather.resolve("readme.txt"), "Not weather.");
        for (int longitude : new int[] {170, -179}) {
            Files.writeString(
                    weather.resolve(longitude + ".csv"),
                    "Source,Location ID,City,Latitude,Longitude,Time Zone,Elevation\nTMY,1,Isle,0," + longitude
                            + ",12,3\nYear,Month,Day,Hour,Minute,GHI,DNI,DHI\n2020,1,1,0,30,0,0,0\n2020,1,1,1,30,0,0,0\n2020,1,1,2,30,0,0,0\n");
        }
        Outcome outcome = Cli.run("nearest", weather, Cli.words("--lat 0 --lon 179 --format csv"));
        assertEquals(
                weather.resolve("-179.csv").toString(),
                outcome.rows().getFirst().get("file"));
        assertEquals(2 * 40_030.2 / 360, number(outcome.rows().getFirst(), "distance"), 0.1);
        assertTrue(outcome.err().contains("readme.txt"), outcome.err());
    }

    @Test
    void mistakesNameTheirRemedy() throws IOException {
        Path study = study("one", STATION);
        Cli.run("horizon", study).assertFails(1, "--horizon FILE");
        Cli.run("optimum", study, "--horizon", "station").assertFails(1, "no horizon");
        Cli.run("optimum", study, "--horizon", folder.resolve("gone.hor")).assertFails(1, "gone.hor");
        Cli.run("map", study, "--horizon", westernWall(), "--out", westernWall())
                .assertFails(2, "is an input");
        Cli.run("optimum", study, "--periods", "weeks").assertFails(2, "two-seasons");
        Cli.run("optimum", study, "--from", "2030-01-01").assertFails(1, "outside the period");
        Cli.run("optimum", study, "--mean-year").assertFails(1, "February");
        Cli.run("map", study, "--max-tilt", "0").assertFails(2, "1 to 180");
        Cli.run("azimuth", study, "--method", "peak").assertFails(1, "a minute or less");
        Cli.run("nearest", folder.resolve("gone"), "--lat", "0", "--lon", "0").assertFails(1, "no such folder");
    }
}
