package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.function.Predicate;
import org.heliotilt.analysis.calibration.FittedSky;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.text.Phrases;

/** A fit of any model with its scores on unseen days, planes and stations. Immutable. */
public abstract sealed class ScoredFit permits Refit, ModelRefit {
    private final Readings readings;
    private final RefitOptions options;
    private final int folds;
    private final List<Scores> scores;
    private final Scores calibrated;
    private final List<FittedSky.Change> changes;

    ScoredFit(Validation<?> validation, Scores calibrated, List<FittedSky.Change> changes) {
        readings = validation.readings;
        options = validation.options;
        folds = validation.folds();
        scores = validation.scores();
        this.calibrated = calibrated;
        this.changes = List.copyOf(changes);
    }

    /** Makes the fit that a file describes. */
    public static ScoredFit of(Readings readings, FitFile<?> file, Progress progress) {
        return switch (file) {
            case PerezFile set -> Refit.of(readings, set, progress);
            case ModelFile model -> ModelRefit.of(readings, model, progress);
        };
    }

    /** What the fit is measured against. */
    public abstract String startName();

    /** All choices in words, defaults included. */
    public abstract String method();

    /** The file that it was made from, with the new values and the record of this fit. */
    public abstract FitFile<?> file();

    /** Whether the result is the start itself. */
    abstract boolean isUnchanged();

    public Readings readings() {
        return readings;
    }

    public RefitOptions options() {
        return options;
    }

    public Scores scores(Scores.Kind kind) {
        return scores.get(kind.ordinal());
    }

    /** Both sets on held-out days, each with station terms fitted to it. The gain from one to the other is the sky's share. */
    public Scores calibrated() {
        return calibrated;
    }

    /** The held-out gain of the station terms alone, under the starting set. */
    public Improvement instruments() {
        return Improvement.of(
                scores(Scores.Kind.HELD_OUT).before().days(),
                calibrated.before().days());
    }

    /** Whether the sky's share shows the coefficients to be better than the start. */
    public boolean isBetter() {
        return Verdict.counts(calibrated.pooled())
                && (options.calibrate() || scores(Scores.Kind.HELD_OUT).pooled().isBetter());
    }

    /** The same for one plane. */
    public boolean isBetter(Sensor sensor) {
        Improvement own = calibrated.bySensor().get(sensor);
        return isBetter() && own != null && Verdict.counts(own);
    }

    /** The station terms that differ from what was declared, as phrases, the largest first. */
    public List<String> stationTerms() {
        return phrases(change -> true);
    }

    /** Those of them that need no model of the sky. */
    List<String> directTerms() {
        return phrases(FittedSky.Change::direct);
    }

    private List<String> phrases(Predicate<FittedSky.Change> wanted) {
        return changes.stream()
                .filter(wanted)
                .map(change -> change.phrase()
                        + (readings.sources().size() == 1
                                ? ""
                                : " at "
                                        + readings.sources()
                                                .get(change.station())
                                                .name()))
                .toList();
    }

    /** How the held-out days were chosen, as a phrase. */
    public String heldOutDays() {
        return folds > 0
                ? folds + " folds of " + Settings.idOf(options.folding()) + " days"
                : readings.scope().heldOut().isEmpty()
                        ? "none"
                        : Phrases.list(readings.scope().heldOut());
    }

    /** Whether the refit does better, and for which planes there is evidence, in sentences. */
    public List<String> verdict() {
        return new Verdict(this).sentences();
    }

    /** What makes this refit unsafe to use. */
    public List<String> warnings() {
        return Warnings.of(this);
    }
}
