package org.heliotilt.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that users of other tools have met, with values worked out apart from Heliotilt. */
class TransposeCommandTest {
    @TempDir
    Path folder;

    private List<Map<String, String>> transpose(String table, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), table);
        return Cli.run("transpose", file, "--no-screen", "--format", "csv", Cli.words(options))
                .rows();
    }

    @Test
    void theSunStandsInTheMiddleOfTheInterval() throws IOException {
        Map<String, String> row = transpose(
                        "time,dni,dhi\n2021-03-21T09:00Z,800,100\n2021-03-21T10:00Z,800,100\n",
                        "--lat 45 --lon 0 --stamp end --plane 90:90 --models liu-jordan")
                .getFirst();
        assertEquals("2021-03-21T08:00", row.get("start").substring(0, 16));
        assertEquals("90:90", row.get("plane"));
        assertEquals(649.6, Double.parseDouble(row.get("beam")), 1);
        assertEquals(50, Double.parseDouble(row.get("sky")), 1e-9);
        assertEquals(
                Stream.of("beam", "sky", "ground")
                        .mapToDouble(part -> Double.parseDouble(row.get(part)))
                        .sum(),
                Double.parseDouble(row.get("global")),
                1e-6);
    }

    @Test
    void eastIsEastInTheSouthernHemisphere() throws IOException {
        List<Map<String, String>> rows = transpose(
                "time,dni,dhi\n2021-06-21T09:00+10:00,800,100\n2021-06-21T10:00+10:00,800,100\n",
                "--lat -34 --lon 150 --stamp instant --plane 90:90 --plane 90:270");
        assertEquals(522.9, Double.parseDouble(rows.get(0).get("beam")), 1);
        assertEquals(0, Double.parseDouble(rows.get(1).get("beam")));
        assertEquals("perez", rows.get(0).get("model"));
    }

    @Test
    void darknessGivesZeroAndAMissingInputStaysMissing() throws IOException {
        List<Map<String, String>> rows = transpose(
                "time,ghi,dhi\n2021-03-21T02:00Z,0,0\n2021-03-21T03:00Z,,0\n2021-03-21T04:00Z,-1,-1\n",
                "--lat 45 --lon 0 --stamp end --plane 30:180 --models all");
        assertEquals(3 * 35, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(i / 35 == 1 ? "" : "0", rows.get(i).get("global"), rows.get(i)::toString);
        }
    }
}
