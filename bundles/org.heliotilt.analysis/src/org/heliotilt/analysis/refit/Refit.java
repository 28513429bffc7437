package org.heliotilt.analysis.refit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;

/** A refitted set with the evidence for it. Immutable. */
public final class Refit extends ScoredFit {
    /** The id of the set that a refit starts from unless another is chosen. */
    public static final String DEFAULT_START = "allsitescomposite1990";

    /** A sensor's reading over the model's value. */
    public record Gain(Sensor sensor, double value, double standardError) {}

    private final PerezFile file;
    private final Fit fit;
    private final double[] standardErrors;
    private final PerezCoefficients coefficients;
    private final Lazy<PerezFile> outcome = new Lazy<>(this::record);

    private Refit(PerezFile file, Validation<Fit> validation, Validation.WithTerms joint) {
        super(validation, joint.scores(), joint.sky().changes());
        this.file = file;
        RefitOptions options = validation.options;
        fit = validation.whole();
        standardErrors = fit.standardErrors();
        coefficients = options.calibrate() ? fit.coefficients(joint.sky().parameters(), options) : fit.coefficients();
        if (options.calibrate()) {
            double[] errors = joint.sky().standardErrors();
            System.arraycopy(errors, 0, standardErrors, 0, errors.length);
        }
    }

    /** Fits from a file's starting set, with its settings; its locked cells keep their present values. */
    public static Refit of(Readings readings, PerezFile file, Progress progress) {
        RefitOptions options = RefitOptions.of(file.settings(), file.start().form());
        // One object for all fits, so that the start is scored once.
        Trial.Predictor start = new Trial.Predictor(file.start());
        Validation<Fit> validation = new Validation<>(
                readings,
                options,
                (training, own) -> attempt(readings, file, start, options, training, own, progress),
                progress);
        return new Refit(
                file, validation, validation.withTerms(validation.whole().family(options)));
    }

    /** Where gains are fitted the starting set gets gains of its own, or calibration would count as the refit's merit. */
    private static Validation.Attempt<Fit> attempt(
            Readings readings,
            PerezFile file,
            Trial.Predictor start,
            RefitOptions options,
            Training training,
            boolean scoresItsOwnPlanes,
            Progress progress) {
        Fit fit = new Fit(training, file.start(), file.coefficients(), options, progress);
        List<Trial.Predictor> before =
                new ArrayList<>(Collections.nCopies(readings.sensors().size(), start));
        if (options.gains() && scoresItsOwnPlanes) {
            Fit calibrated = new Fit(
                    training,
                    file.start(),
                    file.start(),
                    options.withAllLocked(file.start().form()),
                    progress);
            training.sensors.forEach(sensor ->
                    before.set(sensor.index(), new Trial.Predictor(file.start(), calibrated.gain(sensor.index()))));
        }
        return new Validation.Attempt<>(
                fit,
                before,
                readings.sensors().stream()
                        .map(sensor -> new Trial.Predictor(fit.coefficients(), fit.gain(sensor.index())))
                        .toList());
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

    @Override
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
        return options().gains()
                ? readings().fitted().stream()
                        .map(sensor ->
                                new Gain(sensor, fit.gain(sensor.index()), standardErrors[first + sensor.index()]))
                        .toList()
                : List.of();
    }

    @Override
    boolean isUnchanged() {
        return coefficients.equals(start());
    }

    @Override
    public String method() {
        return options().describe();
    }

    /** The file that it was made from, with the new coefficients and the record of this fit. */
    @Override
    public PerezFile file() {
        return outcome.get();
    }

    private PerezFile record() {
        return file.fitted(coefficients(), Provenance.of(this));
    }
}
