package org.heliotilt.station.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
    private static Dataset fault(String file, String options) {
        return TestStudies.load(TestStudies.of(List.of(SharedData.file("faults/" + file)), options));
    }

    /** The share of the daylight records with all these columns at which they are all fit for calibration. */
    private static double keptPercent(Dataset data) {
        List<Column> sensors = data.screening().columns().stream()
                .filter(Screening::isShortwave)
                .toList();
        return 100
                * IntStream.range(0, data.time().size())
                        .filter(record -> data.sun().zenithDeg(record) < 85)
                        .map(record -> sensors.stream()
                                        .allMatch(sensor -> data.screening().usage(sensor, record) == Usage.CALIBRATION)
                                ? 1
                                : 0)
                        .average()
                        .orElseThrow();
    }

    private static LocalDate date(Dataset data, int record) {
        return data.days().date(data.days().dayOf(record));
    }

    @Test
    void theWorstGroupWinsAndASmallOffsetDoesNoHarm() {
        assertEquals(Usage.CALIBRATION, new Rig(1).usage("ghi"));
        assertEquals(Usage.CALIBRATION, new Rig(60).light(200, -10, 200).usage("dni"));
        assertEquals(Usage.NONE, new Rig(60).light(200, -10.1, 200).usage("dni"));
        assertEquals(Usage.SUMS, new Rig(60).light(200, 0, 150).usage("dni"));
        assertEquals(Usage.NONE, new Rig(60).light(550, 0, 550).usage("dhi"));
        assertEquals(Usage.CALIBRATION, new Rig(60).light(550, 0, 550).usage("ghi"));
        assertEquals(
                Usage.NONE,
                new Rig(60)
                        .setting(ScreeningRules.USE.member("closure"), "none")
                        .light(200, 0, 150)
                        .usage("dni"));
        assertThrows(
                InputException.class,
                () -> new Rig(60)
                        .setting(ScreeningRules.USE.member("linear"), "calibration")
                        .usage("dni"));
    }

    @Test
    void withScreeningOffNothingIsTestedOrDropped() {
        Rig rig = new Rig(1).setting(Study.SCREENING, "false").set("ghi", 5000);
        assertEquals(Judgement.NOT_TESTED, rig.judge("ghi", Flag.BSRN_IMPOSSIBLE));
        assertTrue(rig.data().fitness().unfit("ghi", Purpose.CALIBRATION).isEmpty());
    }

    @Test
    void aPeriodBridgesCloudNamesItsSensorAndEndsInSoundSunshine() {
        // The intervention test would flag the edges of the fault as well.
        Rig rig = new Rig(1).setting(Limit.INTERVENTION.setting(), "1000");
        int first = rig.record;
        IntPredicate cloud = i -> i >= first + 40 && i < first + 100;
        rig.fill("ghi", i -> cloud.test(i) ? rig.get("dhi", i) : rig.get("ghi", i))
                .fill("dni", i -> cloud.test(i) ? 0 : rig.get("dni", i) * (i >= first && i < first + 140 ? 0.8 : 1))
                .fill("wall", i -> Double.NaN);
        Screening screening = rig.data().screening();
        SuspectPeriod period = screening.periods().getFirst();
        assertEquals(1, screening.periods().size());
        assertEquals(List.of(first, first + 140, 80), List.of(period.from(), period.to(), period.flagged()));
        assertEquals(List.of("dni"), period.columns());
        assertTrue(period.cause().startsWith("DNI reads low"));
        assertTrue(screening.unfit("dni", Purpose.CALIBRATION).get(first + 70));
        assertFalse(screening.unfit("dhi", Purpose.CALIBRATION).get(first + 70));
        assertTrue(screening.unfit("dni", Purpose.SUMS).isEmpty());
    }

    @Test
    void theKnmiStatisticsAreThoseOfTheKeptRecords() {
        Rig rig = new Rig(60)
                .fill("dni", i -> 0)
                .fill("ghi", i -> 100)
                .fill("dhi", i -> i == 10 ? 101 : i == 11 ? 103 : 110);
        Dataset data = rig.setting(KnmiClosure.SETTING, "true")
                .setting(Study.SCREENING, "false")
                .data();
        KnmiClosure closure = KnmiClosure.of(data.station(), data.settings()).orElseThrow();
        assertEquals(100.0 * 2 / 24, closure.keptPercent(), 1e-9);
        assertEquals(2, closure.meanPercent(), 1e-9);
        assertEquals(Math.sqrt(2), closure.deviationPercent(), 1e-9);
        BitSet unfit = data.fitness().unfit("dni", Purpose.SUMS);
        assertEquals(List.of(false, false, true), List.of(unfit.get(0), unfit.get(11), unfit.get(12)));
        assertTrue(KnmiClosure.of(rig.without("dni").data().station(), data.settings())
                .isEmpty());
    }

    @Test
    void theScreeningIsReusedUntilSomethingThatItRestsOnChanges() {
        Dataset data = new Rig(60).data();
        Study study = data.study();
        assertSame(
                data.screening(),
                data.under(study.withSetting(Study.ALBEDO, "0.5")).screening());
        for (Study other : List.of(
                study.withSetting(Limit.CLOSURE.setting(), "0.1"),
                study.withSetting(Study.SCREENING, "false"),
                study.withSetting(Study.LATITUDE, "31"),
                study.withPlanes(List.of(StudyPlane.parse("wall:90:270"))))) {
            assertNotSame(data.screening(), data.under(other).screening());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 30", "10, 365", "15, 365", "60, 365", "180, 365"})
    void aSimulatedStationPasses(int stepMinutes, int days, @TempDir Path folder) {
        Dataset data = TestStudies.load(SimulatedStation.standard()
                .withStepMinutes(stepMinutes)
                .withDays(days)
                .write(folder.resolve("s.csv")));
        assertEquals(List.of(), data.screening().periods());
        assertEquals(100, keptPercent(data), 0.5);
    }

    @Test
    void theSampleAndItsGhiAlonePass() {
        Study sample = StudyFile.read(Repository.file("samples/hambanthota.study"));
        assertEquals(100, keptPercent(TestStudies.load(sample)), 1e-9);
        assertEquals(100, keptPercent(TestStudies.load(sample.withReading("dhi", "none"))), 1e-9);
    }

    /** So screening cannot choose the records on which one model does better than another. */
    @Test
    void noDiffuseModelsPlanesWouldBeFlagged() {
        Rig rig = new Rig(10);
        Dataset base = rig.data();
        for (LoadedModel<DiffuseModel> model :
                base.diffuseModels(Catalog.DEFAULT).models()) {
            rig.fill(
                    "wall",
                    i -> Transposition.of(model.model(), base.skies().apply(i), new Plane(90, 90))
                            .global());
            assertTrue(
                    rig.data()
                            .screening()
                            .flagged("wall", Flag.TILTED_HIGH.bit() | Flag.TILTED_LOW.bit())
                            .isEmpty(),
                    model.id());
        }
    }

    @Test
    void aWallThatFacesTheWrongWayIsSuspectUnlessItsOrientationIsInQuestion() {
        Dataset data = new Rig(10).data();
        Study turned = data.study().withPlanes(List.of(StudyPlane.parse("wall:90:270")));
        assertEquals(
                List.of("wall"),
                data.under(turned).screening().periods().getFirst().columns());
        assertTrue(data.under(ScreeningRules.forAnyOrientation(turned))
                .fitness()
                .unfit("wall", Purpose.CALIBRATION)
                .isEmpty());
    }

    @Test
    void dtusInjectedFaultsAreCoveredAndItsSoundDaysAreNot() {
        Dataset data = fault("dtu-2025-08.csv.gz", "--lat 55.79 --lon 12.525");
        Dataset before = fault("dtu-2025-08-before-errors.csv.gz", "--lat 55.79 --lon 12.525");
        BitSet suspect = new BitSet();
        data.screening().periods().forEach(period -> suspect.set(period.from(), period.to()));
        Function<IntPredicate, Double> coveredPercent = chosen -> 100
                * IntStream.range(0, data.time().size())
                        .filter(record -> data.sun().zenithDeg(record) < 85 && chosen.test(record))
                        .map(record -> suspect.get(record) ? 1 : 0)
                        .average()
                        .orElseThrow();
        double faulty = coveredPercent.apply(record -> {
            long middle = data.time().middleMillis(record);
            int old = before.time().firstFrom(middle);
            return old < before.time().size()
                    && before.time().middleMillis(old) == middle
                    && Stream.of("ghi", "dni", "dhi")
                            .anyMatch(name -> Math.abs(data.measurements()
                                                    .column(name)
                                                    .orElseThrow()
                                                    .get(record)
                                            - before.measurements()
                                                    .column(name)
                                                    .orElseThrow()
                                                    .get(old))
                                    > 5);
        });
        double sound = coveredPercent.apply(record -> Set.of(1, 2, 6, 9, 10, 11, 13, 14, 15, 16, 17)
                .contains(date(data, record).getDayOfMonth()));
        assertTrue(faulty >= 90, faulty + " %");
        assertTrue(sound <= 2, sound + " %");
        Function<Integer, List<String>> blamed = day -> data.screening().periods().stream()
                .filter(period -> date(data, period.from()).getDayOfMonth() == day)
                .findFirst()
                .orElseThrow()
                .columns();
        assertEquals(
                List.of(List.of("dni", "dhi"), List.of("dhi"), List.of("dni")),
                Stream.of(5, 7, 18).map(blamed).toList());
    }

    @Test
    void gaithersburgsTrackerFailureIsNamed() {
        Dataset data = TestStudies.load(SharedData.gaithersburg());
        assertEquals(
                List.of("2017-04-02 2017-04-05 [dhi]"),
                data.screening().periods().stream()
                        .filter(period -> period.cause().contains("tracker"))
                        .map(period ->
                                date(data, period.from()) + " " + date(data, period.to() - 1) + " " + period.columns())
                        .toList());
    }

    @Test
    void madridsUnshadedSensorIsNamed() {
        List<SuspectPeriod> periods = fault("madrid-2020-03-14.txt", "--lat 40.453 --lon -3.727 --tz +01:00")
                .screening()
                .periods();
        assertEquals(
                List.of("The diffuse sensor is unshaded [dhi]"),
                periods.stream()
                        .map(period -> period.cause() + " " + period.columns())
                        .toList());
    }

    @Test
    void soundStationsKeepNineTenthsOfTheirDaylight() {
        Study qiqihar = TestStudies.of(
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month ->
                                SharedData.file(String.format(Locale.ROOT, "formats/bsrn/qiq%02d24.dat.gz", month)))
                        .toList(),
                "");
        for (Study study : List.of(SharedData.golden(), SharedData.holzkirchen(), qiqihar)) {
            double kept = keptPercent(TestStudies.load(study));
            assertTrue(kept >= 90, study.sources().getFirst() + ": " + kept + " %");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tmy3/722050TYA.CSV.gz",
                "tmy3/722780TYA.CSV.gz",
                "tmy3/723170TYA.CSV.gz",
                "12839.tm2.gz",
                "denver-tmy3.epw.gz",
                "pvgis-tmy.csv",
                "nsrdb-psm4.csv.gz"
            })
    void aTypicalYearLosesNextToNothingFromItsSums(String name) {
        Dataset data = TestStudies.load(TestStudies.of(List.of(SharedData.file("formats/" + name)), ""));
        Column ghi = data.measurements().column(Quantity.GHI).orElseThrow();
        double share =
                Selection.sums(data).toBitSet().stream().mapToDouble(ghi::get).sum()
                        / Arrays.stream(ghi.toArray()).sum();
        assertEquals(1, share, 0.005);
    }
}
