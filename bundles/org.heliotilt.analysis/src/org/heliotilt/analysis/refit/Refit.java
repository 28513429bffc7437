package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.function.Predicate;
import org.heliotilt.analysis.calibration.Split;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;

/** A refitted set with the evidence for it. Immutable. */
public final class Refit {
    /** The id of the set that a refit starts from unless another is chosen. */
    public static final String DEFAULT_START = "allsitescomposite1990";

    /** A sensor's reading over the model's value. */
    public record Gain(Sensor sensor, double value, double standardError) {}

    private final Readings readings;
    private final PerezFile file;
    private final RefitOptions options;
    private final Fit fit;
    private final double[] standardErrors;
    private final List<Split.Change> changes;
    private final Scores calibrated;
    private final PerezCoefficients coefficients;
    private final int folds;
    private final List<Scores> scores;
    private final Lazy<PerezFile> outcome = new Lazy<>(this::record);

    private Refit(Readings readings, PerezFile file, Progress progress) {
        this.readings = readings;
        this.file = file;
        options = RefitOptions.of(file.settings(), file.start().form());
        Validation validation = new Validation(readings, file, options, progress);
        fit = validation.whole();
        folds = validation.folds();
        standardErrors = fit.standardErrors();
        scores = validation.scores();
        Split split = validation.split();
        calibrated = validation.calibrated(split);
        changes = split.changes();
        coefficients = options.calibrate() ? fit.coefficients(split.parameters(), options) : fit.coefficients();
        if (options.calibrate()) {
            double[] joint = split.standardErrors();
            System.arraycopy(joint, 0, standardErrors, 0, joint.length);
        }
    }

    /** Fits from a file's starting set, with its settings; its locked cells keep their present values. */
    public static Refit of(Readings readings, PerezFile file, Progress progress) {
        return new Refit(readings, file, progress);
    }

    /** The refit of one station with all the defaults. */
    public static Refit of(Dataset data, Progress progress) {
        PerezFile file = PerezFile.startingFrom(
                DEFAULT_START, data.catalog().perezSet(DEFAULT_START).coefficients());
        return of(
                new Readings(List.of(new Readings.Source(data.name(), data)), Scope.of(file.settings()), progress),
                file,
                progress);
    }

    public Readings readings() {
        return readings;
    }

    public RefitOptions options() {
        return options;
    }

    public String startName() {
        return file.startName();
    }

    public PerezCoefficients start() {
        return file.start();
    }

    /** The fit to all days that are not held out for good; together with the station terms if the options say so. */
    public PerezCoefficients coefficients() {
        return coefficients;
    }

    /** What became of each bin or control point. */
    public List<RowFit> rows() {
        return fit.rows();
    }

    /** NaN for a cell that was not fitted, or that rests on too few days. */
    public double standardError(Cell cell) {
        return standardErrors[cell.index()];
    }

    /** Empty unless gains were fitted. */
    public List<Gain> gains() {
        int first = start().form().rows() * Cell.COLUMNS;
        return options.gains()
                ? readings.fitted().stream()
                        .map(sensor ->
                                new Gain(sensor, fit.gain(sensor.index()), standardErrors[first + sensor.index()]))
                        .toList()
                : List.of();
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
        return phrases(Split.Change::direct);
    }

    private List<String> phrases(Predicate<Split.Change> wanted) {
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

    /** The file that it was made from, with the new coefficients and the record of this fit. */
    public PerezFile file() {
        return outcome.get();
    }

    private PerezFile record() {
        return file.fitted(coefficients(), Provenance.of(this));
    }
}
