package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;

/**
 * The errors of some candidates in each class of a breakdown.
 *
 * @param errors by candidate, then class
 */
public record ClassErrors(Breakdown breakdown, List<Candidate> candidates, List<List<ErrorSums>> errors) {
    /** Bounds the memory of a breakdown of many models. */
    private static final long VALUES_AT_ONCE = 10_000_000;

    /** Sorts a series into classes. */
    public static ClassErrors of(Series series, Breakdown breakdown) {
        return new ClassErrors(breakdown, series.candidates(), errors(series, breakdown, classes(series, breakdown)));
    }

    /** Breaks down every candidate's errors on one target, in the order of its ranking. */
    public static ClassErrors of(Comparison comparison, String target, Breakdown breakdown, Progress progress) {
        List<Score> scores = comparison.ranking(target).scores();
        List<Candidate> candidates = scores.stream().map(Score::candidate).toList();
        int atOnce = (int) Math.clamp(
                VALUES_AT_ONCE / Math.max(1, scores.getFirst().errors().count()), 1, (long) candidates.size());
        List<List<ErrorSums>> errors = new ArrayList<>();
        int[] classes = {};
        for (int from = 0; from < candidates.size(); from += atOnce) {
            Series series = Series.of(
                    comparison, candidates.subList(from, Math.min(candidates.size(), from + atOnce)), target, progress);
            classes = from == 0 ? classes(series, breakdown) : classes;
            errors.addAll(errors(series, breakdown, classes));
        }
        return new ClassErrors(breakdown, candidates, errors);
    }

    /** The classes that hold any pair. */
    public int[] filledClasses() {
        return IntStream.range(0, breakdown.classes().size())
                .filter(i -> errors.getFirst().get(i).count() > 0)
                .toArray();
    }

    private static int[] classes(Series series, Breakdown breakdown) {
        List<Breakdown> possible = Breakdown.of(series.comparison());
        if (!possible.contains(breakdown)) {
            throw new InputException("Means of days or months cannot be broken down by " + breakdown.id()
                    + ". Choose one of: "
                    + String.join(", ", possible.stream().map(Breakdown::id).toList()) + ".");
        }
        return new Classifier(series).classes(breakdown);
    }

    private static List<List<ErrorSums>> errors(Series series, Breakdown breakdown, int[] classes) {
        ComparisonOptions options = series.comparison().options();
        double floor = options.floor() * options.scaleOf(series.comparison().setup());
        return Arrays.stream(series.modelled())
                .map(modelled -> {
                    List<ErrorSums> sums = Stream.generate(ErrorSums::new)
                            .limit(breakdown.classes().size())
                            .toList();
                    for (int pair = 0; pair < classes.length; pair++) {
                        if (classes[pair] >= 0) {
                            sums.get(classes[pair]).add(modelled[pair], series.measured()[pair], floor);
                        }
                    }
                    return sums;
                })
                .toList();
    }
}
