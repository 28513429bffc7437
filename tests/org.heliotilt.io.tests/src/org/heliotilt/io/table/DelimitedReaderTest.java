package org.heliotilt.io.table;

import static org.heliotilt.io.Reading.assertNote;
import static org.heliotilt.io.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.Reading;
import org.heliotilt.io.source.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DelimitedReaderTest {
    private static final String CLEAN = """
            time,ghi,dhi
            2021-03-21 09:00,512.5,101.25
            2021-03-21 10:00,1020.5,
            2021-03-21 11:00,-1.5,99
            """;

    @TempDir
    Path folder;

    private StationFile load(String text, String... options) throws IOException {
        return Reading.load(Reading.write(folder, "station.csv", text), options);
    }

    private static void assertClean(StationFile file) {
        assertEquals(
                List.of("2021-03-21T07:00:00Z", "2021-03-21T08:00:00Z", "2021-03-21T09:00:00Z"), Reading.starts(file));
        assertArrayEquals(new double[] {512.5, 1020.5, -1.5}, Reading.values(file, "ghi"), 1e-9);
        assertArrayEquals(new double[] {101.25, Double.NaN, 99}, Reading.values(file, "dhi"), 1e-9);
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " | "),
                CLEAN.replace(",", ";").replace(".", ","),
                CLEAN.replace(",", ";").replace(".", ",").replace("1020", "1.020"),
                CLEAN.replace("1020.5", "\"1,020.5\""),
                CLEAN.replace(",\n", ",NaN\n").replace(",", "  "),
                CLEAN.replace(",\n", ",-9999\n"),
                CLEAN.replace(",\n", ",#N/A\n"),
                CLEAN.replace("512.5", "5.125E2").replace("-1.5", "\u22121.5"),
                "Roof station, 2021\nLatitude,45.0\n\n" + CLEAN + "Total,1531.5,200.25\n",
                "sep=;\n" + CLEAN.replace(",", ";"),
                CLEAN.replace("time,ghi,dhi", "\"Date/Time\",GLOBAL,Diffuse\n,[W/m\u00b2],[W/m\u00b2]"),
                CLEAN.replace("time,ghi,dhi", "# Zeit,Gh (W/m2),DIF"),
                CLEAN.replace("2021-03-21 11", "time,ghi,dhi\n2021-03-21 11"),
                CLEAN.replace("2021-03-21", "21.03.2021"),
                CLEAN.replace("2021-03-21", "3/21/2021").replace(":00,", ":00:00 AM,"),
                CLEAN.replace("2021-03-21", "21-Mar-21"),
                CLEAN.replace("2021-03-21 ", "20210321").replace(":", ""),
                CLEAN.replace(" ", "T").replace(":00,", ":00:00.000+01:00,"),
                CLEAN.replace("time", "date,time").replace(" ", ","),
                CLEAN.replace("time", "Year,Month,Day,Hour,Minute")
                        .replace("2021-03-21 ", "2021,3,21,")
                        .replace(":", ","),
                CLEAN.replace("time", "year,doy,hhmm")
                        .replace("2021-03-21 ", "2021,80,")
                        .replace(":", ""),
                CLEAN.replace("2021-03-21 09:00", "44276.375")
                        .replace("2021-03-21 10:00", "44276.4166667")
                        .replace("2021-03-21 11:00", "44276.4583333"),
                CLEAN.replace("2021-03-21 09:00", "1616313600")
                        .replace("2021-03-21 10:00", "1616317200")
                        .replace("2021-03-21 11:00", "1616320800"),
                "time,ghi,dhi\n"
                        + String.join("\n", CLEAN.lines().skip(1).toList().reversed()),
                "time,ghi [kW/m2],dhi (J/cm2)\n2021-03-21 09:00,0.5125,36.45\n2021-03-21 10:00,1.0205,-999\n2021-03-21 11:00,-0.0015,35.64\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameRecords(String text) throws IOException {
        assertClean(load(text, "tz=+01:00", "stamp=end"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
    void aNameSurvivesEveryEncodingAndGzip(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + CLEAN.replace("ghi", "S\u00e3o Tom\u00e9");
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(Charset.forName(charset)));
        }
        assertClean(Reading.load(file, "tz=+01:00", "ghi=S\u00e3o Tom\u00e9"));
    }

    @Test
    void dayAndMonthAreNeverGuessed() throws IOException {
        String text = CLEAN.replace("2021-03-21", "01/02/2021");
        assertRefused(() -> load(text, "tz=UTC"), "line 2", "'date-order' as dmy for 2021-02-01", "mdy for 2021-01-02");
        assertEquals(
                "2021-01-02T08:00:00Z",
                Reading.starts(load(text, "tz=UTC", "date-order=mdy")).getFirst());
        assertRefused(() -> load(CLEAN.replace("2021-03-21", "14-07-01"), "tz=UTC"), "ymd for 2014-07-01");
    }

    @Test
    void aMarkThatMaySetOffThousandsIsNeverGuessed() throws IOException {
        String text = "time;ghi\n2021-03-21 09:00;1,020\n2021-03-21 10:00;998\n";
        assertRefused(() -> load(text, "tz=UTC"), "1,020", "'decimal'");
        assertArrayEquals(new double[] {1020, 998}, Reading.values(load(text, "tz=UTC", "decimal=point"), "ghi"));
        assertArrayEquals(
                new double[] {1020, 99.8}, Reading.values(load(text.replace("998", "99.8"), "tz=UTC"), "ghi"));
    }

    @Test
    void whatIsLeftOpenIsAskedFor() {
        assertRefused(() -> load(CLEAN), "'tz'");
        assertRefused(() -> load(CLEAN, "tz=Mars"), "'Mars'");
        assertRefused(() -> load(CLEAN.replace("ghi,dhi", "GHI_1,GHI_2"), "tz=UTC"), "GHI_1", "GHI_2", "'ghi'");
        assertRefused(() -> load(CLEAN.replace("ghi", "ghi [BTU/ft2]"), "tz=UTC"), "BTU/ft2", "'unit'");
        assertRefused(() -> load(CLEAN, "tz=UTC", "plane=poa:30:180"), "'poa'", "ghi, dhi");
        assertRefused(() -> load(CLEAN, "tz=UTC", "dni=beam"), "'beam'");
    }

    @Test
    void aFaultNamesItsLineAndValue() throws IOException {
        assertRefused(() -> load(CLEAN.replace("1020.5", "OVR"), "tz=UTC"), "line 3", "'OVR'", "'missing'");
        assertTrue(
                Double.isNaN(Reading.values(load(CLEAN.replace("1020.5", "OVR"), "tz=UTC", "missing=OVR"), "ghi")[1]));
        assertRefused(() -> load(CLEAN.replace("09:00", "29:00"), "tz=UTC"), "line 2", "29:00");
        assertRefused(() -> load(CLEAN.replace("2021-03-21 10:00", "44276.4166667"), "tz=UTC"), "line 3", "44276");
        assertRefused(() -> load(CLEAN.replace("10:00", "25:00"), "tz=UTC"), "line 3", "25:00");
        assertRefused(() -> load(CLEAN.replace("03-21 10", "02-30 10"), "tz=UTC"), "line 3", "not a date");
        assertRefused(() -> load(CLEAN.replace(".", ","), "tz=UTC"), "line 2", "decimal comma");
    }

    @Test
    void theRepeatedHourIsTwoInstantsAndTheSkippedOneIsRefused() throws IOException {
        StationFile autumn = load(
                "time,ghi\n2021-10-31 01:30,1\n2021-10-31 02:30,2\n2021-10-31 02:30,3\n2021-10-31 03:30,4\n",
                "tz=Europe/Berlin",
                "stamp=instant");
        assertEquals(
                List.of("2021-10-30T23:30:00Z", "2021-10-31T00:30:00Z", "2021-10-31T01:30:00Z", "2021-10-31T02:30:00Z"),
                Reading.starts(autumn));
        assertArrayEquals(new double[] {1, 2, 3, 4}, Reading.values(autumn, "ghi"));
        assertRefused(
                () -> load("time,ghi\n2021-03-28 01:30,1\n2021-03-28 02:30,2\n", "tz=Europe/Berlin"),
                "line 3",
                "does not exist",
                "'tz' as +01:00");
    }

    @Test
    void twentyFourOClockEndsTheDay() throws IOException {
        StationFile file = load("time,ghi\n2021-12-31 23:00,1\n2021-12-31 24:00,2\n2022-01-01 01:00,3\n", "tz=UTC");
        assertEquals("2021-12-31T23:00:00Z", Reading.starts(file).get(1));
    }

    @Test
    void anAssumedStampIsSaid() throws IOException {
        assertNote(load(CLEAN, "tz=UTC"), "assumed to mark the end");
        assertEquals(List.of(), load(CLEAN, "tz=UTC", "stamp=start").notes());
    }

    @Test
    void oneDayAMonthKeepsTheStepOfADay() throws IOException {
        StationFile file = load("date,ghi\n2021-01-17,8.64\n2021-02-16,17.28\n2021-03-16,21.6\n", "unit=MJ/m2");
        assertEquals(86_400_000, file.measurements().time().stepMillis());
        assertEquals("2021-02-16T00:00:00Z", Reading.starts(file).get(1));
        assertArrayEquals(new double[] {100, 200, 250}, Reading.values(file, "ghi"), 1e-9);
    }

    @Test
    void aDayStampedAtMidnightIsThatDay() throws IOException {
        StationFile file = load("time,Global\n2021-01-17T00:00+01:00,100\n2021-01-18T00:00+01:00,200\n");
        assertEquals("2021-01-16T23:00:00Z", Reading.starts(file).getFirst());
        assertNote(file, "assumed to mark the start");
        assertNote(file, "'Global' as ghi");
    }

    @Test
    void cloudCoverNeedsItsUnit() throws IOException {
        String text = "date,cloud cover\n2021-01-17,4\n";
        assertEquals(Optional.empty(), load(text).measurements().column(Quantity.CLOUD_COVER));
        assertArrayEquals(
                new double[] {0.5},
                Reading.values(load(text.replace("cover", "cover \uff08octas\uff09")), "cloud_cover"));
    }

    @Test
    void ofRepeatedTimesTheFirstIsKeptAndReported() throws IOException {
        StationFile file = load(CLEAN + "2021-03-21 09:00,7,8\n", "tz=+01:00");
        assertClean(file);
        assertNote(file, "At 1 times the values differ");
    }

    @Test
    void aLastLineThatIsCutOffIsLeftOutAndReported() throws IOException {
        StationFile file = load(CLEAN + "2021-03-21 12:00,7", "tz=+01:00");
        assertClean(file);
        assertNote(file, "cut off");
    }

    @Test
    void limitsAreEnforced() throws IOException {
        assertRefused(() -> load(CLEAN + "x".repeat(Limits.LINE_BYTES + 1), "tz=UTC"), "longer than 256 KiB");
        assertRefused(() -> load(CLEAN + ",".repeat(Limits.COLUMNS) + "\n", "tz=UTC"), "more than 2000 cells");
        Path bomb = folder.resolve("bomb.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
            byte[] blanks = "\n".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 70; i++) {
                out.write(blanks);
            }
        }
        assertRefused(() -> Reading.load(bomb, "tz=UTC"), "500 times its size");
    }
}
