package org.heliotilt.analysis.daily;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/**
 * The study's sunshine and weather models, each fitted to all records that have its inputs and a measured H. Without
 * any such record a model keeps its published coefficients.
 */
public record SunshineFits(DailyRecords records, List<SunshineFit> fits, List<NotRun> notRun) {
    public static final Setting<DailyRecords.Scale> SCALE = Setting.choice(
                    "sunshine.scale", "Values", DailyRecords.Scale.DAILY)
            .switches()
            .help("Whether days or monthly means are fitted.");

    public static final Setting<List<Double>> VALUES = Setting.number(
                    "sunshine.coefficients", "Coefficients", "", Double.NaN)
            .list()
            .option("values")
            .otherwise("fitted, else published")
            .help("The estimating model's coefficients, such as a neighbouring station's.");

    public static final Setting<String> MODEL = Setting.text("sunshine.model", "Estimate by", "")
            .naming(ModelKind.SUNSHINE.id())
            .option("sunshine-model")
            .resets(VALUES)
            .otherwise("automatic")
            .help(
                    "The model that estimates radiation; by itself angstrom-prescott, and without sunshine hargreaves-samani.");

    /** The best attested model for sunshine, and the one for temperature. */
    private static final List<String> USUAL = List.of("angstrom-prescott", "hargreaves-samani");

    /** The station's days or months, as the study asks. */
    public static DailyRecords records(Dataset data) {
        return DailyRecords.of(data, Purpose.CALIBRATION, SCALE.in(data.settings()));
    }

    /** Fits the models that the study selects; an InputException if none can be run. */
    public static SunshineFits of(DailyRecords records, Progress progress) {
        return of(records, records.data().models(ModelKind.SUNSHINE), progress);
    }

    private static SunshineFits of(DailyRecords records, ModelSet<SunshineModel> candidates, Progress progress) {
        ModelSet<SunshineModel> modelSet = runnable(records, candidates);
        List<LoadedModel<SunshineModel>> models = modelSet.models();
        SunshineFit[] fits = new SunshineFit[models.size()];
        Parallel parallel = new Parallel(progress);
        parallel.forEach(
                "Fitting",
                fits.length,
                (i, guard) -> guard.run(models.get(i), () -> fits[i] = fit(models.get(i), records)));
        List<NotRun> notRun = modelSet.except(parallel::failure).notRun();
        List<SunshineFit> done = Arrays.stream(fits).filter(Objects::nonNull).toList();
        if (done.isEmpty()) {
            throw new InputException(
                    "No sunshine or weather model could be run. They need sunshine, temperature, humidity or cloud cover ("
                            + ReadingSettings.COLUMN + "). "
                            + notRun.stream().limit(2).map(NotRun::sentence).collect(Collectors.joining(" ")));
        }
        return new SunshineFits(records, done, notRun);
    }

    private static ModelSet<SunshineModel> runnable(DailyRecords records, ModelSet<SunshineModel> candidates) {
        return records.suiting(candidates)
                .except(model -> records.days().stream().anyMatch(day -> day.suits(model.info()))
                        ? Optional.empty()
                        : Optional.of(NotRun.lacking(model.info().inputs().stream()
                                .filter(input ->
                                        records.days().stream().allMatch(day -> Double.isNaN(day.input(input))))
                                .findFirst()
                                .orElse(String.join(" with ", model.info().inputs())))));
    }

    private static SunshineFit fit(LoadedModel<SunshineModel> model, DailyRecords records) {
        List<DayTotals> usable =
                records.days().stream().filter(day -> day.suits(model.info())).toList();
        List<DayTotals> training = usable.stream().filter(DayTotals::isMeasured).toList();
        return training.isEmpty()
                ? SunshineFit.published(model, usable.getFirst())
                        .orElseThrow(() -> new ModelException(
                                model.id(),
                                "it has no published coefficients, and there is no measured radiation to fit it to"))
                : SunshineFit.fitted(model, training);
    }

    /** The model that estimates radiation: the one that the study names, else the first of the usual ones that can run. */
    public static SunshineFit estimator(DailyRecords records, Progress progress) {
        Dataset data = records.data();
        List<String> ids = MODEL.given(data.settings()).map(List::of).orElse(USUAL);
        ModelSet<SunshineModel> modelSet = data.models(ModelKind.SUNSHINE, ids);
        if (VALUES.isIn(data.settings())) {
            return given(runnable(records, modelSet).require(ids.getFirst()), data.settings());
        }
        return of(records, modelSet, progress).usual();
    }

    private static SunshineFit given(LoadedModel<SunshineModel> model, Settings settings) {
        List<String> names =
                model.model().coefficients().stream().map(Coefficient::name).toList();
        double[] values =
                VALUES.in(settings).stream().mapToDouble(Double::doubleValue).toArray();
        if (values.length != names.size()) {
            throw VALUES.invalid(
                    settings, "The model " + model.id() + " takes " + String.join(", ", names) + ", between commas.");
        }
        return new SunshineFit(model, SunshineFit.Origin.GIVEN, values, List.of());
    }

    /** Whether a study says which model estimates radiation, or with what coefficients. */
    public static boolean isEstimatorChosen(Settings settings) {
        return MODEL.isIn(settings) || VALUES.isIn(settings);
    }

    /** The first of the usual models among these, else the first of all. */
    public SunshineFit usual() {
        return fits.stream()
                .filter(fit -> USUAL.contains(fit.model().id()))
                .findFirst()
                .orElse(fits.getFirst());
    }

    /** What the reader of the coefficients must know. */
    public List<String> notes() {
        return Stream.of(
                        notRun.stream().map(NotRun::sentence).toList(),
                        fits.stream().flatMap(fit -> fit.warnings().stream()).toList(),
                        records.notesFor(fits.stream().map(SunshineFit::model).toList()))
                .flatMap(List::stream)
                .toList();
    }
}
