package org.heliotilt.io.formats;

import static org.heliotilt.io.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    @TempDir
    Path folder;

    private StationFile load(String text, String... options) throws IOException {
        return Reading.load(Reading.write(folder, "no-hint-in-the-name", text), options);
    }

    static Stream<Arguments> firstRecords() {
        return Stream.of(
                arguments(Examples.BSRN, "2021-03-21T08:00:00Z", 1, new Site(51.968, 4.928, 2)),
                arguments(Examples.TMY3, "1990-03-01T03:30:00Z", 60, new Site(36.1, -79.9, 273)),
                arguments(Examples.EPW, "2021-03-21T07:00:00Z", 60, new Site(45, 8, 250)),
                arguments(
                        Examples.EPW.replace("none", "Irradiance Time Offset (h):-0.75"),
                        "2021-03-21T08:15:00Z",
                        0,
                        new Site(45, 8, 250)),
                arguments(Examples.TMY2, "1970-03-21T13:00:00Z", 60, new Site(-25.5, -80.25, 2)),
                arguments(Examples.SURFRAD, "2021-03-21T15:59:00Z", 1, new Site(37.7, -105.92, 2317)),
                arguments(
                        "Our copy\n\n" + Examples.TMY3.replace(",", ", "),
                        "1990-03-01T03:30:00Z",
                        60,
                        new Site(36.1, -79.9, 273)),
                arguments(
                        "sep=;\n" + Examples.SAM.replace(",", ";").replace(".", ","),
                        "2021-03-21T16:30:00Z",
                        0,
                        new Site(40.5, -108.5, 2168)),
                arguments(Examples.SRML.replace("\t", ";"), "2021-03-21T17:58:00Z", 1, null),
                arguments(Examples.SOLRAD, "2021-03-21T15:59:00Z", 1, new Site(35, -106.6, 1617)),
                arguments(Examples.SRML, "2021-03-21T17:58:00Z", 1, null),
                arguments(Examples.MIDC, "2021-07-01T16:59:00Z", 1, null),
                arguments(Examples.SAM, "2021-03-21T16:30:00Z", 0, new Site(40.5, -108.5, 2168)),
                arguments(
                        Examples.SAM.replace("Minute,", "").replace(",30,", ","),
                        "2021-03-21T16:00:00Z",
                        60,
                        new Site(40.5, -108.5, 2168)),
                arguments(Examples.PVGIS, "2021-03-21T09:15:00Z", 0, new Site(45, 8, 250)));
    }

    @ParameterizedTest
    @MethodSource("firstRecords")
    void eachFormatGivesItsClockSiteAndComponents(String text, String start, int minutes, Site site)
            throws IOException {
        StationFile file = load(text);
        TimeAxis time = file.measurements().time();
        assertEquals(start, Reading.starts(file).getFirst());
        assertEquals(minutes * 60_000L, time.endMillis(0) - time.startMillis(0));
        assertEquals(Optional.ofNullable(site), file.site());
        assertEquals(
                List.of(400.0, 700.0, 90.0),
                Stream.of("ghi", "dni", "dhi")
                        .map(name -> Reading.values(file, name)[0])
                        .toList());
    }

    @Test
    void eachFormatsMissingCodeIsMissing() throws IOException {
        for (String text :
                List.of(Examples.BSRN, Examples.TMY3, Examples.EPW, Examples.SURFRAD, Examples.SRML, Examples.MIDC)) {
            assertEquals(Double.NaN, Reading.values(load(text), "ghi")[1], text);
        }
        assertEquals(999, Reading.values(load(Examples.EPW), "dni")[1]);
        assertEquals(980, Reading.values(load(Examples.EPW), "pressure")[0], 1e-9);
        assertArrayEquals(new double[] {Double.NaN, 0.25, 0.25}, Reading.values(load(Examples.TMY3), "albedo"));
    }

    @Test
    void aTypicalYearRunsOnFromFebruaryToMarch() throws IOException {
        assertEquals(
                List.of("1990-03-01T03:30:00Z", "1990-03-01T04:30:00Z", "1990-03-01T05:30:00Z"),
                Reading.starts(load(Examples.TMY3)));
    }

    @Test
    void bsrnGivesSurfaceHorizonAndReflectedLight() throws IOException {
        StationFile file = load(Examples.BSRN);
        assertEquals("grass", file.surface());
        assertEquals(List.of(new HorizonPoint(0, 1), new HorizonPoint(180, 3)), file.horizon());
        assertArrayEquals(new double[] {Double.NaN, 80}, Reading.values(file, "reflected"));
    }

    @Test
    void aZoneThatTheFileStatesIsNotOverridden() throws IOException {
        StationFile file = load(Examples.BSRN, "tz=+08:00");
        assertEquals("2021-03-21T08:00:00Z", Reading.starts(file).getFirst());
        assertEquals(ZoneOffset.ofHours(8), file.measurements().time().zone());
        assertEquals(
                "2021-03-21T16:58:00Z",
                Reading.starts(load(Examples.SRML, "tz=-07:00")).getFirst());
    }

    @Test
    void toa5AsksForItsZoneAndSkipsTheHeaderOfAnAppendedDownload() throws IOException {
        assertRefused(() -> load(Examples.TOA5), "'tz'");
        StationFile file = load(Examples.TOA5 + Examples.TOA5.replace("09:0", "10:0"), "tz=UTC");
        assertEquals("Roof", file.name());
        assertEquals("2021-03-21T08:59:00Z", Reading.starts(file).getFirst());
        assertArrayEquals(new double[] {400, Double.NaN, 400, Double.NaN}, Reading.values(file, "ghi"), 1e-9);
    }

    @Test
    void knmiTenthsAndTracesAreConverted() throws IOException {
        StationFile file = load(Examples.KNMI);
        assertArrayEquals(new double[] {100, Double.NaN}, Reading.values(file, "ghi"), 1e-9);
        assertArrayEquals(new double[] {0, 6.3}, Reading.values(file, "sunshine"));
        assertArrayEquals(new double[] {8.5, -1.2}, Reading.values(file, "air_temperature"));
        assertArrayEquals(new double[] {1, 0.5}, Reading.values(file, "cloud_cover"));
        assertRefused(() -> load(Examples.KNMI + "  998,20210321,   85,   -1,  864,    9\n"), "several stations");
    }

    @Test
    void aWorkbookIsReadFromItsSheetWithATable() throws IOException {
        Path path = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(path);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Roof station");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "Time");
            sheet.value(2, 2, "GHI");
            sheet.value(2, 3, "DHI");
            for (int hour = 0; hour < 2; hour++) {
                sheet.value(3 + hour, 1, LocalDateTime.of(2021, 3, 21, 9 + hour, 0));
                sheet.value(3 + hour, 2, 400.125 + hour);
            }
            sheet.value(3, 3, 90);
        }
        StationFile file = Reading.load(path, "tz=UTC", "stamp=start");
        assertEquals(List.of("2021-03-21T09:00:00Z", "2021-03-21T10:00:00Z"), Reading.starts(file));
        assertArrayEquals(new double[] {400.125, 401.125}, Reading.values(file, "ghi"));
        assertArrayEquals(new double[] {90, Double.NaN}, Reading.values(file, "dhi"));
        assertEquals(List.of("The sheet 'Data' is read; 'sheet' chooses among About, Data."), file.notes());
        assertRefused(() -> Reading.load(path, "sheet=Other"), "About, Data");
    }
}
