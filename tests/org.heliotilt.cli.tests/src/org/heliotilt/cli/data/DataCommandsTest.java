package org.heliotilt.cli.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCommandsTest {
    @TempDir
    Path folder;

    private Path table() throws IOException {
        return Files.writeString(
                folder.resolve("roof.csv"),
                "Datum;Global;T1;=cmd\n01.02.2021 12:00;0,5;3,5;1\n01.02.2021 13:00;0,25;x;2\n");
    }

    private Path simulated() {
        Path csv = folder.resolve("simulated.csv");
        SimulatedStation.standard().withDays(30).withStepMinutes(10).write(csv);
        return csv;
    }

    @Test
    void convertNeedsNoSiteAndGivesTheComponentsFirst() throws IOException {
        Outcome outcome = Cli.run(
                "convert",
                table(),
                Cli.words(
                        "--tz +01:00 --unit kW/m2 --date-order dmy --column air_temperature=T1 --missing x --format csv"));
        assertTrue(outcome.ok().out().startsWith("start,end,ghi,dni,dhi,air_temperature,"), outcome.out());
        Map<String, String> first = outcome.rows().getFirst();
        assertEquals(OffsetDateTime.parse("2021-02-01T11:00+01:00"), OffsetDateTime.parse(first.get("start")));
        assertEquals(500, Double.parseDouble(first.get("ghi")));
        assertEquals("", first.get("dni"));
        assertTrue(outcome.err().contains("assumed to mark the end"), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"end", "instant"})
    void whatConvertWritesIsReadBackWithNoOptions(String stamp) {
        Path once = folder.resolve("once.csv");
        Cli.run("convert", simulated(), "--stamp", stamp, "--out", once).ok();
        Outcome again = Cli.run("convert", once, "--format", "csv").ok();
        assertEquals(
                Cli.run("convert", simulated(), "--stamp", stamp, "--format", "csv")
                        .out(),
                again.out());
        assertEquals("", again.err());
    }

    @Test
    void doubtExitsWithOneAndWrongUsageWithTwo() throws IOException {
        Cli.run("convert", table(), "--tz", "UTC").assertFails(1, "roof.csv, line 2", "--date-order");
        Cli.run("convert", folder.resolve("absent.csv")).assertFails(1, "no such file");
        Cli.run("convert", table(), "--tz", "Mars").assertFails(2, "'Mars' is not a time zone");
        Cli.run("convert", table(), "--unit", "lux").assertFails(2, "MJ/m2");
        Cli.run("convert", table(), "--scale", "2").assertFails(2, "COLUMN=FACTOR");
        Cli.run("convert", table(), "--out", table()).assertFails(2, "never changed");
        Cli.run("simulate", folder.resolve("site"), "--first-day", "2021-13-01")
                .assertFails(2, "'2021-13-01' is not a day such as");
    }

    @Test
    void checkListsFindingsAndOtherCommandsWarnOfThem() {
        List<String> options = Cli.words("--lat 40 --lon -105 --stamp end --plane east:90:90 --format csv");
        assertEquals(List.of(), Cli.run("check", simulated(), options).rows());
        Map<String, String> finding =
                Cli.run("check", simulated(), options, "--shift", "60").rows().getFirst();
        assertEquals("clock-offset", finding.get("finding"));
        assertTrue(
                finding.get("remedy").contains("--shift 0.")
                        && finding.get("message").contains("lag the sun"),
                finding::toString);
        assertTrue(Cli.run("compare", simulated(), options, "--shift", "60")
                .ok()
                .err()
                .contains("warning: clock-offset: "));
    }

    @Test
    void importWritesAStudyAndNeverReplacesOneUnasked() {
        Path study = folder.resolve("roof.study");
        List<String> options = Cli.words("--lat 40 --lon -105 --stamp end --plane east:90:90 --scale east=1.02");
        Cli.run("import", simulated(), options, "--save", study).ok();
        assertEquals(List.of(SourceFile.of(simulated())), StudyFile.read(study).sources());
        assertEquals(
                Cli.run("convert", simulated(), options, "--format", "csv").out(),
                Cli.run("convert", study, "--format", "csv").ok().out());
        Cli.run("import", simulated(), options, "--save", study).assertFails(1, "--replace");
        Cli.run("import", simulated(), options, "--save", study, "--replace", "--name", "Roof")
                .ok();
        assertEquals("Roof", StudyFile.read(study).name());
    }

    @Test
    void convertWarnsOfAClockThatTheSunContradicts() {
        String file = Repository.file("tests/org.heliotilt.io.tests/fixtures/downloads/nasa-power-hourly.csv")
                .toString();
        assertFalse(Cli.run("convert", file).err().contains("warning"));
        String said = Cli.run("convert", file, "--shift", "120").err();
        assertTrue(said.contains("clock-offset") && said.contains("lag the sun by 120 min"), said);
    }
}
