package org.heliotilt.analysis.calibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.heliotilt.core.Progress;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The study of many sound stations in docs/validation.md. It takes minutes, so it runs only where HELIOTILT_SEEDS is set. */
@EnabledIfEnvironmentVariable(named = "HELIOTILT_SEEDS", matches = "\\d+")
class CoverageStudyTest {

    /** The allowances in the intervals were set with smaller seeds. */
    private static final long FIRST_SEED = 1001;

    @Test
    void intervalsHoldTheTruthAndSoundTermsAreSeldomCalledOff() {
        int seeds = Integer.parseInt(System.getenv("HELIOTILT_SEEDS"));
        SimulatedStation year = Simulations.year("");
        List<List<Term>> layouts = new ArrayList<>();
        for (String without : List.of("nothing", "dni")) {
            List<Term> terms = LongStream.range(FIRST_SEED, FIRST_SEED + seeds)
                    .mapToObj(seed -> Calibration.of(Simulations.load(year.withSeed(seed), without), Progress.NONE))
                    .flatMap(calibration -> calibration.terms().stream())
                    .toList();
            System.out.println("Without " + without + ":");
            terms.stream()
                    .collect(Collectors.groupingBy(
                            term -> term.kind().title() + (term.column().matches("d.i") ? " of " + term.column() : ""),
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach(CoverageStudyTest::print);
            print("all", terms);
            layouts.add(terms);
        }
        for (List<Term> terms : layouts) {
            double held = percent(terms, CoverageStudyTest::holdsTheTruth);
            assertTrue(held >= 90 && held <= 99, held + " % hold the truth");
            assertTrue(percent(terms, term -> term.status() == Term.Status.OFF) <= 5);
        }
    }

    private static void print(String name, List<Term> terms) {
        System.out.println(String.format(
                Locale.ROOT,
                "| %s | %d | %.1f %% | %.1f %% | %.1f %% | %.4f | %.4f |",
                name,
                terms.size(),
                percent(terms, CoverageStudyTest::holdsTheTruth),
                percent(terms, term -> term.status() == Term.Status.OFF),
                percent(terms, term -> term.status() == Term.Status.NOT_DETERMINED),
                terms.stream()
                        .mapToDouble(CoverageStudyTest::halfWidth)
                        .average()
                        .orElseThrow(),
                terms.stream().mapToDouble(term -> Math.abs(error(term))).max().orElseThrow()));
    }

    private static double halfWidth(Term term) {
        return (term.interval().high() - term.interval().low()) / 2;
    }

    /** Without faults the truth is what was declared. */
    private static double error(Term term) {
        return Math.IEEEremainder(term.interval().low() + halfWidth(term) - term.declared(), 360);
    }

    private static boolean holdsTheTruth(Term term) {
        return Math.abs(error(term)) <= halfWidth(term);
    }

    private static double percent(List<Term> terms, Predicate<Term> test) {
        return 100.0 * terms.stream().filter(test).count() / terms.size();
    }
}
