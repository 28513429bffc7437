package org.heliotilt.registry.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ModelInfo ANY =
            CATALOG.find(ModelKind.DIFFUSE, "liu-jordan").orElseThrow();

    static Stream<org.junit.jupiter.api.Named<ModelInfo>> models() {
        return ModelKind.DECLARED.stream()
                .flatMap(kind -> CATALOG.models(kind).stream())
                .map(info -> org.junit.jupiter.api.Named.of(info.kind().id() + " " + info.id(), info));
    }

    private static List<CheckResult> failures(List<CheckResult> verdicts) {
        assertTrue(verdicts.size() >= 4, verdicts::toString);
        return verdicts.stream().filter(verdict -> !verdict.passed()).toList();
    }

    private static <M> List<String> failed(M model, List<CheckCase<M>> trials) {
        return failures(new Examination<>("test", model, trials).run()).stream()
                .map(CheckResult::check)
                .toList();
    }

    private static List<String> failed(DiffuseModel model) {
        return failed(model, DiffuseSuite.trials(ANY));
    }

    private static DiffuseModel scaled(java.util.function.ToDoubleFunction<Exposure> factor) {
        return sky -> plane -> Parts.ofDhi(sky, factor.applyAsDouble(plane) * plane.skyView(), 0, 0);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyRegisteredModelPasses(ModelInfo info) {
        assertEquals(List.of(), failures(Conformance.ofModel(info, CATALOG)));
    }

    /** The thesis's set really gives negative sky light in the shade, which the shared guard then floors. */
    @Test
    void everyPerezSetPassesButThatOfHambanthota() {
        List<CheckResult> failures = failures(CATALOG.perezSets().stream()
                .flatMap(set -> Conformance.ofSet(set, CATALOG).stream())
                .toList());
        assertEquals(
                List.of("perez-set hambanthota: never negative"),
                failures.stream()
                        .map(verdict -> verdict.subject() + ": " + verdict.check())
                        .toList());
    }

    @Test
    void theProductsOwnDeclarationsAreSound() {
        assertEquals(List.of(), CATALOG.problems());
    }

    @Test
    void eachFaultOfADiffuseModelFailsItsOwnCheck() {
        assertEquals(List.of(), failed(scaled(plane -> 1)));
        assertEquals(
                List.of("low sun"),
                failed(sky -> plane ->
                        Parts.ofDhi(sky, 0.9 * plane.skyView(), 0.1 * plane.sunlitCosine() / sky.cosZenith(), 0)));
        assertEquals(
                List.of("DHI above GHI"),
                failed(scaled(plane -> 1
                        + 0.1
                                * Math.sqrt(
                                        plane.sky().zenithDeg() < 89
                                                ? 1
                                                        - plane.sky().dhi()
                                                                / plane.sky().ghi()
                                                : 0))));
        assertEquals(List.of("darkness"), failed(sky -> plane -> new Parts(sky.dhi() * plane.skyView(), 0, 3)));
        assertEquals(List.of("parts add up"), failed(scaled(plane -> 0.01)));
        assertEquals(
                List.of("never negative"),
                failed(scaled(plane -> 1 - 2 * plane.tilt().sin())));
        assertEquals(
                List.of("both hemispheres"),
                failed(scaled(plane ->
                        1 + 0.1 * Math.cos(Math.toRadians(plane.sky().sun().azimuthDeg())))));
        assertTrue(failed(scaled(plane -> Math.sqrt(plane.cosIncidence()))).contains("sun behind the plane"));
        AtomicInteger calls = new AtomicInteger();
        assertTrue(failed(scaled(plane -> 1 + 1e-12 * calls.incrementAndGet())).contains("repeatable"));
    }

    @Test
    void aFieldThatHoldsTheSkyIsNotThreadSafe() {
        double[] field = new double[1];
        assertEquals(List.of(Examination.THREADS), failed(sky -> {
            field[0] = sky.anisotropyIndex();
            return plane -> Parts.ofDhi(sky, (1 - 0.1 * field[0]) * plane.skyView(), 0, 0);
        }));
    }

    @Test
    void aFalseShapeIsFound() {
        assertEquals(List.of("declared shape"), failed(new DiffuseModel() {
            @Override
            public SkyDome under(Sky sky) {
                return plane -> Parts.ofDhi(sky, plane.skyView(), 0.1 * Math.pow(plane.sunlitCosine(), 2), 0);
            }

            @Override
            public Shape shape() {
                return Shape.LINEAR;
            }
        }));
    }

    @Test
    void theFaultsOfOtherKindsAreFound() {
        assertEquals(
                List.of("both hemispheres"),
                failed(situation -> 100 * (1 - situation.clearnessIndex()), HorizontalSuite.decomposition(ANY)));
        assertTrue(
                failed(situation -> situation.now().weather().humidityFraction(), HorizontalSuite.decomposition(ANY))
                        .contains("finite results"),
                "an undeclared input");
        assertEquals(
                List.of("parts add up"),
                failed(
                        (moment, air) -> new Irradiance(1000 * moment.sun().cosZenith(), 500, 20),
                        HorizontalSuite.clearSky(ANY)));
        assertEquals(List.of("parts add up"), failed((day, angle) -> 0.01, DailySuite.ratios()));
        assertEquals(
                List.of("darkness"), failed(sky -> Math.sqrt(sky.clearnessIndex() - 0.001), DailySuite.diffuse(ANY)));
        assertEquals(
                List.of("both hemispheres"),
                failed(
                        (day, plane, fraction, albedo) -> 1 + plane.tiltDeg() * day.latitudeDeg() / 10_000,
                        DailySuite.tilts(ANY)));
    }
}
