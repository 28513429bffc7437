package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.heliotilt.core.statistic.ErrorStatistic;

/** Puts candidates in order, tests them against each other, and follows their ranks through the sensors' errors. */
final class Ranker {

    /** Errors that differ by less than this share are the same number, rounded in two ways. */
    private static final double ROUNDING = 1e-12;

    /** A range of ranks leaves out this share of the draws at each end. */
    private static final double TAIL = 0.025;

    private final Evidence evidence;
    private final Scoring scoring;
    private final Indicator by;
    private final List<Evidence.Entry> ranked;

    private Ranker(Evidence evidence, Scoring scoring) {
        this.scoring = scoring;
        this.evidence = evidence;
        by = scoring.rankBy();
        ranked = evidence.entries().stream()
                .filter(this::takesRank)
                .sorted(Comparator.comparingDouble(entry -> by.loss(entry.value(by))))
                .toList();
    }

    static Ranking rank(Evidence evidence, Scoring scoring) {
        return new Ranker(evidence, scoring).ranking();
    }

    /** The rank of each of some losses, from 1. Equal ones share the best of their places. */
    static int[] ranks(double[] losses) {
        double[] sorted = losses.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[losses.length];
        for (int i = 0; i < ranks.length; i++) {
            int better = Arrays.binarySearch(sorted, losses[i]);
            while (better > 0 && sorted[better - 1] >= losses[i] - ROUNDING * Math.abs(losses[i])) {
                better--;
            }
            ranks[i] = better + 1;
        }
        return ranks;
    }

    private boolean takesRank(Evidence.Entry entry) {
        return entry.candidate().fit() != Candidate.Fit.TRAINING && !Double.isNaN(entry.value(by));
    }

    private Ranking ranking() {
        int[] ranks = ranks(
                ranked.stream().mapToDouble(entry -> by.loss(entry.value(by))).toArray());
        double[] p = pValues();
        int[][] drawn = drawnRanks();
        double[] shares = new double[drawn.length];
        Arrays.setAll(shares, draw -> shareOfFirst(drawn[draw]));
        List<Score> scores = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            Score.Standing tested = p[i] > ConfidenceSet.LEVEL ? Score.Standing.TIED : Score.Standing.WORSE;
            Score.Standing standing =
                    ranks[i] == 1 ? Score.Standing.BEST : Double.isNaN(p[i]) ? Score.Standing.UNTESTED : tested;
            scores.add(score(
                    ranked.get(i),
                    ranks[i],
                    standing,
                    p[i],
                    drawn.length == 0 ? Optional.empty() : Optional.of(survival(drawn, shares, i, ranks[i]))));
        }
        evidence.entries().stream()
                .filter(entry -> !takesRank(entry))
                .forEach(entry -> scores.add(score(
                        entry,
                        0,
                        entry.candidate().fit() == Candidate.Fit.TRAINING
                                ? Score.Standing.FITTED
                                : Score.Standing.UNTESTED,
                        Double.NaN,
                        Optional.empty())));
        return new Ranking(
                scoring,
                evidence.target(),
                evidence.days(),
                evidence.blockDays(),
                List.copyOf(scores),
                scores.getFirst()
                        .survival()
                        .filter(winner -> winner.rankHigh() > 1)
                        .flatMap(winner -> upset(drawn)));
    }

    private Score score(
            Evidence.Entry entry, int rank, Score.Standing standing, double p, Optional<Score.Survival> survival) {
        Map<Indicator, Interval> intervals = new HashMap<>();
        entry.resampled()
                .forEach((indicator, draws) -> intervals.put(
                        indicator,
                        (indicator.equals(by) ? evidence.rankingSpread() : evidence.spread()).interval(draws)));
        return new Score(entry.candidate(), rank, standing, entry.errors(), entry.values(), intervals, p, survival);
    }

    private double[] pValues() {
        double[] losses = new double[ranked.size()];
        double[][] resampled = new double[losses.length][];
        boolean known = evidence.rankingSpread().isKnown() && losses.length > 0;
        for (int i = 0; known && i < losses.length; i++) {
            double value = ranked.get(i).value(by);
            DoubleUnaryOperator loss = by instanceof Statistic own && own.isRoot()
                    ? root -> root * root
                    : by.best() == ErrorStatistic.Best.ZERO ? bias -> value < 0 ? -bias : bias : by::loss;
            losses[i] = loss.applyAsDouble(value);
            double[] draws = ranked.get(i).resampled().getOrDefault(by, new double[] {Double.NaN});
            resampled[i] = new double[draws.length];
            Arrays.setAll(resampled[i], draw -> loss.applyAsDouble(draws[draw]));
            known = isFinite(resampled[i]);
        }
        if (!known) {
            Arrays.fill(losses, Double.NaN);
            return losses;
        }
        return ConfidenceSet.pValues(
                losses, resampled, by.best() == ErrorStatistic.Best.ZERO, evidence.rankingSpread());
    }

    /** By draw and candidate. */
    private int[][] drawnRanks() {
        if (ranked.isEmpty()
                || !ranked.stream().allMatch(entry -> entry.misread().length > 0 && isFinite(entry.misread()))) {
            return new int[0][];
        }
        int[][] drawn = new int[ranked.getFirst().misread().length][];
        double[] losses = new double[ranked.size()];
        for (int draw = 0; draw < drawn.length; draw++) {
            for (int i = 0; i < losses.length; i++) {
                losses[i] = by.loss(ranked.get(i).misread()[draw]);
            }
            drawn[draw] = ranks(losses);
        }
        return drawn;
    }

    private static double shareOfFirst(int[] ranks) {
        int firsts = 0;
        for (int rank : ranks) {
            firsts += rank == 1 ? 1 : 0;
        }
        return 1.0 / firsts;
    }

    /** The range always holds the rank of the record itself. */
    private static Score.Survival survival(int[][] drawn, double[] shares, int candidate, int rank) {
        int[] counts = new int[drawn[0].length + 1];
        double first = 0;
        for (int draw = 0; draw < drawn.length; draw++) {
            counts[drawn[draw][candidate]]++;
            first += drawn[draw][candidate] == 1 ? shares[draw] : 0;
        }
        int low = 1;
        for (int seen = counts[low]; seen <= TAIL * drawn.length; seen += counts[low]) {
            low++;
        }
        int high = counts.length - 1;
        for (int seen = counts[high]; seen <= TAIL * drawn.length; seen += counts[high]) {
            high--;
        }
        return new Score.Survival(first / drawn.length, Math.min(low, rank), Math.max(high, rank));
    }

    /** The sensor that leans most to one side in the draws which the winner loses. */
    private Optional<Ranking.Upset> upset(int[][] drawn) {
        Optional<Ranking.Upset> upset = Optional.empty();
        double most = 0;
        for (Map.Entry<String, double[]> sensor : evidence.gains().entrySet()) {
            double lean = 0;
            double squares = 0;
            for (int draw = 0; draw < drawn.length; draw++) {
                lean += drawn[draw][0] > 1 ? sensor.getValue()[draw] : 0;
                squares += sensor.getValue()[draw] * sensor.getValue()[draw];
            }
            if (Math.abs(lean) / Math.sqrt(squares) > most) {
                most = Math.abs(lean) / Math.sqrt(squares);
                upset = Optional.of(new Ranking.Upset(sensor.getKey(), lean > 0));
            }
        }
        return upset;
    }

    private static boolean isFinite(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isFinite(sum);
    }
}
