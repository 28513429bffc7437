package org.heliotilt.station.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.edits.ShadowBand;
import org.heliotilt.station.findings.Finding.Kind;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.SensorCases;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user has not declared is found as what it is, and as nothing else. */
class SensorFindingsTest {

    private static final String WALLS =
            " --plane north:90:0 --plane east:90:90 --plane south:90:180 --plane west:90:270";

    private static List<Finding> find(Dataset data) {
        return Findings.of(data, data.catalog(), Progress.NONE).stream()
                .filter(finding -> finding.kind() != Kind.DERIVED_COMPONENT)
                .toList();
    }

    private static Finding only(Dataset data, Kind kind) {
        List<Finding> found = find(data);
        assertEquals(List.of(kind), found.stream().map(Finding::kind).toList(), found::toString);
        return found.getFirst();
    }

    /** The study after the one finding's fix, which must leave nothing to find. */
    private static Study fixed(Dataset data, Kind kind) {
        Study study = only(data, kind).fix().orElseThrow().apply(data.study());
        assertEquals(List.of(), find(data.under(study)));
        return study;
    }

    private static Study fixed(Study study, Kind kind) {
        return fixed(TestStudies.load(study), kind);
    }

    /** A simulated station whose columns are changed. */
    private static Dataset changed(
            SimulatedStation station, Path folder, BiFunction<Dataset, Column, IntToDoubleFunction> change) {
        Dataset sound = TestStudies.load(station.write(folder.resolve("sound.csv")));
        List<Column> columns = sound.measurements().columns().stream()
                .map(column -> column.withValues(IntStream.range(0, column.size())
                        .mapToDouble(change.apply(sound, column))
                        .toArray()))
                .toList();
        return Dataset.of(
                sound.study(), new StationFile(new Measurements(sound.time(), columns), List.of()), sound.catalog());
    }

    @ParameterizedTest
    @CsvSource({
        "tracker,tracker:0:180,single-axis:0:180:55",
        "mounts,back:0:180,single-axis:0:180:60:0.35",
        "mounts,dual:35:180,two-axis",
        "mounts,slanted:25:180,single-axis:25:190:45",
        "mounts,back:single-axis:0:180:60,single-axis:0:180:60:0.35"
    })
    void aTrackerIsFoundWithItsSettings(String file, String plane, String mount) {
        assertEquals(
                mount,
                fixed(SensorCases.study(file, SensorCases.SITE + " --plane " + plane), Kind.MOVING_PLANE)
                        .planes()
                        .getFirst()
                        .angles());
    }

    @Test
    void aTrackerThatStandsStillIsFound() {
        Study study = SensorCases.study("reference-cell", SensorCases.SITE + " --plane pyranometer:two-axis");
        Plane plane = fixed(study, Kind.MOVING_PLANE).planes().getFirst().plane();
        assertEquals(35, plane.tiltDeg(), 1);
        assertEquals(180, plane.azimuthDeg(), 1);
    }

    @Test
    void aReferenceCellIsToldFromThePyranometerBesideIt() {
        Study study = SensorCases.study(
                "reference-cell", SensorCases.SITE + " --plane cell:35:180 --plane pyranometer:35:180");
        assertEquals(
                List.of(SensorKind.REFERENCE_CELL, SensorKind.PYRANOMETER),
                fixed(study, Kind.REFERENCE_CELL).planes().stream()
                        .map(StudyPlane::sensor)
                        .toList());
    }

    @Test
    void aShadowBandIsFoundWithItsWidth() {
        Study study = fixed(SensorCases.study("shadow-band", SensorCases.SITE), Kind.SHADOW_BAND);
        assertEquals(0.25, Double.parseDouble(BandCorrection.BAND.in(study.reading())), 0.015);
    }

