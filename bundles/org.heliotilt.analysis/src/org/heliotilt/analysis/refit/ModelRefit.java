package org.heliotilt.analysis.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.FittedSky;
import org.heliotilt.analysis.calibration.HorizontalEvidence;
import org.heliotilt.analysis.calibration.TermKind;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.Ground;

/** The fitted parameters of any diffuse or decomposition model, with the evidence for them. Immutable. */
public final class ModelRefit extends ScoredFit {
    /** The settings of a refit that apply. */
    public static final List<Setting<?>> SETTINGS = List.of(
            RefitOptions.CALIBRATE,
            RefitOptions.LOCK,
            Scope.PLANES,
            Scope.PERIOD,
            RefitOptions.FOLDS,
            RefitOptions.FOLDING,
            Scope.HOLD_OUT);

    /** What became of a parameter. */
    public enum Status {
        FITTED,
        LOCKED,
        AT_ITS_LIMIT,
        NOT_DETERMINED
    }

    /** A parameter's value. Its standard error is NaN unless it is fitted, on enough days. */
    public record Estimate(Parameter parameter, double value, double standardError, Status status) {
        static Estimate of(Parameter parameter, double value, double error) {
            Status status = parameter.locked()
                    ? Status.LOCKED
                    : value == parameter.info().min()
                                    || value == parameter.info().max()
                            ? Status.AT_ITS_LIMIT
                            : Double.isInfinite(error) ? Status.NOT_DETERMINED : Status.FITTED;
            return new Estimate(parameter, value, status == Status.FITTED ? error : Double.NaN, status);
        }
    }

    /** The fits with station terms: their held-out scores, and the terms and parameters of all days. */
    private record Joint(
            Scores scores,
            List<FittedSky.Change> changes,
            double[] values,
            Supplier<double[]> errors,
            List<String> doubts) {}

    private final ModelFile file;
    private final Family<?> family;
    private final int stride;
    private final List<Estimate> estimates;
    private final List<String> doubts;
    private final Lazy<ModelFile> outcome = new Lazy<>(this::record);

    private ModelRefit(ModelFile file, Deviations<?> deviations, Validation<ParameterFit> validation, Joint joint) {
        super(validation, joint.scores(), joint.changes());
        this.file = file;
        family = deviations.family;
        stride = deviations.stride;
        ParameterFit fit = validation.whole();
        boolean calibrate = validation.options.calibrate();
        double[] values = calibrate ? joint.values() : fit.values;
        double[] alone = fit.standardErrors();
        double[] errors = calibrate ? joint.errors().get() : alone;
        List<Parameter> parameters = family.parameters();
        estimates = IntStream.range(0, values.length)
                .mapToObj(i -> Estimate.of(
                        parameters.get(i),
                        parameters.get(i).rounded(values[i]),
                        Double.isInfinite(alone[i]) ? alone[i] : errors[i]))
                .toList();
        doubts = new ArrayList<>(joint.doubts());
        if (!fit.settled) {
            doubts.add("The fit had not settled when it was stopped. Lock some parameters.");
        }
    }

    /** Reads the settings of a file; an InputException for one that does not apply. */
    public static RefitOptions options(Settings settings) {
        List<String> names = SETTINGS.stream().map(Setting::key).toList();
        for (String name : settings.values().keySet()) {
            if (!names.contains(name)) {
                throw new InputException(
                        "The fit of a model has no setting '" + name + "'. It has: " + String.join(", ", names) + ".");
            }
        }
        return RefitOptions.of(
                settings.with(RefitOptions.LOCK, "")
                        .with(RefitOptions.METHOD, Settings.idOf(RefitOptions.Method.LEAST_SQUARES)),
                PerezForm.BINS);
    }

    /** Fits from the defaults, with a file's settings; its locked parameters keep their present values. */
    public static ModelRefit of(Readings readings, ModelFile file, Progress progress) {
        Catalog catalog = readings.sources().getFirst().data().catalog();
        List<Parameter> parameters = Parameter.of(file, catalog);
        if (file.isDecomposition()) {
            List<DecompositionInputs> inputs = readings.sources().stream()
                    .map(source -> source.data().decompositionInputs())
                    .toList();
            return ofDecomposition(
                    readings, file, new DecompositionFamily(file, parameters, catalog, inputs), progress);
        }
        DiffuseFamily family = new DiffuseFamily(file, parameters, readings, new double[parameters.size()]);
        requireSuitable(readings, file, family.at(family.published()).info());
        Deviations<DiffuseModel> deviations = new Deviations<>(family, readings, progress);
        Validation<ParameterFit> validation = validation(readings, file, deviations, progress);
        Validation.WithTerms joint =
                validation.withTerms(new DiffuseFamily(file, parameters, readings, validation.whole().values));
        return new ModelRefit(
                file,
                deviations,
                validation,
                new Joint(
                        joint.scores(),
                        joint.sky().changes(),
                        joint.sky().parameters(),
                        joint.sky()::standardErrors,
                        List.of()));
    }

    private static void requireSuitable(Readings readings, ModelFile file, ModelInfo model) {
        for (Readings.Source source : readings.sources()) {
            Dataset data = source.data();
            Ground.of(Study.EMPTY.withSetting(Study.GROUND, file.ground()), data.catalog())
                    .over(data.albedo());
        }
        if (Sensor.positionsOf(readings.sensors()).stream().anyMatch(plane -> plane.tiltDeg() > model.maxTiltDeg())) {
            throw new ModelException(
                    model.id(), "it holds only up to a tilt of " + Math.round(model.maxTiltDeg()) + " degrees");
        }
    }

