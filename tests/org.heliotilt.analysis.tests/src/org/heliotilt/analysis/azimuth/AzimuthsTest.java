package org.heliotilt.analysis.azimuth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Stations;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AzimuthsTest {
    private static final SimulatedStation MINUTES =
            SimulatedStation.standard().withStepMinutes(1).withDays(90).withFirstDay(LocalDate.of(2021, 3, 1));

    private static Azimuths estimate(Dataset data, String method, UnaryOperator<Plane> declared) {
        Dataset wrong = data.under(data.study()
                .withSetting(AzimuthOptions.METHOD, method)
                .withPlanes(data.study().planes().stream()
                        .map(plane -> new StudyPlane(plane.column(), declared.apply(plane.plane())))
                        .toList()));
        return Azimuths.of(wrong, OrientationOptions.modelSet(wrong), Progress.NONE);
    }

    private static UnaryOperator<Plane> turned(double degrees) {
        return plane -> Plane.facing(plane.tiltDeg(), plane.azimuthDeg() + degrees);
    }

    private static double miss(Estimate estimate, double truthDeg) {
        return Math.abs(Math.IEEEremainder(estimate.azimuthDeg() - truthDeg, 360));
    }

    private static List<StudyPlane> planes(String... declared) {
        return Stream.of(declared).map(StudyPlane::parse).toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, -15})
    void fitFindsTheMeasuredPlanesWithAnUncertaintyThatCoversItsError(double wrongByDeg) {
        List<Double> misses = new ArrayList<>();
        for (Study study : List.of(SharedData.golden(), SharedData.holzkirchen())) {
            Azimuths azimuths = estimate(TestStudies.load(study), "fit", turned(wrongByDeg));
            for (int i = 0; i < study.planes().size(); i++) {
                Estimate estimate = azimuths.estimates().get(i);
                misses.add(miss(estimate, study.planes().get(i).plane().azimuthDeg()));
                assertTrue(misses.getLast() <= 2 * estimate.uncertaintyDeg(), estimate::toString);
            }
            assertEquals(
                    List.of(),
                    estimate(TestStudies.load(study), "fit", turned(0)).corrections());
        }
        assertEquals(9, misses.size());
        assertTrue(misses.stream().mapToDouble(miss -> miss).average().orElseThrow() <= 2.8, misses::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, -21.3, -34})
    void peakFindsPlanesWithinThirtyDegreesOfTheEquator(double latitude) {
        double equator = latitude > 0 ? 180 : 0;
        List<StudyPlane> planes = IntStream.of(-30, -15, -1, 0, 1, 15, 30)
                .mapToObj(y -> new StudyPlane("p" + y, Plane.facing(40, equator + y)))
                .toList();
        Dataset data =
                Stations.of(MINUTES.withSite(new Site(latitude, 55.5, 76)).withPlanes(planes));
        Azimuths azimuths = estimate(data, "peak", plane -> new Plane(40, equator));
        for (int i = 0; i < planes.size(); i++) {
            Estimate estimate = azimuths.estimates().get(i);
            assertTrue(miss(estimate, planes.get(i).plane().azimuthDeg()) <= 2, estimate::toString);
            assertEquals(0, ((Estimate.DailySeries) estimate.evidence()).moves().length);
        }
    }

    @Test
    void peakMarksWhereThePlaneMovedAndNeedsNoOtherSensor() {
        SimulatedStation station = MINUTES.withPlanes(planes("before:35:180", "after:35:200"));
        Measurements all = station.measurements();
        Column before = all.column("before").orElseThrow();
        Column after = all.column("after").orElseThrow();
        Column moved =
                TestStudies.column("before", Quantity.TILTED, all.size(), i -> (i < 45 * 1440 ? before : after).get(i));
        Azimuths azimuths = estimate(
                Stations.of(station.withPlanes(planes("before:35:180")), new Measurements(all.time(), List.of(moved))),
                "peak",
                turned(0));
        Estimate estimate = azimuths.estimates().getFirst();
        Estimate.DailySeries series = (Estimate.DailySeries) estimate.evidence();
        assertArrayEquals(
                new int[] {
                    (int) series.dates().stream()
                            .filter(date -> date.isBefore(LocalDate.of(2021, 4, 15)))
                            .count()
                },
                series.moves());
        assertEquals(200, estimate.azimuthDeg(), 2);
        assertEquals(List.of(), azimuths.corrections(), "no one azimuth suits the whole study");
    }

    @Test
    void fitFindsTheTiltTooAndAPlaneThatIsFarOff() {
        Dataset data = Stations.of(SimulatedStation.standard()
                .withDays(60)
                .withFirstDay(LocalDate.of(2021, 4, 1))
                .withPlanes(planes("roof:30:150")));
        Azimuths azimuths = estimate(
                data.under(data.study().withSetting(AzimuthOptions.FIT_TILT, "true")),
                "fit",
                plane -> new Plane(38, 250));
        Plane corrected = azimuths.apply(azimuths.corrections(), azimuths.data().study())
                .planes()
                .getFirst()
                .plane();
        assertEquals(150, corrected.azimuthDeg(), 2);
        assertEquals(30, corrected.tiltDeg(), 1);
    }

    @Test
    void screeningDoesNotHideAPlaneThatIsTurnedFar() {
        Dataset data = Stations.of(
                SimulatedStation.standard().withDays(20).withStepMinutes(10).withPlanes(planes("wall:90:180")));
        Estimate estimate = estimate(data.under(data.study().withSetting(Study.SCREENING, "")), "fit", turned(170))
                .corrections()
                .getFirst();
        assertEquals(180, estimate.azimuthDeg(), 2);
    }

    @Test
    void fitWorksFromGhiAloneAndNamesTheStandIn() {
        SimulatedStation station = SimulatedStation.standard()
                .withDays(60)
                .withStepMinutes(10)
                .withFirstDay(LocalDate.of(2021, 4, 1))
                .withPlanes(planes("roof:30:150"));
        Measurements all = station.measurements();
        Measurements two = new Measurements(
                all.time(),
                Stream.of("ghi", "roof")
                        .map(name -> all.column(name).orElseThrow())
                        .toList());
        Azimuths azimuths = estimate(Stations.of(station, two), "fit", turned(15));
        assertEquals(
                150,
                azimuths.estimates().getFirst().azimuthDeg(),
                2 * azimuths.estimates().getFirst().uncertaintyDeg());
        assertTrue(String.join(" ", azimuths.notes()).contains("stands in"), azimuths.notes()::toString);
    }

    @Test
    void unsuitedDataSayWhy() {
        Dataset winter =
                Stations.of(SimulatedStation.standard().withDays(20).withPlanes(planes("flat:2:180", "north:90:0")));
        List<Estimate> estimates = estimate(winter, "", turned(0)).estimates();
        List<String> reasons = List.of("level", "level", "60 minutes apart", "Too little sun");
        for (int i = 0; i < reasons.size(); i++) {
            assertFalse(estimates.get(i).isFound());
            assertTrue(estimates.get(i).remarks().getFirst().contains(reasons.get(i)), estimates.get(i)::toString);
        }
    }
}
