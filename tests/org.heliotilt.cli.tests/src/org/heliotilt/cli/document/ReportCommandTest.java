package org.heliotilt.cli.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.cli.Cli;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private Path station(String name) {
        Study study = SimulatedStation.standard().withDays(40).write(folder.resolve("station.csv"));
        StudyFile.write(
                study.withName(name)
                        .withSetting("set.muneer.set", "ranalli")
                        .withSetting(ComparisonOptions.RANK_BY, "mae"),
                folder.resolve("station.study"));
        return folder.resolve("station.study");
    }

    @Test
    void theReportStandsAloneStatesWhatWasUsedAndIsTheSameEveryTime()
            throws IOException, java.security.NoSuchAlgorithmException {
        Path study = station("<script>alert(1)</script>");
        Cli.run("report", study, "--bibtex", folder.resolve("works.bib")).ok();
        String html = Files.readString(folder.resolve("station.html"));
        String checksum = HexFormat.of()
                .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                        .digest(Files.readAllBytes(folder.resolve("station.csv"))));
        for (String words : List.of(
                checksum,
                "Heliotilt 1.0.0",
                "set = ranalli",
                "size of the MAE",
                "held-out",
                "<svg",
                "@article{perez1990",
                "Simulated",
                "&lt;script&gt;")) {
            assertTrue(html.contains(words), words);
        }
        assertFalse(html.contains("Left out."), "every analysis suits this station");
        assertFalse(Pattern.compile("<script|<link|(src|href)=\"(?!#|data:)")
                .matcher(html)
                .find());
        assertFalse(html.contains(folder.toString()));
        assertEquals(html, Cli.run("report", study, "--out", "-").ok().out());
        String bibtex = Files.readString(folder.resolve("works.bib"));
        assertTrue(bibtex.contains("doi = {10.1016/0038-092X(79)90110-5}"), "Klucher was ranked");
        assertFalse(bibtex.contains("olmo1999"), "Olmo was not");
    }

    @Test
    void anAnalysisThatDoesNotSuitTheDataIsLeftOutWithItsReason() {
        String html = Cli.run("report", station("No planes"), "--plane", "30:180", "--out", "-")
                .ok()
                .out();
        assertTrue(html.contains("Left out. There is no measured plane"));
    }
}
