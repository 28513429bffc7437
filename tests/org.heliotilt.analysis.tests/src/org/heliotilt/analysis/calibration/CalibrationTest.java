package org.heliotilt.analysis.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;

/** The expected values are the faults that were put into the simulation, and the published facts of the real stations. */
class CalibrationTest {

    private static Calibration of(SimulatedStation station, String... without) {
        return Calibration.of(Simulations.load(station, without), Progress.NONE);
    }

    private static void assertOff(Calibration found, TermKind kind, String column, double truth, double tolerance) {
        Term term = found.term(kind, column).orElseThrow();
        assertEquals(truth, term.estimate(), tolerance, term.name());
        assertEquals(Term.Status.OFF, term.status(), term.name());
    }

    private static void assertOpen(Calibration found, TermKind kind, String column) {
        Term term = found.term(kind, column).orElseThrow();
        assertEquals(Term.Status.NOT_DETERMINED, term.status(), term.name());
        assertEquals(Double.NaN, term.estimate());
        assertFalse(term.advice().isEmpty() || term.confoundedWith().isEmpty(), term.name());
    }

    private static List<Term> periods(Calibration found, String column) {
        return found.terms().stream()
                .filter(term -> term.column().equals(column) && term.period().isPresent())
                .toList();
    }

    @Test
    void findsTheFaultsOfAYearWithoutDniAndNoOthers() {
        Calibration found = of(Simulations.year(Simulations.FAULTS), "dni");
        assertOff(found, TermKind.GAIN, "dhi", 0.92, 0.01);
        assertOff(found, TermKind.GAIN, "east", 1.04, 0.01);
        assertOff(found, TermKind.AZIMUTH, "south", 184, 0.5);
        assertOff(found, TermKind.ALBEDO, "", 0.26, 0.02);
        assertEquals(4, found.faults().size());
        assertEquals(Optional.empty(), found.term(TermKind.GAIN, "dni"));
    }

    @Test
    void appliedTermsLeaveNoFaultInTheSouth() {
        Calibration found =
                of(Simulations.year("gain:dni=0.95 gain:dhi=1.15 tilt:roof=33 azimuth:north=355 clock=-30 angular=0.15")
                        .withSite(new Site(-34, 151, 0))
                        .withDays(120)
                        .withPlanes(Simulations.planes("roof:30:0", "north:90:0", "east:90:90", "west:90:270")));
        assertOff(found, TermKind.GAIN, "dni", 0.95, 0.01);
        assertOff(found, TermKind.GAIN, "dhi", 1.15, 0.01);
        assertOff(found, TermKind.TILT, "roof", 33, 0.5);
        assertOff(found, TermKind.AZIMUTH, "north", 355, 0.5);
        assertOff(found, TermKind.CLOCK, "", -30, 0.5);
        assertOff(found, TermKind.ANGULAR, "", 0.15, 0.02);
        assertEquals(
                List.of(),
                Calibration.of(found.data().under(found.applied()), Progress.NONE)
                        .faults());
    }

    @Test
    void stepsAreReportedAndCorrectedByPeriod() {
        Calibration found = of(Simulations.year("gain:dhi=1.1@2021-07-01 gain:west=0.95@2021-04-01")
                .withStepMinutes(60));
        List<Term> west = periods(found, "west");
        assertEquals(
                List.of("2021-01-01..2021-03-31", "2021-04-01..2021-12-31"),
                west.stream().map(Term::periodText).toList());
        assertEquals(0.95, west.getLast().estimate(), 0.01);
        List<Term> dhi = periods(found, "dhi");
        assertEquals(
                List.of(Term.Status.AGREES, Term.Status.OFF),
                dhi.stream().map(Term::status).toList());
        assertEquals(1.1, dhi.getLast().estimate(), 0.01);
        assertEquals(2, found.applied().edits().size());
        assertEquals(
                List.of(),
                Calibration.of(found.data().under(found.applied()), Progress.NONE)
                        .faults());
    }

    @Test
    void theSeasonsOfAnotherSkyAreNoStepInASoundNorthWall() {
        Calibration found = of(Simulations.year("gain:dhi=0.92")
                .withTruth(
                        "igawa-2014",
                        Catalog.load()
                                .create(ModelKind.DIFFUSE, "igawa-2014", Map.of())
                                .model()));
        assertEquals(List.of(), periods(found, "north"));
        assertEquals(List.of("dhi"), found.faults().stream().map(Term::column).toList());
    }