    @Test
    void theSeasonsTellABandFromAGain(@TempDir Path folder) {
        SimulatedStation year = SimulatedStation.standard().withDays(365).withStepMinutes(60);
        only(
                changed(
                        year,
                        folder,
                        (data, column) -> record -> column.get(record)
                                * (column.name().equals("dhi")
                                        ? 1
                                                - 0.2
                                                        * ShadowBand.hidden(
                                                                data.site().latitudeDeg(),
                                                                data.sun().declinationDeg(record))
                                        : 1)),
                Kind.SHADOW_BAND);
        List<Kind> kinds = find(changed(
                        year,
                        folder,
                        (data, column) ->
                                record -> column.get(record) * (column.name().equals("dhi") ? 0.88 : 1)))
                .stream()
                .map(Finding::kind)
                .toList();
        assertTrue(kinds.contains(Kind.SENSOR_GAIN) && !kinds.contains(Kind.SHADOW_BAND), kinds::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {WALLS, " --plane south:90:180", " --plane north:90:0"})
    void snowIsNamedAndNoWallIsTurned(String walls) {
        Study study =
                fixed(SensorCases.study("snow-and-walls", "--lat 47 --lon 11 --elevation 900" + walls), Kind.ALBEDO);
        assertEquals(0.8, Double.parseDouble(Study.ALBEDO.in(study.settings())), 0.015);
    }

    @Test
    void theDaysOfSnowAreNamedThoughMostAreNotInTheSample(@TempDir Path folder) {
        Dataset snowy = changed(
                SimulatedStation.standard()
                        .withTruth(
                                "published",
                                Catalog.load().perezSet("allsitescomposite1990").coefficients())
                        .withDays(200)
                        .withStepMinutes(10),
                folder,
                (data, column) -> {
                    Column ghi = data.measurements().column(Quantity.GHI).orElseThrow();
                    double view = data.planes().stream()
                            .filter(plane -> plane.name().equals(column.name()))
                            .mapToDouble(plane ->
                                    (1 - Math.cos(Math.toRadians(plane.plane().tiltDeg()))) / 2)
                            .sum();
                    return record -> {
                        int day = data.days().date(data.days().dayOf(record)).getDayOfYear();
                        return column.get(record) + (day >= 41 && day <= 47 ? 0.5 * view * ghi.get(record) : 0);
                    };
                });
        String albedo = Study.ALBEDO.in(fixed(snowy, Kind.ALBEDO).settings());
        assertTrue(albedo.matches("0\\.2,2021-02-10\\.\\.2021-02-16=0\\.(69|7|71)"), albedo);
    }

    @Test
    void aPlaneThatFacesDownShowsItsOwnGround() {
        assertEquals(
                "0.45",
                fixed(SensorCases.mounted("down:180:0", "plane-albedo down=0.1"), Kind.ALBEDO)
                        .planes()
                        .getFirst()
                        .albedo());
    }

    @Test
    void aHillIsShadeAndNoFaultOfTheClock() {
        Study study = SensorCases.study("hill-in-the-west", "--lat 61 --lon 12 --plane east:90:90 --plane west:90:270");
        assertEquals(18, only(TestStudies.load(study), Kind.SHADE).size(), 4);
        Finding late = find(TestStudies.load(study.withReading("shift", "90"))).getFirst();
        assertEquals(Kind.CLOCK_OFFSET, late.kind());
        assertEquals(90, late.size(), 15);
    }

    @Test
    void realStationsGetNoSuchFinding() {
        for (Study study : List.of(SharedData.golden(), SharedData.holzkirchen(), SharedData.gaithersburg())) {
            assertEquals(
                    List.of(),
                    find(TestStudies.load(study)).stream()
                            .filter(finding -> Set.of(
                                            Kind.MOVING_PLANE,
                                            Kind.REFERENCE_CELL,
                                            Kind.ALBEDO,
                                            Kind.SHADOW_BAND,
                                            Kind.SHADE)
                                    .contains(finding.kind()))
                            .toList());
        }
    }

    @Test
    void spareColumnsAreProposedByTheirNamesOrTheirReadings() {
        Function<Study, List<String>> proposed = study -> PlaneProposal.of(TestStudies.load(study)).stream()
                .map(each -> each.plane().column() + ":" + each.plane().angles() + (each.fitted() ? " fitted" : ""))
                .toList();
        assertEquals(
                List.of("north:90:0", "east:90:90", "south:90:180", "west:90:270"),
                proposed.apply(SensorCases.study("snow-and-walls", "--lat 47 --lon 11 --albedo 0.8")));
        assertEquals(
                List.of("pyranometer:35:180 fitted"),
                proposed.apply(SensorCases.study("reference-cell", SensorCases.SITE + " --plane cell:35:180")));
        List<String> mounts = proposed.apply(SensorCases.study("mounts", SensorCases.SITE));
        assertTrue(mounts.contains("dual:two-axis fitted"), mounts::toString);
        // The column 'west' holds an angle.
        assertTrue(
                mounts.stream().noneMatch(text -> text.matches("(west|slope|bearing|rotation):.*")), mounts::toString);
    }
}
