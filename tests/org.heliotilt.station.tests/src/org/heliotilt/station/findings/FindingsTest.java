package org.heliotilt.station.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.findings.Finding.Kind;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults are put into sound data. Each must be found as what it is, and its fix must remove it. */
class FindingsTest {
    private static final Set<Kind> OF_CLOCK_AND_SITE = Set.of(Kind.CLOCK_OFFSET, Kind.LOCATION);

    @TempDir
    Path folder;

    private record Fault(String name, Kind kind, String column, UnaryOperator<Study> injection) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static List<Finding> find(Study study) {
        Dataset data = TestStudies.load(study);
        return Findings.of(data, data.catalog(), Progress.NONE);
    }

    private static Finding only(List<Finding> findings, Kind kind) {
        List<Finding> found =
                findings.stream().filter(finding -> finding.kind() == kind).toList();
        assertEquals(1, found.size(), findings::toString);
        return found.getFirst();
    }

    /** What was found, apart from gaps, which moving a column makes. */
    private static List<String> titles(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.kind() != Kind.COVERAGE)
                .map(finding -> finding.kind() + " " + finding.column())
                .toList();
    }

    private static SimulatedStation summer() {
        return SimulatedStation.standard()
                .withFirstDay(LocalDate.of(2021, 6, 1))
                .withDays(40)
                .withStepMinutes(10);
    }

    private Study station(String name) {
        return switch (name) {
            case "golden" -> SharedData.golden();
            case "holzkirchen" -> SharedData.holzkirchen();
            default -> summer().write(folder.resolve("simulated.csv"));
        };
    }

    private static UnaryOperator<Study> negated(Setting<?> setting) {
        return study ->
                study.withSetting(setting, String.valueOf(-study.settings().number(setting.key(), 0)));
    }

    private static UnaryOperator<Study> scaled(double factor) {
        return study -> {
            Study changed = study;
            for (Column column : TestStudies.load(study).measurements().columns()) {
                changed = Units.isShortwave(column.quantity())
                        ? changed.withReading("scale." + column.name(), String.valueOf(factor))
                        : changed;
            }
            return changed;
        };
    }

    static Stream<Arguments> faults() {
        List<Fault> faults = List.of(
                new Fault("an hour late", Kind.CLOCK_OFFSET, "", study -> study.withReading("shift", "60")),
                new Fault("half an hour early", Kind.CLOCK_OFFSET, "", study -> study.withReading("shift", "-30")),
                new Fault("seven hours early", Kind.CLOCK_OFFSET, "", study -> study.withReading("shift", "-420")),
                new Fault("latitude", Kind.LOCATION, "", negated(Study.LATITUDE)),
                new Fault("longitude", Kind.LOCATION, "", negated(Study.LONGITUDE)),
                new Fault("early wall", Kind.COLUMN_LAG, "south", study -> study.withReading("shift.south", "-30")),
                new Fault("late GHI", Kind.COLUMN_LAG, "ghi", study -> study.withReading("shift.ghi", "30")),
                new Fault("kW/m2", Kind.UNIT, "ghi", scaled(0.001)),
                new Fault("one wall in kW/m2", Kind.UNIT, "east", study -> study.withReading("scale.east", "0.001")),
                new Fault(
                        "GHI for DHI",
                        Kind.SWAPPED_COLUMNS,
                        "dhi",
                        study -> study.withReading("ghi", "dhi").withReading("dhi", "ghi")),
                new Fault(
                        "east for west",
                        Kind.SWAPPED_COLUMNS,
                        "east",
                        Fixes.turning(Map.of("east", new Plane(90, 270), "west", new Plane(90, 90)))),
                new Fault(
                        "turned wall",
                        Kind.PLANE_ORIENTATION,
                        "south",
                        Fixes.turning(Map.of("south", new Plane(90, 200)))),
                new Fault("low wall", Kind.SENSOR_GAIN, "east", study -> study.withReading("scale.east", "0.8")));
        return Stream.of("simulated", "golden", "holzkirchen")
                .flatMap(station -> faults.stream().map(fault -> Arguments.of(station, fault)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsFoundOnceAndItsFixRemovesIt(String station, Fault fault) {
        Study sound = station(station);
        List<String> before = titles(find(sound));
        Study broken = fault.injection().apply(sound);
        List<Finding> added = find(broken).stream()
                .filter(finding -> !before.containsAll(titles(List.of(finding))))
                .toList();
        assertEquals(List.of(fault.kind()), added.stream().map(Finding::kind).toList(), added::toString);
        assertTrue(added.getFirst().column().contains(fault.column()), added::toString);
        assertEquals(before, titles(find(added.getFirst().fix().orElseThrow().apply(broken))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "golden", "holzkirchen"})
    void soundDataAreBlamedForNeitherClockNorSite(String station) {
        assertEquals(
                List.of(),
                find(station(station)).stream()
                        .filter(finding -> OF_CLOCK_AND_SITE.contains(finding.kind()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"40,-105,1,60,365", "-34,151,6,10,30", "1,104,3,5,20", "62,10,11,10,30", "52,5,3,1,3", "-20,57,12,30,90"
    })
    void soundStationsAnywhereHaveNoFindings(double latitude, double longitude, int month, int step, int days) {
        for (int seed = 1; seed <= 3; seed++) {
            Study study = SimulatedStation.standard()
                    .withSite(new Site(latitude, longitude, 100))
                    .withFirstDay(LocalDate.of(2021, month, 1))
                    .withStepMinutes(step)
                    .withDays(days)
                    .withSeed(seed)
                    .write(folder.resolve("sound.csv"));
            assertEquals(List.of(), find(study), "seed " + seed);
            assertEquals(
                    List.of(),
                    find(study.withReading("dni", "none").withReading("dhi", "none")),
                    "GHI alone, seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "golden"})
    void faultsOfTheThreeComponentsAreFound(String station) {
        Study sound = station(station);
        Finding swapped = only(find(sound.withReading("dni", "dhi").withReading("dhi", "dni")), Kind.SWAPPED_COLUMNS);
        assertEquals(List.of("dhi", "dni"), swapped.columns());
        List<Finding> lowBeam = find(sound.withReading("scale.dni", "0.8"));
        assertTrue(only(lowBeam, Kind.CLOSURE).size() < -3);
        assertEquals(-20, only(lowBeam, Kind.SENSOR_GAIN).size(), 2);
        Finding highGlobal = only(find(sound.withReading("scale.ghi", "1.1")), Kind.SENSOR_GAIN);
        assertEquals("ghi", highGlobal.column());
        assertEquals(10, highGlobal.size(), 1);
        assertEquals(
                "dhi",
                only(find(sound.withReading("scale.dhi", "1.1")), Kind.SENSOR_GAIN)
                        .column());
    }

    @Test
    void componentsThatCloseExactlyAreDerived() {
        assertTrue(only(find(summer().withNoisePercent(0).write(folder.resolve("exact.csv"))), Kind.DERIVED_COMPONENT)
                        .size()
                < 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dni", "none"})
    void summerTimeIsFoundAndMendedByTheZone(String beam) throws IOException {
        Path csv = folder.resolve("local.csv");
        Study study =
                SimulatedStation.standard().withDays(150).withStepMinutes(30).write(csv);
        ZoneId denver = ZoneId.of("America/Denver");
        Files.write(
                csv,
                Files.readAllLines(csv).stream()
                        .map(line -> line.matches("\\d.*")
                                ? OffsetDateTime.parse(line.substring(0, line.indexOf(',')))
                                                .atZoneSameInstant(denver)
                                                .toLocalDateTime()
                                        + line.substring(line.indexOf(','))
                                : line)
                        .toList());
        Study standardTime = study.withReading("tz", "-07:00").withReading("dni", beam);
        Finding jump = only(find(standardTime), Kind.CLOCK_OFFSET);
        assertEquals(60, jump.size(), 8);
        assertTrue(jump.evidence().contains("From 2021-03-1"), jump.evidence());
        Study mended = jump.fix().orElseThrow().apply(standardTime);
        assertEquals(Optional.of("America/Denver"), mended.reading().get("tz"));
        assertEquals(List.of(), find(mended));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "holzkirchen"})
    void gapsByHourAndByMonthAreFound(String station) throws IOException {
        Study study = station(station);
        List<String> lines = Files.readAllLines(study.sources().getFirst().path());
        Path gappy = folder.resolve("gappy.csv");
        Study thinned = study.withSources(List.of(new SourceFile(gappy, "")));
        Files.write(
                gappy,
                lines.stream().filter(line -> !line.matches(".{10}.1[34]:.*")).toList());
        assertTrue(only(find(thinned), Kind.COVERAGE).evidence().contains("13 to 14 h (0 %)"));
        Files.write(
                gappy,
                lines.stream()
                        .filter(line -> !line.matches("....-0[69]-[12].*"))
                        .toList());
        assertTrue(only(find(thinned), Kind.COVERAGE).evidence().matches(".*Thin months: 20..-0[69] \\(3. %\\)\\."));
        Study before = thinned.withSetting(Selection.TO, station.equals("simulated") ? "2021-06-09" : "2013-09-09");
        assertTrue(find(before).stream().noneMatch(finding -> finding.kind() == Kind.COVERAGE));
    }

    @Test
    void dailySumsWithoutTheirUnitAreFound() throws IOException {
        Path csv = Files.writeString(
                folder.resolve("daily.csv"),
                IntStream.range(0, 30)
                        .mapToObj(day -> LocalDate.of(2021, 6, 1).plusDays(day) + "," + (10 + day % 5 * 5) + "\n")
                        .collect(Collectors.joining("", "date,ghi\n", "")));
        Study study = TestStudies.of(List.of(csv), "--lat 50 --lon 8");
        assertEquals(
                Optional.of("MJ/m2"),
                only(find(study), Kind.UNIT)
                        .fix()
                        .orElseThrow()
                        .apply(study)
                        .reading()
                        .get("unit"));
    }

    private static List<Finding> madrid(String day) {
        return find(TestStudies.of(
                List.of(SharedData.file("faults/madrid-2020-03-" + day + ".txt")),
                "--lat 40.453 --lon -3.727 --tz +01:00 --plane G(41):41:180"));
    }

    @Test
    void madridsPlaneIsAMinuteEarlyOnOneDayAndLiesFlatOnAnother() {
        assertEquals(-1, only(madrid("04"), Kind.COLUMN_LAG).size());
        assertEquals(41, only(madrid("14"), Kind.PLANE_ORIENTATION).size(), 1e-6);
        assertTrue(only(madrid("14"), Kind.CLOSURE).remedy().contains("not shaded"));
    }

    @Test
    void gaithersburgsDiffuseSensorReadsHighAndDrifts() {
        Finding gain = only(find(SharedData.gaithersburg()), Kind.SENSOR_GAIN);
        assertEquals("dhi", gain.column());
        assertTrue(gain.size() > 5 && gain.size() < 15 && gain.fix().isEmpty(), gain::toString);
    }

    @Test
    void theClockIsCheckedWithoutADataset() {
        Study sound = SharedData.golden();
        assertEquals(List.of(), Findings.ofClock(sound, TestStudies.load(sound).file()));
        Study late = sound.withReading("tz", "-08:00");
        assertEquals(
                60,
                only(Findings.ofClock(late, TestStudies.load(late).file()), Kind.CLOCK_OFFSET)
                        .size(),
                3);
        assertEquals(
                List.of(),
                Findings.ofClock(
                        late.withSetting(Study.LATITUDE, ""),
                        TestStudies.load(late).file()));
    }

    @Test
    void theyOutlastAChangeOfTheScoringOrTheScreeningAndNoOther() {
        Dataset data = TestStudies.load(StudyFile.read(Repository.file("samples/demo.study")));
        List<Finding> first = Findings.of(data, data.catalog(), Progress.NONE);
        Dataset scored = data.under(data.study()
                .withSetting(Selection.MAX_ZENITH, "70")
                .withSetting("compare.rank-by", "mae")
                .withSetting(Study.SCREENING, "false"));
        assertSame(first, Findings.of(scored, data.catalog(), Progress.NONE));
        for (Study other : List.of(
                scored.study().withSetting(Selection.TO, "2021-03-01"),
                scored.study().withSetting(Study.ALBEDO, "0.6"))) {
            List<Finding> again = Findings.of(scored.under(other), data.catalog(), Progress.NONE);
            assertNotEquals(
                    first.stream().map(Finding::evidence).toList(),
                    again.stream().map(Finding::evidence).toList());
        }
    }
}
