package org.heliotilt.cli.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningCommandsTest {
    private static final List<String> SITE = Cli.words("--lat 30 --lon 0 --stamp start");

    @TempDir
    Path folder;

    /** An impossible DNI at 10:00, no DHI at 11:00, and no record at 13:00. */
    private Path station() throws IOException {
        return Files.writeString(folder.resolve("station.csv"), """
                time,ghi,dni,dhi
                2021-06-21T09:00Z,400,0,400
                2021-06-21T10:00Z,420,-50,420
                2021-06-21T11:00Z,440,0,
                2021-06-21T12:00Z,460,0,460
                2021-06-21T14:00Z,300,0,300
                2021-06-21T15:00Z,200,0,200
                """);
    }

    private static List<String> cells(List<Map<String, String>> rows, String... ids) {
        return rows.stream()
                .map(row -> Stream.of(ids).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void screenGivesARowForEachFlaggedRecordColumnAndFlag() throws IOException {
        List<Map<String, String>> rows = Cli.run("screen", station(), SITE, "--format", "csv", "--limit", "closure=0.2")
                .rows();
        assertEquals(
                List.of(
                        "dni below-minimum",
                        "dni bsrn-impossible",
                        "dni dni-rare",
                        "dni bsrn-rare",
                        "dhi missing",
                        "time gap"),
                cells(rows, "column", "flag"));
        assertEquals(
                "2021-06-21T10:00:00+00:00 2021-06-21T11:00:00+00:00",
                cells(rows, "start", "end").getFirst());
        assertEquals(
                "2021-06-21T13:00:00+00:00 2021-06-21T14:00:00+00:00",
                cells(rows, "start", "end").getLast());
        assertEquals(
                List.of(),
                Cli.run("screen", station(), SITE, "--format", "csv", "--no-screen")
                        .rows());
    }

    @Test
    void screenSumsUpForPeople() throws IOException {
        Outcome outcome = Cli.run("screen", station(), SITE, "--closure").ok();
        assertTrue(
                outcome.out().contains("No period is suspect.") && outcome.out().contains("below-minimum"),
                outcome.out());
        assertTrue(outcome.err().contains("keeps 66.7 % of all records"), outcome.err());
        assertEquals(
                List.of("dhi", "ghi, dni, dhi"),
                cells(
                        Cli.run("screen", station(), SITE, "--show", "gaps", "--format", "csv")
                                .rows(),
                        "column"));
    }

    @ParameterizedTest
    @CsvSource({
        "screen --figure flags, Do not use",
        "screen --figure carpet, Hour of the day",
        "screen --figure series, Clear sky",
        "screen --figure ratios, GHI / sum",
        "mend --fill linear, Mended",
        "resource, Over gaps",
        "resource --by hour, Direct normal",
        "resource --by sky, Partly cloudy"
    })
    void everyFigureIsDrawn(String command, String words) throws IOException {
        Path plot = folder.resolve("plot.svg");
        Cli.run(Cli.words(command), station(), SITE, "--plot", plot).ok();
        assertTrue(Files.readString(plot).contains(words));
    }

    @Test
    void mendFillsGapsAndItsStudyGivesConvertTheSameRecords() throws IOException {
        Path study = folder.resolve("mended.study");
        Outcome mended = Cli.run(
                "mend",
                station(),
                SITE,
                "--fill",
                "linear",
                "--unusable",
                "--why",
                "Logger",
                "--save",
                study,
                "--format",
                "csv");
        assertEquals(
                List.of(
                        "400 0 400 ",
                        "420 0 420 linear",
                        "440 0 440 ",
                        "460 0 460 ",
                        "380 0 380 linear",
                        "300 0 300 ",
                        "200 0 200 "),
                cells(mended.rows(), "ghi", "dni", "dhi", "dni_flags"));
        assertTrue(mended.err().contains("5 of 5 values in 3 gaps"), mended.err());
        assertEquals(
                mended.out(), Cli.run("convert", study, "--format", "csv").ok().out());
        assertEquals(
                "linear dni Logger",
                cells(Cli.run("mend", study, "--edits", "--format", "csv").rows(), "edit", "column", "why")
                        .getFirst());
        Cli.run("mend", study, "--save", study).assertFails(2, "never changed");
    }

    @Test
    void convertAddsFlagsOnRequest() throws IOException {
        assertEquals(
                "missing",
                Cli.run("convert", station(), SITE, "--flags", "--format", "csv")
                        .rows()
                        .get(2)
                        .get("dhi_flags"));
    }

    @Test
    void resourceSaysThatASumIsOverGaps() throws IOException {
        Outcome outcome = Cli.run("resource", station(), SITE, "--by", "day", "--series", "ghi,dhi", "--format", "csv");
        assertEquals(
                List.of("2021-06-21 ghi 2.22 over gaps", "2021-06-21 dhi 1.78 over gaps"),
                cells(outcome.rows(), "period", "series", "irradiation", "state"));
        assertTrue(outcome.err().contains("A sum over gaps is too low"));
    }

    @Test
    void mistakesAreExplained() throws IOException {
        Cli.run("screen", station(), SITE, "--limit", "closur=1").assertFails(2, "closure-low-sun");
        Cli.run("screen", station(), SITE, "--use", "closure=maybe").assertFails(2, "calibration, sums, none");
        Cli.run("mend", station(), SITE, "--fill", "magic").assertFails(2, "mean-daily-course");
        Cli.run("mend", station(), SITE, "--unusable").assertFails(2, "--fill");
        Cli.run("mend", station(), SITE, "--fill", "from-other-day").assertFails(1, "It needs 'day'");
        Cli.run("mend", station(), SITE, "--out", station()).assertFails(2, "is an input");
        Cli.run("resource", station(), SITE, "--series", "roof").assertFails(1, "ghi, beam, dhi, dni");
    }
}
