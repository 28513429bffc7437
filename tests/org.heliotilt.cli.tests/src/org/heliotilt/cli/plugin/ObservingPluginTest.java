package org.heliotilt.cli.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.core.Progress;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One plug-in with a diffuse, a ground, a decomposition and a clear-sky model, which read the time, the site and a column. */
class ObservingPluginTest {
    private static final String SOURCE = """
            package seeing;
            import org.heliotilt.core.clearsky.*;
            import org.heliotilt.core.decomposition.*;
            import org.heliotilt.core.diffuse.*;
            import org.heliotilt.core.model.*;
            public final class Seeing implements DiffuseModel, GroundModel, ObservingDecomposition, ObservingClearSky {
                static double share(Observation seen) {
                    return 0.6 + 0.1 * seen.value("haze") + seen.moment().site().latitudeDeg() / 1000
                            + seen.instant().atZone(java.time.ZoneOffset.UTC).getHour() / 1000.0;
                }
                public SkyDome under(Sky sky) {
                    double share = share(sky.observation());
                    return plane -> Parts.ofDhi(sky, share, 0, 0);
                }
                public double factor(Exposure plane) {
                    return share(plane.sky().observation());
                }
                public double diffuseFraction(Situation situation, Surroundings around) {
                    return share(around.observation());
                }
                public Irradiance at(SolarMoment moment, Atmosphere air, Observation seen) {
                    double ghi = share(seen) * 1000 * moment.sun().cosZenith();
                    return new Irradiance(ghi, 0, ghi);
                }
            }
            """;

    @TempDir
    static Path folder;

    private static Path jar;

    @BeforeAll
    static void install() throws IOException {
        jar = build("declared", "column:haze");
        Cli.run("plugin", "install", jar).ok();
    }

    @AfterAll
    static void remove() {
        Cli.run("plugin", "remove", "seeing").ok();
    }

