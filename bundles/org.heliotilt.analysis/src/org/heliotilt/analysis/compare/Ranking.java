package org.heliotilt.analysis.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The candidates on one target, or on all pooled: the best first, and those without a rank last.
 *
 * @param blocks the number of days with records, or of months where months are averaged
 * @param blockDays how many of them were resampled together
 * @param upset where the sensors' errors can change the winner, the error that does so most often
 */
public record Ranking(
        Scoring scoring, String target, int blocks, int blockDays, List<Score> scores, Optional<Upset> upset) {

    /** A sensor that reads high, or low. */
    public record Upset(String sensor, boolean high) {}

    /** Whether the candidates were tested against each other. */
    public boolean isTested() {
        return !Double.isNaN(scores.getFirst().pValue());
    }

    /** The scores by their candidates' ids. */
    public Map<String, Score> byId() {
        return scores.stream()
                .collect(Collectors.toMap(score -> score.candidate().id(), score -> score));
    }

    /** The score of the candidate with this id, if it took part. */
    public Optional<Score> of(String candidate) {
        return scores.stream()
                .filter(score -> score.candidate().id().equals(candidate))
                .findFirst();
    }
}
