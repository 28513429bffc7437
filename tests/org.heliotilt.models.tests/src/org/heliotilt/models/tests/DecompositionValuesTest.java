package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.models.decomposition.Dirint;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orgill-Hollands, Erbs, Boland 2001, Louche, DISC and DIRINT against pvlib; the others against their formulas worked separately. */
class DecompositionValuesTest {
    private static final Weather WARM = new Weather(1013.25, 28, 0.75, Double.NaN);

    @ParameterizedTest
    @CsvSource({
        "orgill-hollands, 0.6370, 0.2690",
        "erbs, 0.65915, 0.24398",
        "erbs-driesse, 0.65908, 0.24399",
        "hawlader, 0.5670, 0.2854",
        "reindl-1, 0.6150, 0.2810",
        "chandrasekaran-kumar, 0.6395, 0.2729",
        "lam-li, 0.5565, 0.2843",
        "miguel, 0.6339, 0.2675",
        "karatasou, 0.5572, 0.2928",
        "soares, 0.5225, 0.2223",
        "zhou, 0.5685, 0.2791",
        "jacovides, 0.5710, 0.2798"
    })
    void theMiddleBranchesMatch(String model, String atHalf, String atSevenTenths) {
        Moments.assertDigits(atHalf, fraction(model, alone(0.5, 30, 12, 60)));
        Moments.assertDigits(atSevenTenths, fraction(model, alone(0.7, 30, 12, 60)));
    }

