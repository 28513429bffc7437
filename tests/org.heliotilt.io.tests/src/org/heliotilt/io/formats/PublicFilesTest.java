package org.heliotilt.io.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.Reading;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts and the sums of positive GHI that independent readers give for published files. */
class PublicFilesTest {
    private static double sum(StationFile file) {
        return Arrays.stream(Reading.values(file, "ghi"))
                .filter(value -> value > 0)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "tmy3/722050TYA.CSV.gz,8760,1644993",
        "tmy3/722780TYA.CSV.gz,8760,2094203",
        "tmy3/723170TYA.CSV.gz,8760,1566203",
        "12839.tm2.gz,8760,1792618",
        "denver-tmy3.epw.gz,8760,1670220",
        "pvgis-tmy.csv,8760,1435861",
        "pvgis-tmy.epw.gz,8760,1435861",
        "nsrdb-psm4.csv.gz,17520,3654825",
        "SRRL_WeatherFile_SAM_60_2020.csv,8760,1731813.8",
        "surfrad-slv16001.dat,1440,203705.1",
        "abq19056.dat,4,411.8",
        "SRML-day-EUPO1801.txt,1440,44329",
        "midc_20181014.txt,1440,185418.1",
        "midc_raw_20181018.txt,1440,331370.9",
        "toa5-sandia.dat,1351,250052.9"
    })
    void eachFileGivesItsCountAndSum(String name, int records, double sum) {
        StationFile file =
                Reading.load(SharedData.file("formats/" + name), name.startsWith("toa5") ? "tz=-07:00" : "tz=");
        assertEquals(records, file.measurements().size());
        assertEquals(sum, sum(file), 0.051);
    }

    @Test
    void twelveBsrnMonthsMakeAYear() throws IOException {
        try (Stream<Path> months = Files.list(SharedData.file("formats/bsrn"))) {
            StationFile year = Reading.load(Reading.study(months.toList()));
            assertEquals(527_040, year.measurements().size());
            assertEquals(1441.3, sum(year) / 60_000, 0.05);
            assertEquals(24, year.horizon().size());
        }
    }

    @Test
    void bothPvgisFormatsGiveTheSameTimes() {
        assertEquals(
                Reading.starts(Reading.load(SharedData.file("formats/pvgis-tmy.csv"))),
                Reading.starts(Reading.load(SharedData.file("formats/pvgis-tmy.epw.gz"))));
    }

    @Test
    void theTwoFilesOfReunionJoin() {
        StationFile file = Reading.load(Reading.study(
                List.of(SharedData.file("tilted/reunion-weather.txt"), SharedData.file("tilted/reunion-planes.txt")),
                "tz=+04:00",
                "plane=POA_NE:9:14"));
        assertEquals(15 * 144, file.measurements().size());
        assertTrue(Stream.of("ghi", "POA_NE")
                .flatMapToDouble(name -> Arrays.stream(Reading.values(file, name)))
                .noneMatch(Double::isNaN));
    }
}
