package org.heliotilt.analysis.orientation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Outlines;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YieldMapTest {
    private static final double PROMISED = 1e-4;
    private static final SimulatedStation STATION =
            SimulatedStation.standard().withPlanes(List.of()).withDays(12).withStepMinutes(30);

    /** Winter in the north, summer in the south, the sun overhead, and the midnight sun. */
    private static final List<SimulatedStation> PLACES = List.of(
            STATION,
            STATION.withSite(new Site(-34, 150, 0)),
            STATION.withSite(new Site(-22, -47, 0)),
            STATION.withSite(new Site(78, 15, 0)).withFirstDay(LocalDate.of(2021, 6, 10)));

    static Stream<String> builtIn() {
        return Catalog.load().models(ModelKind.DIFFUSE).stream()
                .filter(info -> info.isBuiltIn() && !info.has(ModelInfo.RADIANCE))
                .map(ModelInfo::id);
    }

    /** The plain sum, which shares nothing with the map but the model and the shading of one record. */
    private static double direct(Dataset data, Shading shading, DiffuseModel model, Plane plane) {
        return IntStream.range(0, data.time().size())
                        .mapToDouble(record -> shading.apply(
                                        Transposition.of(model, data.skies().apply(record), plane),
                                        new Transposition(model, data.skies().apply(record)),
                                        shading.at(record),
                                        plane)
                                .global())
                        .filter(Double::isFinite)
                        .sum()
                * data.time().stepHours()
                / 1000;
    }

    private static void assertEqualsDirectSums(YieldMap map, int planes) {
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < planes; i++) {
            int tilt = random.nextInt(map.total().maxTiltDeg() + 1);
            int azimuth = random.nextInt(360);
            double expected = direct(
                    map.sunlight().data(), map.sunlight().shading(), map.model().model(), new Plane(tilt, azimuth));
            assertEquals(
                    expected,
                    map.total().at(tilt, azimuth),
                    PROMISED * expected,
                    () -> map.model().id() + " at " + tilt + ":" + azimuth);
        }
    }

    private static LoadedModel<DiffuseModel> plugIn(DiffuseModel model) {
        ModelInfo info = new ModelInfo(
                ModelKind.DIFFUSE,
                "mine",
                "Mine",
                "",
                "",
                List.of(),
                Set.of(),
                Set.of(),
                "",
                "",
                180,
                List.of(),
                List.of(),
                "org.example.mine");
        return new LoadedModel<>("mine", "Mine", info, model, List.of());
    }

    private static DiffuseModel declaring(Shape shape, DiffuseModel model) {
        return new DiffuseModel() {
            @Override
            public SkyDome under(Sky sky) {
                return model.under(sky);
            }

            @Override
            public Shape shape() {
                return shape;
            }
        };
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void theMapEqualsDirectSummationWithAndWithoutAHorizon(String id) {
        for (SimulatedStation place : PLACES) {
            Dataset data = Stations.of(place);
            String steepest =
                    String.valueOf(Math.round(data.diffuseModel(id).info().maxTiltDeg()));
            assertEqualsDirectSums(Stations.map(Stations.with(data, OrientationOptions.MAX_TILT, steepest), id), 40);
        }
        Dataset data = Stations.of(STATION.withDays(3).withStepMinutes(10));
        for (String rule : List.of("full", "beam-only")) {
            assertEqualsDirectSums(
                    Stations.map(
                            data.under(data.study().withHorizon(Outlines.tree()).withSetting(Shading.RULE, rule)), id),
                    40);
        }
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void theFastMethodsHoldOnAMeasuredYear(String id) {
        YieldMap map = Stations.map(
                TestStudies.load(TestStudies.unscreened(
                        TestStudies.of(List.of(SharedData.file("formats/tmy3/723170TYA.CSV.gz")), ""))),
                id);
        assertNotEquals(YieldMap.Method.CELLS, map.method());
        assertEqualsDirectSums(map, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"directional", "temps-coulson-ground", "briegleb"})
    void theMapFollowsTheGroundModel(String ground) {
        Dataset plain = Stations.of(STATION.withDays(4));
        Study study = plain.study()
                .withSetting(Study.GROUND, ground)
                .withSetting(OrientationOptions.MAX_TILT, "180")
                .withSetting("set.directional.forward", "-0.6")
                .withSetting("set.directional.backward", "0.3");
        for (String id : List.of("liu-jordan", "perez", "steven-unsworth")) {
            YieldMap map = Stations.map(plain.under(study), id);
            assertNotEquals(YieldMap.Method.CELLS, map.method());
            assertEqualsDirectSums(map, 30);
        }
        assertEqualsDirectSums(
                Stations.map(
                        plain.under(study.withHorizon(Outlines.tree()).withSetting(OrientationOptions.MAX_TILT, "")),
                        "perez-1990-disc"),
                30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perez-1993", "igawa-2014"})
    void aRadianceIsMappedFastWithAndWithoutAHorizon(String id) {
        Dataset data = Stations.of(STATION.withDays(3));
        for (Study study : List.of(
                data.study(),
                data.study().withHorizon(Outlines.tree()),
                data.study().withHorizon(Outlines.tree()).withSetting(Shading.RULE, "beam-only"))) {
            YieldMap map = Stations.map(data.under(study), id);
            assertNotEquals(YieldMap.Method.CELLS, map.method());
            assertEqualsDirectSums(map, 20);
        }
    }

    private static YieldMap tried(Dataset data, LoadedModel<DiffuseModel> model) {
        return YieldMap.by(YieldMap.Method.TRIED_ARCS, Sunlight.of(data), model, List.of(), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gueymard", "olmo", "olmo-evseev-kudish", "perez-1987-disc", "perez-1990-disc"})
    void harmonicsEqualDirectSummationWithAHorizonAndASlopingGround(String id) {
        for (SimulatedStation place : PLACES) {
            Dataset data = Stations.of(place);
            String steepest =
                    String.valueOf(Math.round(data.diffuseModel(id).info().maxTiltDeg()));
            assertEqualsDirectSums(
                    tried(Stations.with(data, OrientationOptions.MAX_TILT, steepest), data.diffuseModel(id)), 40);
        }
        Dataset data = Stations.of(STATION.withDays(4).withStepMinutes(5));
        Study sloping =
                data.study().withSetting(Study.GROUND, "directional").withSetting("set.directional.forward", "0.5");
        Study shaded = data.study().withHorizon(Outlines.tree());
        for (Study study : List.of(
                sloping, shaded, shaded.withSetting(Shading.RULE, "beam-only"), sloping.withHorizon(Outlines.tree()))) {
            assertEqualsDirectSums(tried(data.under(study), data.diffuseModel(id)), 40);
        }
    }

    @Test
    void manyRecordsAskAModelOfUndeclaredShapeOnlyAFewTimesForEachTilt() {
        Dataset data = Stations.of(STATION.withDays(14).withStepMinutes(1));
        Sunlight sunlight = Sunlight.of(data);
        long records =
                sunlight.days().stream().mapToLong(day -> day.records().length).sum();
        for (String id : List.of("klucher", "gueymard")) {
            LongAdder calls = new LongAdder();
            DiffuseModel known = data.diffuseModel(id).model();
            DiffuseModel counted = sky -> {
                SkyDome dome = known.under(sky);
                return plane -> {
                    calls.increment();
                    return dome.on(plane);
                };
            };
            YieldMap map = YieldMap.of(sunlight, plugIn(counted), Progress.NONE);
            assertTrue(calls.sum() < 5 * 91 * records, id + " was called " + calls.sum() / records + " times a record");
            assertEqualsDirectSums(map, 20);
        }
    }

    @Test
    void aModelThatLacksATriedFormOnAFewPlanesOnlyIsStillSummedRight() {
        DiffuseModel steepOnly = sky ->
                plane -> Parts.ofDhi(sky, 1, plane.tilt().degrees() > 80 ? Math.exp(2 * plane.cosIncidence()) : 0, 0);
        DiffuseModel stepped = sky -> plane -> Parts.ofDhi(sky, plane.skyView(), plane.cosIncidence() > 0.8 ? 1 : 0, 0);
        DiffuseModel strict = sky -> plane -> {
            if (plane.cosIncidence() > Math.cos(sky.zenithRad() - plane.tilt().radians()) + 1e-9) {
                throw new IllegalArgumentException("No plane has that incidence");
            }
            return Parts.ofDhi(sky, plane.skyView(), plane.beamRatio85(), 0);
        };
        for (DiffuseModel model : List.of(steepOnly, stepped, strict)) {
            assertEqualsDirectSums(tried(Stations.of(STATION), plugIn(model)), 100);
        }
    }

    @Test
    void floorsCutLinesAndParabolasWhereTheyShould() {
        DiffuseModel dipping = sky -> plane -> {
            double c = plane.sunlitCosine();
            return Parts.ofDhi(
                    sky,
                    0.3 - plane.tilt().sin() * c,
                    4 * (c - 0.3) * (c - 0.7),
                    -0.2 * plane.tilt().sin());
        };
        Dataset data = Stations.of(STATION.withDays(2).withStepMinutes(5));
        for (List<HorizonPoint> horizon : List.of(List.<HorizonPoint>of(), Outlines.tree())) {
            YieldMap map = YieldMap.of(
                    Sunlight.of(data.under(data.study().withHorizon(horizon))),
                    plugIn(declaring(Shape.QUADRATIC, dipping)),
                    Progress.NONE);
            assertEquals(YieldMap.Method.ARCS, map.method());
            assertEqualsDirectSums(map, 100);
        }
    }

    @Test
    void aPlugInOfAnyShapeGetsACorrectMapEvenIfItDeclaresAWrongOne() {
        DiffuseModel ragged = sky ->
                plane -> Parts.ofDhi(sky, plane.skyView(), Math.abs(plane.cosIncidence() - 0.61) < 0.02 ? 9 : 0, 0);
        Sunlight sunlight = Sunlight.of(Stations.of(STATION));
        assertEqualsDirectSums(YieldMap.of(sunlight, plugIn(ragged), Progress.NONE), 100);
        YieldMap misdeclared = YieldMap.of(sunlight, plugIn(declaring(Shape.LINEAR, ragged)), Progress.NONE);
        assertEqualsDirectSums(misdeclared, 100);
        assertTrue(misdeclared.remarks().getFirst().contains("shape that it declares"));
    }

    @Test
    void parabolasFollowAModelWithStepsAndKinks() {
        DiffuseModel stepped = sky -> plane -> Parts.ofDhi(
                sky, plane.skyView() + Math.abs(plane.cosIncidence() + 0.3), plane.cosIncidence() > 0.8 ? 1 : 0, 0);
        assertEqualsDirectSums(
                YieldMap.by(
                        YieldMap.Method.FINE_PARABOLAS,
                        Sunlight.of(Stations.of(STATION)),
                        plugIn(stepped),
                        List.of(),
                        Progress.NONE),
                100);
    }

    @Test
    void aPlugInThatFailsIsNamedAndLeavesTheOthers() {
        Dataset data = Stations.of(STATION);
        Sunlight sunlight = Sunlight.of(data);
        for (Shape shape : Shape.values()) {
            Map.<String, DiffuseModel>of(
                            "returned NaN",
                            sky -> plane -> plane.tilt().degrees() == 77 ? Parts.MISSING : Parts.ZERO,
                            "threw",
                            sky -> {
                                throw new IllegalStateException();
                            })
                    .forEach((cause, model) -> {
                        ModelSet<DiffuseModel> modelSet = new ModelSet<>(
                                List.of(plugIn(declaring(shape, model)), data.diffuseModel("perez")), List.of());
                        ByModel<String> ids = ByModel.of(
                                modelSet,
                                each -> YieldMap.of(sunlight, each, Progress.NONE)
                                        .model()
                                        .id());
                        assertEquals(List.of("perez"), ids.results());
                        assertTrue(ids.notes().getFirst().contains("mine: it " + cause), ids.notes()::toString);
                    });
        }
    }

    @Test
    void aSlowMapCanBeCancelled() {
        AtomicInteger skies = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void report(String task, double fraction) {}

            @Override
            public boolean isCancelled() {
                return skies.get() >= 5;
            }
        };
        LoadedModel<DiffuseModel> model = plugIn(sky -> {
            skies.incrementAndGet();
            return plane -> Parts.ZERO;
        });
        assertThrows(
                CancellationException.class, () -> YieldMap.of(Sunlight.of(Stations.of(STATION)), model, impatient));
        assertTrue(skies.get() < 20);
    }

    @Test
    void beamAndDiffuseAddUpToGlobal() {
        Dataset data = Stations.of(STATION);
        Grid beam = Stations.map(Stations.with(data, OrientationOptions.COMPONENT, "beam"), "perez")
                .total();
        Grid diffuse = Stations.map(Stations.with(data, OrientationOptions.COMPONENT, "diffuse"), "perez")
                .total();
        assertArrayEquals(
                Stations.map(data, "perez").total().cells(),
                Grid.sum(List.of(beam, diffuse)).cells(),
                1e-9);
        assertEquals(0, beam.at(90, 0), 1e-9, "the winter sun never reaches a north wall");
    }

    @Test
    void theRegionNearTheOptimumRunsAcrossNorth() {
        double[] cells = IntStream.range(0, 91 * 360)
                .mapToDouble(i -> 1000
                        - Math.pow(i / 360 - 30.3, 2) / 10
                        - Math.pow(Math.IEEEremainder(i % 360 - 359.6, 360), 2) / 40)
                .toArray();
        assertEquals(new Grid.Region(21, 40, 340, 19), new Grid(cells).nearBest());
        Optimum best = new Grid(cells).best(OrientationOptions.Facing.ANY);
        assertArrayEquals(
                new double[] {30.3, 359.6, 1000},
                new double[] {best.tiltDeg(), best.azimuthDeg(), best.irradiation()},
                1e-9);
    }

    @Test
    void coverageCountsMissingValuesAndMissingRecordsInDaylightOnly() {
        TimeAxis days = TestStudies.intervals("2021-03-20T00:00Z", Duration.ofHours(1), 96);
        TimeAxis time = days.withStarts(IntStream.range(0, 96)
                .filter(i -> i / 24 != 1)
                .mapToLong(days::startMillis)
                .toArray());
        Dataset data = TestStudies.inMemory(
                "--lat 0 --lon 2",
                time,
                TestStudies.column("dni", Quantity.DNI, 72, i -> 0),
                TestStudies.column("dhi", Quantity.DHI, 72, i -> i == 10 || i % 24 == 2 ? Double.NaN : 50));
        Coverage coverage =
                Sunlight.of(data.under(TestStudies.unscreened(data.study()))).coverage();
        assertEquals(4, coverage.days());
        assertEquals(100 * 35 / 48.0, coverage.percent(), 0.3);
        assertEquals(50, coverage.percent(2, 10), 1e-9);
        assertEquals(75, coverage.percent(2, 11), 1e-9);
        assertEquals(Double.NaN, coverage.percent(2, 2));
    }
}