    @Test
    void aDriftBecomesFallingPeriods() {
        List<Term> east = periods(of(Simulations.year("drift:east=0.92").withStepMinutes(60)), "east");
        assertTrue(
                east.size() > 1
                        && east.getFirst().estimate() > 0.97
                        && east.getLast().estimate() < 0.95,
                east::toString);
    }

    @Test
    void aTrackerHasAGainButNoAngles() {
        Calibration found = of(Simulations.year("gain:row=1.05")
                .withDays(90)
                .withPlanes(Simulations.planes("row:single-axis:0:180:55", "east:90:90", "south:90:180")));
        assertOff(found, TermKind.GAIN, "row", 1.05, 0.01);
        assertEquals(Optional.empty(), found.term(TermKind.TILT, "row"));
    }

    @Test
    void onePlaneShowsNeitherAlbedoNorClock() {
        Calibration found = of(
                Simulations.year("albedo=0.3").withStepMinutes(60).withPlanes(Simulations.planes("roof:30:180")),
                "dni");
        assertOpen(found, TermKind.ALBEDO, "");
        assertOpen(found, TermKind.CLOCK, "");
        assertEquals(List.of(), found.faults());
    }

    @Test
    void ghiAloneAndTwoDaysDetermineNothing() {
        for (Calibration found : List.of(
                of(Simulations.year("").withDays(60), "dni", "dhi"),
                of(Simulations.year("").withDays(2)))) {
            found.terms().forEach(term -> assertOpen(found, term.kind(), term.column()));
            assertEquals(found.data().study(), found.applied());
        }
    }

    @Test
    void withoutAnOvercastDayTheGainOfDhiIsOpen() {
        SimulatedStation station = Simulations.year("gain:dhi=0.92").withDays(120);
        Dataset all = Simulations.load(station, "dni");
        Column ghi = all.measurements().column(Quantity.GHI).orElseThrow();
        double[] bright = IntStream.range(0, ghi.size())
                .mapToDouble(i -> ghi.get(i) > 0.4 * 1367 * all.sun().sun(i).cosZenith() ? ghi.get(i) : Double.NaN)
                .toArray();
        Measurements sunny = new Measurements(
                all.time(),
                all.measurements().columns().stream()
                        .map(column -> column == ghi ? ghi.withValues(bright) : column)
                        .toList());
        Calibration found = Calibration.of(
                Dataset.of(station.study(), new StationFile(sunny, List.of()), Catalog.load()), Progress.NONE);
        assertOpen(found, TermKind.GAIN, "dhi");
        assertEquals(List.of(), found.faults());
    }

    @Test
    void withoutPlanesTheHorizontalSensorsAreStillCompared() {
        Calibration found = of(Simulations.year("gain:dni=1.03").withDays(120).withPlanes(List.of()));
        assertOff(found, TermKind.GAIN, "dni", 1.03, 0.01);
        assertOpen(found, TermKind.ALBEDO, "");
    }

    @Test
    void theDiffuseSensorReadsLowAtHolzkirchenAndAgreesAtGolden() {
        assertOff(
                Calibration.of(TestStudies.load(SharedData.holzkirchen()), Progress.NONE),
                TermKind.GAIN,
                "dhi",
                0.915,
                0.015);
        assertEquals(
                Term.Status.AGREES,
                Calibration.of(TestStudies.load(SharedData.golden()), Progress.NONE)
                        .term(TermKind.GAIN, "dhi")
                        .orElseThrow()
                        .status());
    }

    @Test
    void theDiffuseSensorStepsInLateOctoberAtGaithersburg() {
        List<Term> dhi = periods(Calibration.of(TestStudies.load(SharedData.gaithersburg()), Progress.NONE), "dhi");
        assertEquals(2, dhi.size());
        assertTrue(
                dhi.getLast().periodText().startsWith("2017-10-2"),
                dhi.getLast().periodText());
        assertEquals(0.1, dhi.getLast().estimate() - dhi.getFirst().estimate(), 0.03);
    }
}
