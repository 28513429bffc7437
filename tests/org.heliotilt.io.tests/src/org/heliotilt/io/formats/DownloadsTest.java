package org.heliotilt.io.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.Reading;
import org.heliotilt.io.horizon.HorizonFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.records.Units;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files laid out as providers, loggers and spreadsheets really write them. */
class DownloadsTest {
    private static final String FIXTURES = "tests/org.heliotilt.io.tests/fixtures/";

    @TempDir
    Path folder;

    static Path download(String name) {
        return Repository.file(FIXTURES + "downloads/" + name);
    }

    static Stream<String> records() {
        return Repository.text(FIXTURES + "downloads.txt").lines().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("records")
    void aRecordHasTheTimeAndTheValuesThatItWasBuiltWith(String line) {
        String[] cells = line.split(" \\| ", -1);
        StationFile file = Reading.load(download(cells[0]), cells[1].isBlank() ? new String[0] : cells[1].split(" "));
        TimeAxis time = file.measurements().time();
        int record = Integer.parseInt(cells[3]) - 1;
        assertEquals(Integer.parseInt(cells[2]), time.size());
        if (!cells[4].isEmpty()) {
            assertEquals(
                    OffsetDateTime.parse(cells[4]).toEpochSecond(),
                    time.startMillis(record) / 1000.0,
                    1 + 60 * Integer.parseInt(cells[6]));
            assertEquals(Long.parseLong(cells[5]) * 60_000, time.endMillis(record) - time.startMillis(record));
        }
        for (String pair : cells[7].split(" ")) {
            String[] parts = pair.split("=", -1);
            double read = file.measurements()
                    .column(parts[0])
                    .map(column -> column.get(record))
                    .orElse(Double.NaN);
            assertEquals(parts[1].isEmpty() ? Double.NaN : Double.parseDouble(parts[1]), read, 0.06, pair);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "suneye.csv",
                "quoted-commas.csv",
                "degree-signs.txt",
                "aligned.txt",
                "pvsyst.hor",
                "comment-between.hor",
                "number-in-title.hor"
            })
    void aHorizonIsReadInEverySpelling(String name) {
        List<HorizonPoint> points =
                HorizonFile.read(download("horizon-" + name), Optional.empty()).points();
        assertTrue(
                points.containsAll(
                        List.of(new HorizonPoint(45, 4.5), new HorizonPoint(90, 12.5), new HorizonPoint(270, 20.5))),
                points::toString);
    }

    @Test
    void aCoefficientMayHaveATypographicMinusOrAPrintedExponent() {
        assertEquals(OptionalDouble.of(-0.008), PerezFile.parseCoefficient("\u22120.008"));
        assertEquals(OptionalDouble.of(-0.008), PerezFile.parseCoefficient("-8.000000e-03"));
        assertEquals(OptionalDouble.of(1.06), PerezFile.parseCoefficient("1.06e+00"));
        assertEquals(OptionalDouble.empty(), PerezFile.parseCoefficient("1e999"));
    }

    @Test
    void monthsAreRefusedWithTheWayToUseThem() throws IOException {
        Reading.assertRefused(() -> Reading.load(download("monthly-means.csv")), "each month", "radiation");
        Path cams = changed(
                "cams-quarter-hours.csv",
                "2023-04-10T09:00:00.0/2023-04-10T09:15",
                "2023-03-01T00:00:00.0/2023-04-01T00:00");
        Reading.assertRefused(() -> Reading.load(cams), "31 days", "radiation");
    }

    @Test
    void trueSolarTimeIsMovedToUtc() throws IOException {
        // At 7.5 degrees east on 10 April, the sun is 30 min ahead of UTC, less 1 min 24 s by the equation of time.
        StationFile file =
                Reading.load(changed("cams-quarter-hours.csv", "Universal time (UT)", "True solar time (TST)"));
        assertEquals(
                Instant.parse("2023-04-10T08:31:24Z").toEpochMilli(),
                file.measurements().time().startMillis(0),
                5000);
    }

    @Test
    void theSunTellsWhichSolarTimePowerMeans() throws IOException {
        // Each file has its noon at 12:00 of a clock so many minutes ahead of UTC. On 15 April the sun keeps mean time.
        for (double[] made : new double[][] {{29, 120}, {21, 84}, {22.5, 60}}) {
            StringBuilder text =
                    new StringBuilder("-BEGIN HEADER-\nDates (month/day/year): 04/15/2023 through 04/15/2023 in LST\n"
                            + "Location: latitude  0   longitude " + made[0]
                            + "\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN\n");
            for (int hour = 0; hour < 24; hour++) {
                double angle = (hour + 0.5 - 12) * 15 + made[0] - made[1] / 4;
                text.append("2023,4,15," + hour + ","
                        + Math.round(1000 * Math.pow(Math.max(0, Math.cos(Math.toRadians(angle))), 1.15)) + "\n");
            }
            assertEquals(
                    Instant.parse("2023-04-15T00:00:00Z")
                            .minusSeconds((long) made[1] * 60)
                            .toString(),
                    Reading.starts(Reading.load(Reading.write(folder, "power.csv", text.toString())))
                            .getFirst());
        }
    }

    @Test
    void aTiltedSeriesOfPvgisGivesItsPlaneAndNoComponent() throws IOException {
        StationFile file = Reading.load(
                changed("pvgis-hourly.csv", "Slope: 0 deg. \nAzimuth: 0", "Slope: 30 deg. \nAzimuth: -90"));
        assertEquals(674.3 + 89.5, Reading.values(file, "G(i)")[10], 1e-9);
        assertEquals(
                List.of(Quantity.TILTED),
                file.measurements().columns().stream()
                        .map(Column::quantity)
                        .filter(Units::isShortwave)
                        .toList());
        Reading.assertNote(file, "tilt 30 and azimuth 90");
    }

    @ParameterizedTest
    @MethodSource("org.heliotilt.io.formats.Examples#json")
    void jsonIsReadAsItsProvidersCsv(String json) throws IOException {
        StationFile file = Reading.load(Reading.write(folder, "download.json", json));
        assertArrayEquals(new double[] {400, Double.NaN}, Reading.values(file, "ghi"), 1e-9);
        assertEquals(90, Reading.values(file, "dhi")[0], 1e-9);
        assertEquals(new Site(45, 8, 250), file.site().orElseThrow());
        assertEquals(
                Instant.parse("2021-03-21T08:30:00Z").toEpochMilli(),
                file.measurements().time().middleMillis(0));
    }

    @Test
    void openMeteosInstantsAndLongestTableAreRead() throws IOException {
        StationFile file = Reading.load(Reading.write(folder, "open-meteo.csv", """
                latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
                45.0,8.0,250.0,7200,Europe/Rome,GMT+2

                time,direct_radiation_instant (W/m²),diffuse_radiation_instant (W/m²),pressure_msl (hPa),wind_speed_10m (km/h),sunshine_duration (s)
                2021-06-21T10:00,310.0,90.0,1013.0,18.0,1800
                2021-06-21T11:00,400.0,95.0,1013.0,18.0,1800

                time,shortwave_radiation_sum (MJ/m²)
                2021-06-21,25.0
                """));
        assertEquals(List.of("2021-06-21T08:00:00Z", "2021-06-21T09:00:00Z"), Reading.starts(file));
        assertArrayEquals(new double[] {400, 495}, Reading.values(file, "ghi"));
        assertEquals(5, Reading.values(file, "wind_speed")[0], 1e-9);
        assertEquals(0.5, Reading.values(file, "sunshine")[0], 1e-9);
        assertTrue(file.measurements()
                .column(Quantity.DNI)
                .or(() -> file.measurements().column(Quantity.PRESSURE))
                .isEmpty());
    }

    @Test
    void tenMinutesOfTheDwdWereStampedInCentralEuropeanTimeUntil2000() throws IOException {
        String file =
                "STATIONS_ID;MESS_DATUM;  QN;DS_10;GS_10;SD_10;LS_10;eor\n 183;YEAR06011000; 2; 6.0; 30.0; 0.167;-999;eor\n 183;YEAR06011010; 2; 6.0; 33.0; 0.167;-999;eor\n";
        StationFile recent = Reading.load(Reading.write(folder, "new.txt", file.replace("YEAR", "2001")));
        assertEquals("2001-06-01T09:50:00Z", Reading.starts(recent).getFirst());
        assertArrayEquals(new double[] {500, 550}, Reading.values(recent, "ghi"), 1e-9);
        assertEquals(
                "1999-06-01T08:50:00Z",
                Reading.starts(Reading.load(Reading.write(folder, "old.txt", file.replace("YEAR", "1999"))))
                        .getFirst());
    }

    @Test
    void aDirectColumnThatAddsUpWithDhiIsNoDni() throws IOException {
        String table = Files.readString(download("beam-on-horizontal.csv"))
                .replaceFirst("(?s).*diffuse_radiation[^\n]*", "time,global,direct,diffuse");
        StationFile file = Reading.load(Reading.write(folder, "renamed.csv", table), "tz=UTC");
        assertTrue(file.measurements().column(Quantity.DNI).isEmpty());
        assertEquals(692.1, Reading.values(file, "bhi")[10], 0.06);
    }

    @Test
    void aNumberBeyondTheHeaderIsNoRemark() throws IOException {
        Path number = changed("remark-beside-a-row.csv", "1)", "5");
        Reading.assertRefused(() -> Reading.load(number, "tz=UTC"), "line 17", "6 cells");
        Path pushed = Reading.write(
                folder, "pushed.csv", "time,ghi,state\n2021-03-21 09:00,400,ok\n2021-03-21 10:00,400,5,ok\n");
        Reading.assertRefused(() -> Reading.load(pushed, "tz=UTC"), "line 3", "4 cells");
    }

    @Test
    void datesThatASpreadsheetKeptAsTextJoinItsSerials() throws IOException {
        // 44536 is 6 December 2021, which was typed as 12/06/2021.
        Path path = Reading.write(
                folder, "mixed.csv", "time,ghi\n44536.5,1\n44536.75,2\n13/06/2021 00:00,3\n13/06/2021 06:00,4\n");
        assertEquals(
                "2021-06-12T12:00:00Z",
                Reading.starts(Reading.load(path, "tz=UTC", "stamp=start")).getFirst());
    }

    @Test
    void aLimitThatTheFirstLinesPassIsNamed() throws IOException {
        Path wide = Reading.write(
                folder, "wide.csv", "time" + ",a".repeat(3000) + "\n2021-03-21 09:00" + ",1".repeat(3000) + "\n");
        Reading.assertRefused(() -> Reading.load(wide), "line 1", "2000 cells");
        Path lengthy = Reading.write(folder, "long.csv", "time,ghi\n" + "1".repeat(1 << 20) + "\n");
        Reading.assertRefused(() -> Reading.load(lengthy), "line 2", "256 KiB");
        Path horizon = Reading.write(folder, "horizon.csv", "1".repeat(5 << 20));
        Reading.assertRefused(() -> HorizonFile.read(horizon, Optional.empty()), "4 MiB");
    }

    @Test
    void netCdfIsRefusedByItsName() throws IOException {
        for (String start : List.of("CDF\1\0\0\0\0", "\u0089HDF\r\n\u001a\n\0\0\0")) {
            Path path = Files.writeString(folder.resolve("station.nc"), start, StandardCharsets.ISO_8859_1);
            Reading.assertRefused(() -> Reading.load(path), "NetCDF", "CSV");
        }
    }

    @Test
    void aTimeThatPandasWroteWithADecimalPointIsStillHoursAndMinutes() throws IOException {
        Path path = Reading.write(
                folder, "floats.csv", "Year,DOY,CST,ghi\n2019.0,166.0,1000.0,875.0\n2019.0,166.0,1001.0,877.0\n");
        assertEquals("2019-06-15T15:59:00Z", Reading.starts(Reading.load(path)).getFirst());
    }

    private Path changed(String name, String from, String to) throws IOException {
        String text = Files.readString(download(name));
        assertTrue(text.contains(from));
        return Reading.write(folder, name, text.replace(from, to));
    }
}