    private static Path build(String name, String inputs) throws IOException {
        Path project = folder.resolve(name);
        Files.createDirectories(project.resolve("META-INF"));
        Files.writeString(Files.createDirectories(project.resolve("src/seeing")).resolve("Seeing.java"), SOURCE);
        Files.writeString(project.resolve("META-INF/MANIFEST.MF"), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: seeing;singleton:=true
                Bundle-Version: 1.0.0
                Import-Package: org.heliotilt.core, org.heliotilt.core.clearsky,
                 org.heliotilt.core.decomposition, org.heliotilt.core.diffuse,
                 org.heliotilt.core.model, org.heliotilt.core.sun
                """);
        Files.writeString(
                project.resolve("plugin.xml"),
                Stream.of("diffuse", "ground", "decomposition", "clearSky")
                        .map(kind -> "<extension point='org.heliotilt.registry." + kind + "Models'>"
                                + "<model id='seeing' name='Seeing' class='seeing.Seeing' inputs='" + inputs
                                + "'/></extension>")
                        .collect(Collectors.joining(
                                "", "<?xml version='1.0'?><?eclipse version='3.4'?><plugin>", "</plugin>")));
        return PluginBuilder.build(project);
    }

    /** Three simulated days at ten minutes, with a further column that holds a tenth of each row's number modulo 7. */
    private static Path study(String header, boolean gap) throws IOException {
        Path data = Files.createTempDirectory(folder, "station").resolve("station.csv");
        Path study = data.resolveSibling("station.study");
        StudyFile.write(
                SimulatedStation.standard().withDays(3).withStepMinutes(10).write(data), study);
        List<String> lines = new ArrayList<>();
        int row = -1;
        for (String line : Files.readAllLines(data)) {
            if (line.startsWith("#")) {
                lines.add(line);
            } else {
                lines.add(line + "," + (row < 0 ? header : gap && row % 7 == 0 ? "" : row % 7 / 10.0));
                row++;
            }
        }
        Files.write(data, lines);
        return study;
    }

    @Test
    void eachKindSeesItsRecord() throws IOException {
        Dataset data = Dataset.load(StudyFile.read(study("haze", false)), Catalog.load(), Progress.NONE);
        int record = IntStream.range(0, 144)
                .boxed()
                .min(Comparator.comparing(data.sun()::zenithDeg))
                .orElseThrow();
        double share = 0.6
                + record % 7 / 100.0
                + data.site().latitudeDeg() / 1000
                + data.time().middleMillis(record) / 3_600_000 % 24 / 1000.0;
        Sky sky = data.skies().apply(record);
        assertEquals(
                share * sky.dhi(),
                data.sensors()
                        .getFirst()
                        .at(record, sky)
                        .read(data.diffuseModel("seeing").model())
                        .sky()
                        .total(),
                1e-9);
        Irradiance split = new Decomposed(
                        data.station(),
                        data.decompositionInputs(),
                        data.models(ModelKind.DECOMPOSITION, List.of("seeing")).require("seeing"),
                        Progress.NONE)
                .at(record);
        assertEquals(share, split.dhi() / split.ghi(), 1e-9);
        ClearSkyModel clear = data.models(ModelKind.CLEAR_SKY, List.of("seeing"))
                .require("seeing")
                .model();
        assertEquals(
                share * 1000 * sky.cosZenith(),
                new StationAir(data.station(), data.settings())
                        .clearSky(clear)
                        .apply(record)
                        .ghi(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compare --models seeing,perez",
                "compare --kind decomposition --models seeing,erbs",
                "compare --models seeing,perez --decomposition seeing,erbs",
                "transpose --models seeing,perez",
                "map --models seeing,perez",
                "azimuth --models seeing,perez",
                "decompose --models seeing,erbs",
                "clearsky --models seeing,haurwitz"
            })
    void runsWithItsColumnAndIsNamedWithout(String command) throws IOException {
        Outcome with = Cli.run(Cli.words(command), study("haze", false), "--format", "csv")
                .ok();
        assertTrue(with.out().contains("seeing") && !with.err().contains("Not run"), with::err);
        Outcome without = Cli.run(Cli.words(command), study("other", false), "--format", "csv");
        assertTrue(
                without.err().contains("Not run: seeing: it needs the column haze, which the data lack"), without::err);
    }

    @Test
    void gapsInAColumnShrinkNoOtherModelsRecords() throws IOException {
        Path study = study("haze", true);
        Outcome outcome = Cli.run("compare", study, "--models", "seeing,perez", "--format", "csv");
        assertTrue(outcome.err().contains("seeing: its input column:haze is missing in"), outcome::err);
        assertTrue(Cli.run("compare", study, "--models", "seeing,perez", "--complete-inputs", "--format", "csv")
                .ok()
                .out()
                .contains("seeing"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"transpose", "map", "trackers", "azimuth"})
    void aGapIsNamedWhereEveryRecordCounts(String command) throws IOException {
        Outcome outcome = Cli.run(command, study("haze", true), "--models", "seeing,perez", "--format", "csv")
                .ok();
        assertTrue(
                outcome.err().contains("Not run: seeing: it needs the column haze, which has no value"), outcome::err);
    }

    @Test
    void aSimulationHasNoColumnToGive() {
        Outcome outcome = Cli.run("simulate", folder.resolve("truth"), "--days", 2, "--truth", "seeing");
        assertTrue(outcome.err().contains("it needs the column haze"), outcome::err);
        assertTrue(Files.notExists(folder.resolve("truth.csv")));
    }

    @Test
    void aCalibrationGivesTheGroundItsColumn() throws IOException {
        Cli.run("calibrate", study("haze", false), "--ground", "seeing").ok();
        Outcome outcome = Cli.run("calibrate", study("haze", true), "--ground", "seeing");
        assertTrue(outcome.err().contains("it needs the column haze, which has no value"), outcome::err);
    }

    @Test
    void theCheckPassesADeclaredColumnAndFailsAnUndeclaredOne() throws IOException {
        Cli.run("plugin", "check", jar).ok();
        Outcome outcome = Cli.run("plugin", "check", build("undeclared", ""), "--format", "csv");
        for (String kind : List.of("diffuse", "decomposition", "clear-sky")) {
            assertTrue(outcome.out().contains(kind + " seeing,finite results,200,FAILED"), outcome::out);
        }
        assertTrue(outcome.err().contains("add column:haze to its inputs"), outcome::err);
    }
}
