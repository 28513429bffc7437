package org.heliotilt.analysis.refit;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.Lazy;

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
    }

    /** Fits from a file's starting set, with its settings; its locked cells keep their present values. */
    public static Refit of(Readings readings, PerezFile file, Progress progress) {
        return new Refit(readings, file, progress);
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

    /** The fit to all days that are not held out for good. */
    public PerezCoefficients coefficients() {
        return fit.coefficients();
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

    /** How the held-out days were chosen, as a phrase. */
    public String heldOutDays() {
        return folds > 0
                ? folds + " folds of interleaved days"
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
