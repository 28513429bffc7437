package org.heliotilt.station.sky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.Orientation;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.testing.SensorCases;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlaneSensorTest {

    static Stream<String> trackerAngles() throws IOException {
        return Files.readAllLines(SensorCases.file("tracker-angles")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("trackerAngles")
    void aTrackerFacesWhereThatOfPvlibDoes(String line) {
        double[] v =
                Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        Plane plane = Orientation.turned(new Mount.SingleAxis(v[0], v[1], v[2], v[3]), new Sun(v[4], v[5], 1367));
        assertEquals(1, Direction.of(plane).dot(Direction.of(Plane.facing(v[6], v[7]))), 1e-10, plane::toString);
    }

    /** The check values of Martin and Ruiz's formulas as pvlib has them. */
    @ParameterizedTest
    @CsvSource({"30,30,0.99747,0.95497,0.79444", "90,60,0.95791,0.95146,0.95146", "90,80,0.66348,0.95146,0.95146"})
    void aReferenceCellLosesSlantingLight(double tilt, double incidence, double beam, double dome, double ground) {
        Sky sky = new Sky(new Sun(40, 180, 1367), new Irradiance(700, 800, 100), 0.2);
        Response cell = Response.of(
                StudyPlane.parse("cell:0:0").withSensor(SensorKind.REFERENCE_CELL),
                new Exposure(sky, new Tilt(tilt), Math.cos(Math.toRadians(incidence))));
        assertArrayEquals(
                new double[] {beam, beam, dome, ground},
                new double[] {cell.beam(), cell.circumsolar(), cell.dome(), cell.ground()},
                1e-5);
    }

    @Test
    void aRecordWithoutItsLoggedAnglesIsLeftOutAndNotTakenForLevel() {
        TimeAxis time = TestStudies.intervals("2023-06-01T10:00Z", Duration.ofMinutes(10), 20);
        Dataset data = TestStudies.inMemory(
                "--lat 46 --lon 7 --plane poa:@t:@a",
                time,
                TestStudies.column("poa", Quantity.TILTED, 20, i -> 500 + i * i),
                TestStudies.column("t", Quantity.OTHER, 20, i -> i == 3 ? Double.NaN : i == 4 ? 999 : i == 5 ? 0 : -30),
                TestStudies.column("a", Quantity.OTHER, 20, i -> i == 5 || i == 6 ? Double.NaN : 270));
        Selection kept =
                Selection.all(20).measuredBy(data, data.planes().getFirst().column());
        assertArrayEquals(new int[] {2, 5, 7}, kept.between(2, 8));
        assertEquals(
                new Plane(30, 90), data.sensors().getFirst().orientation().at(7).plane());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.7,0.7,0.5,0.35,0.2,0.2,0.2,0.2,0.2,0.2,0.3,0.6 | 0.35 | 0.35
            grass,2023-04-13=0.8                             | 0.25 | 0.8
            0.1,2023-04-01..2023-04-13=0.5,2023-04-12=0.6    | 0.6  | 0.5
            down                                             | 0.45 | 0.45""")
    void anAlbedoMayChangeByMonthOrByDayOrComeFromAPlaneThatFacesDown(String text, double april12, double april13) {
        Albedo albedo = TestStudies.load(SensorCases.mounted("down:180:0", "").withSetting(Study.ALBEDO, text))
                .albedo();
        assertEquals(april12, albedo.at().applyAsDouble(24), 1e-4);
        assertEquals(april13, albedo.at().applyAsDouble(72), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            back:@slope:@nothing | ''                                       | no column 'nothing' for a plane's azimuth
            back:@dual:@bearing   | ''                                       | 'dual' is no tilt
            back:30:180          | sensor other=reference-cell              | there is no plane 'other'
            back:30:180          | sensor back=thermopile                   | Choose one of: pyranometer
            30:180               | sensor 30:180=reference-cell             | no sensor to describe
            down:180:0           | sensor down=ground-shielded              | would see nothing
            back:30:180          | angular-loss back=3                      | from -1 to 1
            back:30:180          | plane-albedo back=0.2,0.3                | or twelve
            back:30:180          | plane-albedo back=0.2,2023-02-30=0.8     | no day 2023-02-30
            back:30:180          | plane-albedo back=0.2,2023-02-03=8       | between 0 and 1
            back:30:180          | plane-albedo back=bright                 | If it is reflected light""")
    void aChoiceThatCannotApplySaysWhy(String plane, String setting, String reason) {
        String message = assertThrows(InputException.class, () -> TestStudies.load(SensorCases.mounted(plane, setting)))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void loggedAnglesAreDegreesWhateverTheirColumnsAreCalled(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("logged.csv"),
                "time,ghi,poa,poa_tilt,poa_azimuth\n2023-06-01T10:00Z,250,280,30,90\n2023-06-01T11:00Z,260,285,15,90\n");
        Study study = TestStudies.of(List.of(file), "--lat 46 --lon 7 --unit J/cm2 --plane poa:0:180");
        Study logged = study.withPlanes(List.of(StudyPlane.parse("poa:@poa_tilt:@poa_azimuth")));
        assertEquals(
                new Plane(30, 90),
                TestStudies.load(study)
                        .under(logged)
                        .sensors()
                        .getFirst()
                        .orientation()
                        .at(0)
                        .plane());
        Study radians = logged.withReading("scale.poa_tilt", "0.01745").withReading("scale.poa_azimuth", "0.01745");
        assertTrue(String.valueOf(assertThrows(InputException.class, () -> TestStudies.load(radians))
                        .getMessage())
                .contains("radians"));
    }
}