    @ParameterizedTest
    @CsvSource({
        "orgill-hollands, 0.9751, 0.177",
        "erbs, 0.991, 0.165",
        "erbs-driesse, 0.991, 0.165",
        "hawlader, 0.915, 0.215",
        "reindl-1, 0.9952, 0.147",
        "chandrasekaran-kumar, 0.9908, 0.197",
        "lam-li, 0.977, 0.273",
        "miguel, 0.9869, 0.180",
        "karatasou, 0.9718366, 0.2",
        "soares, 1, 0.17",
        "zhou, 0.987, 0.209",
        "jacovides, 0.987, 0.177"
    })
    void theOuterBranchesMatch(String model, double atOneTenth, double atNineTenths) {
        assertEquals(atOneTenth, fraction(model, alone(0.1, 30, 12, 60)), 1e-9);
        assertEquals(atNineTenths, fraction(model, alone(0.9, 30, 12, 60)), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # model, kt, zenith, solar time, step, kd
            liu-jordan-hourly, 0.75, 30, 12, 60, 0.096
            bugler, 0.525, 30, 12, 60, 0.5965
            reindl-2, 0.2, 30, 12, 60, 0.9799
            reindl-2, 0.5, 30, 12, 60, 0.6788
            reindl-2, 0.8, 30, 12, 60, 0.2312
            reindl-3, 0.2, 30, 12, 60, 0.9698
            reindl-3, 0.5, 30, 12, 60, 0.6818
            reindl-3, 0.8, 30, 12, 60, 0.2719
            boland-2001, 0.5, 30, 12, 60, 0.6655
            boland-2001, 0.5, 30, 12, 15, 0.7265
            boland-2001-time, 0.5, 30, 8, 60, 0.8857
            boland-2001-time, 0.5, 30, 12, 60, 0.6277
            boland-2001-time, 0.5, 30, 16, 60, 0.2559
            boland-2008, 0.5, 30, 12, 60, 0.6686
            boland-2008 a=-4 b=8, 0.5, 30, 12, 60, 0.5000
            skartveit-olseth, 0.5, 60, 12, 60, 0.6867
            skartveit-olseth, 0.9, 60, 12, 60, 0.3078
            vignola-mcdaniels, 0.5, 30, 12, 60, 0.6315
            engerer2, 0.5, 30, 10, 60, 0.8105
            engerer2, 0.83333333, 30, 10, 60, 0.1321
            """)
    void theOtherFractionsMatch(String model, double kt, double zenith, double hours, double step, String kd) {
        Moments.assertDigits(kd, fraction(model, alone(kt, zenith, hours, step)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.19497", "0.7, 0.55158"})
    void loucheGivesTheBeamAsAShareOfTheExtraterrestrial(double kt, String kb) {
        Moments.assertDigits(kb, kt * (1 - fraction("louche", alone(kt, 30, 12, 60))));
    }

    @Test
    void brlTakesItsPersistenceFromBothNeighboursOrFromOne() {
        Reading now = alone(0.5, 30, 12, 60).now();
        Function<Double, Optional<Reading>> other =
                kt -> Optional.of(alone(kt, 30, 12, 60).now());
        Moments.assertDigits(
                "0.6834", fraction("ridley-brl", new Situation(now, other.apply(0.42), other.apply(0.62), 0.55, 60)));
        Moments.assertDigits(
                "0.6834", fraction("ridley-brl", new Situation(now, Optional.empty(), other.apply(0.52), 0.55, 60)));
    }

    @ParameterizedTest
    @CsvSource({"500, 99.42", "850, 741.88"})
    void discMatches(double ghi, String dni) {
        Moments.assertDigits(dni, dni("disc", Situation.alone(instant(ghi, 30, Double.NaN), 60)));
    }

    @ParameterizedTest
    @CsvSource({"NaN, 171.54, 431.34, 522.19", "22, 170.75, 438.26, 544.03"})
    void dirintMatchesOverThreeHours(double dewPoint, String first, String second, String third) {
        Reading one = instant(450, 45, dewPoint);
        Reading two = instant(700, 32, dewPoint);
        Reading three = instant(820, 20, dewPoint);
        Moments.assertDigits(
                first, dni("dirint", new Situation(one, Optional.empty(), Optional.of(two), Double.NaN, 60)));
        Moments.assertDigits(
                second, dni("dirint", new Situation(two, Optional.of(one), Optional.of(three), Double.NaN, 60)));
        Moments.assertDigits(
                third, dni("dirint", new Situation(three, Optional.of(two), Optional.empty(), Double.NaN, 60)));
    }

    @Test
    void dirintUsesTheBinsForTheUnknown() {
        Situation alone = Situation.alone(instant(550, 45, Double.NaN), 60);
        assertEquals(0.97299, dni("dirint", alone) / dni("disc", alone), 1e-9);
    }

    @Test
    void theDirintTableIsComplete() throws IOException {
        try (InputStream table = Dirint.class.getResourceAsStream("dirint-coefficients.csv")) {
            DoubleSummaryStatistics factors = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
                    .summaryStatistics();
            assertEquals(1260, factors.getCount());
            assertEquals(1626.36295, factors.getSum(), 1e-5);
        }
    }

    @Test
    void everyHorizontalModelIsDescribedInTheCatalogue() {
        List<ModelKind<?>> kinds = ModelKind.ALL.stream()
                .filter(kind -> kind != ModelKind.DIFFUSE && kind != ModelKind.GROUND)
                .toList();
        Function<ModelKind<?>, List<ModelInfo>> own = kind -> Moments.CATALOG.models(kind).stream()
                .filter(ModelInfo::isBuiltIn)
                .toList();
        assertEquals(
                List.of(30, 13, 18, 14, 6, 2),
                kinds.stream().map(own).map(List::size).toList());
        kinds.stream()
                .map(own)
                .flatMap(List::stream)
                .forEach(info -> assertTrue(
                        Stream.of(info.equation(), info.reference(), info.status(), info.validRange())
                                .noneMatch(String::isEmpty),
                        info.id()));
    }

    /** 1200 W/m2 above the atmosphere and 900 under a clear sky, on 20 January. */
    private static Situation alone(double kt, double zenith, double hours, double step) {
        return Situation.alone(new Reading(Moments.at(zenith, 20, hours, 0), 1200 * kt, 1200, 900, WARM), step);
    }

    private static Reading instant(double ghi, double zenith, double dewPoint) {
        return Reading.ofInstant(
                Moments.at(zenith, 172, 12, 0),
                ghi,
                Double.NaN,
                new Weather(1013.25, Double.NaN, Double.NaN, dewPoint));
    }

    private static double fraction(String model, Situation situation) {
        return Moments.model(ModelKind.DECOMPOSITION, model).diffuseFraction(situation);
    }

    private static double dni(String model, Situation situation) {
        return Decomposition.of(Moments.model(ModelKind.DECOMPOSITION, model), situation)
                .dni();
    }
}
