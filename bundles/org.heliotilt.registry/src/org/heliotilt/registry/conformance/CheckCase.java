package org.heliotilt.registry.conformance;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One input to a model, and what is expected of the result.
 *
 * @param check the name under which it is reported
 * @param judge gives a complaint about the results, or an empty text
 * @param <M> the interface of the model
 */
record CheckCase<M>(String check, Supplier<String> input, Function<M, double[]> run, Function<double[], String> judge) {
    private static final double ROUNDING = 1e-6;

    /** Expects every result to be a number. */
    static String finite(double[] results) {
        return Arrays.stream(results).allMatch(Double::isFinite)
                ? ""
                : "the result is not finite: " + Arrays.toString(results);
    }

    /** Expects numbers, of which the first lies in a range. */
    static Function<double[], String> within(String what, double low, double high) {
        return results -> results[0] < low || results[0] > high
                ? words("%s is %.4g, outside %.4g to %.4g", what, results[0], low, high)
                : finite(results);
    }

    /** Expects numbers, of which the first two agree. */
    static Function<double[], String> equal(String complaint) {
        return results -> Math.abs(results[0] - results[1]) > ROUNDING * (1 + Math.abs(results[0]))
                ? words("%s: %.6g and %.6g", complaint, results[0], results[1])
                : finite(results);
    }

    /** Expects NaN, because a declared input is missing. */
    static Function<double[], String> missing(String input) {
        return results -> Double.isNaN(results[0])
                ? ""
                : words("without its input %s it gives %.4g instead of NaN", input, results[0]);
    }

    static String words(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