    /** The one station term is the gain of DHI, which overcast shows without any model. */
    private static ModelRefit ofDecomposition(
            Readings readings, ModelFile file, DecompositionFamily family, Progress progress) {
        Deviations<DecompositionModel> deviations = new Deviations<>(family, readings, progress);
        Validation<ParameterFit> validation = validation(readings, file, deviations, progress);
        var evidence = readings.sources().stream()
                .map(source -> HorizontalEvidence.dhiGain(source.data()))
                .toList();
        BiFunction<Training, Integer, Optional<Double>> gain = (training, study) -> evidence.get(study)
                .apply(training.days.stream()
                        .filter(day -> day.study == study)
                        .map(day -> day.date)
                        .collect(Collectors.toSet())::contains);
        Validation.Fitter<ParameterFit> fitter = fitter(
                readings,
                deviations,
                (training, study) -> gain.apply(training, study).orElse(1.0));
        Training all = new Training(readings.trainingDays(), readings.fitted());
        List<FittedSky.Change> changes = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (Sensor sensor : readings.fitted()) {
            Optional<Double> found = gain.apply(all, sensor.study());
            if (found.isEmpty()) {
                doubts.add(
                        "The gain of " + sensor.name()
                                + " is taken as 1, for want of overcast days with both GHI and DHI measured, so its error passes for sky.");
            } else if (Math.abs(found.get() - 1) > TermKind.GAIN.tolerance()) {
                changes.add(new FittedSky.Change(
                        sensor.study(), TermKind.GAIN, Quantity.DHI.id(), "", 1, found.get(), true));
            }
        }
        ParameterFit joint = fitter.fit(all, true).fit();
        return new ModelRefit(
                file,
                deviations,
                validation,
                new Joint(validation.heldOut(fitter), changes, joint.values, joint::standardErrors, doubts));
    }

    private static Validation<ParameterFit> validation(
            Readings readings, ModelFile file, Deviations<?> deviations, Progress progress) {
        return new Validation<>(
                readings, options(file.settings()), fitter(readings, deviations, (training, study) -> 1.0), progress);
    }

    private static <M> Validation.Fitter<ParameterFit> fitter(
            Readings readings, Deviations<M> deviations, BiFunction<Training, Integer, Double> gain) {
        Family<M> family = deviations.family;
        LoadedModel<M> published = family.at(family.published());
        return (training, own) -> {
            double[] gains = IntStream.range(0, readings.sources().size())
                    .mapToDouble(study -> gain.apply(training, study))
                    .toArray();
            ParameterFit fit = new ParameterFit(deviations, training, gains);
            Function<LoadedModel<M>, List<Trial.Forecast>> bySensor = model -> readings.sensors().stream()
                    .map(sensor -> family.forecast(model, gains[sensor.study()]))
                    .toList();
            return new Validation.Attempt<>(fit, bySensor.apply(published), bySensor.apply(family.at(fit.values)));
        };
    }

    /** In the order of their declaration, the ground's last. */
    public List<Estimate> estimates() {
        return estimates;
    }

    @Override
    public String startName() {
        return file.startName();
    }

    @Override
    public String method() {
        List<String> locked = named(estimate -> estimate.status() == Status.LOCKED);
        String choices = file.parameters().values().entrySet().stream()
                .filter(entry -> !named(estimate -> true).contains(entry.getKey()))
                .map(entry -> "; " + entry.getKey() + " = " + entry.getValue() + " before and after")
                .collect(Collectors.joining());
        return "Least squares within the declared ranges" + (stride > 1 ? ", on one record in " + stride : "")
                + (options().calibrate() ? "; together with the station terms" : "")
                + (locked.isEmpty() ? "" : "; locked: " + String.join(", ", locked)) + choices;
    }

    @Override
    boolean isUnchanged() {
        return estimates.stream()
                .allMatch(estimate -> estimate.value() == estimate.parameter().published());
    }

    /** The warnings that concern the parameters. */
    List<String> doubts() {
        List<String> all = new ArrayList<>(doubts);
        BiConsumer<Predicate<Estimate>, String> warn = (wanted, sentence) -> {
            if (!named(wanted).isEmpty()) {
                all.add(sentence.replace("%s", Phrases.list(named(wanted))));
            }
        };
        warn.accept(
                estimate -> estimate.status() == Status.AT_ITS_LIMIT,
                "The fit ends at the declared limit of %s, where it has no standard error.");
        warn.accept(
                estimate -> estimate.status() == Status.NOT_DETERMINED,
                "These data do not determine %s. Lock what they cannot tell apart.");
        warn.accept(
                estimate -> estimate.status() == Status.LOCKED
                        && estimate.value() != estimate.parameter().published(),
                "Locked away from the default: %s. If those values were found with these data, the held-out scores are too good.");
        return all;
    }

    private List<String> named(Predicate<Estimate> wanted) {
        return estimates.stream()
                .filter(wanted)
                .map(estimate -> estimate.parameter().name())
                .toList();
    }

    @Override
    public ModelFile file() {
        return outcome.get();
    }

    private ModelFile record() {
        double[] values = estimates.stream().mapToDouble(Estimate::value).toArray();
        return file.fitted(Parameter.written(file, family.parameters(), values).parameters(), Provenance.of(this));
    }
}
