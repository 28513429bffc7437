package org.heliotilt.cli.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotilt.cli.Cli;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima that others have found. */
class PublishedOptimaTest {
    private static void assertOptimum(
            Map<String, String> row, double tilt, double azimuth, double irradiation, double degrees) {
        assertEquals(tilt, Double.parseDouble(row.get("tilt")), degrees);
        assertEquals(azimuth, Double.parseDouble(row.get("azimuth")), degrees);
        assertEquals(irradiation, Double.parseDouble(row.get("irradiation")), 0.01 * irradiation);
    }

    @Test
    void aYearOfMinutesAtQiqiharHasTheOptimaOfPvlib() {
        List<Path> files = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> SharedData.file(String.format(Locale.ROOT, "formats/bsrn/qiq%02d24.dat.gz", month)))
                .toList();
        Outcome outcome = Cli.run(
                "map",
                files,
                Cli.words("--no-screen --albedo 0.2 --models perez,liu-jordan --table summary --format csv"));
        assertOptimum(outcome.rows().get(0), 45, 178, 1870, 1);
        assertOptimum(outcome.rows().get(1), 41, 178, 1759, 1);
        assertEquals("366", outcome.rows().getFirst().get("days"));
        assertTrue(outcome.err().contains("not a whole year's"), outcome.err());
    }

    /** SAM 2014.1.14, as printed by Ranalli, Caccese and Fox. */
    @ParameterizedTest
    @CsvSource({"722050, 25.8, 169.3, 1790", "722780, 31.7, 177.7, 2390"})
    void orlandoAndPhoenixHaveTheOptimaOfSam(String station, double tilt, double azimuth, double irradiation) {
        assertOptimum(
                Cli.run("optimum", SharedData.file("formats/tmy3/" + station + "TYA.CSV.gz"), "--format", "csv")
                        .rows()
                        .getFirst(),
                tilt,
                azimuth,
                irradiation,
                1.5);
    }

    /** An independent calculation from the thesis's tables: the year, then January to December, south positive. */
    @ParameterizedTest
    @CsvSource({
        "--set perez.set=hambanthota, 0 27 15 2 0 -11 -16 -15 -4 0 12 23 28, 3.1",
        "--models liu-jordan, 4 28 17 8 -5 -15 -16 -17 -9 3 15 21 26, 3.2",
        "--models hay-davies, 5 31 20 9 -5 -17 -18 -20 -10 3 17 25 29, 4.4",
        "--models perez, 8 34 24 12 -8 -20 -22 -23 -14 6 21 29 33, 6.6"
    })
    void hambanthotaHasItsMonthlyTilts(String model, String tilts, double gain) {
        List<Map<String, String>> rows = Cli.run(
                        "optimum",
                        Repository.file("samples/hambanthota.study"),
                        Cli.words(model + " --north-south --mean-year --format csv"))
                .rows();
        for (int i = 0; i <= 12; i++) {
            double tilt = Double.parseDouble(rows.get(i).get("tilt"))
                    * ("0".equals(rows.get(i).get("azimuth")) ? -1 : 1);
            assertEquals(Double.parseDouble(tilts.split(" ")[i]), tilt, i == 0 ? 1 : 2, rows.get(i)::toString);
        }
        assertEquals(gain, Double.parseDouble(rows.getLast().get("gain")), 0.2);
    }
}
