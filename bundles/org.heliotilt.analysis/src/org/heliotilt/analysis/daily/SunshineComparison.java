package org.heliotilt.analysis.daily;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Folding;
import org.heliotilt.analysis.compare.SensorEffect;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.Parallel;

/** Sunshine and weather models against measured radiation, each on years or months that its fit has not seen. */
public final class SunshineComparison {
    public static final ComparisonKind KIND = new ComparisonKind(
            ModelKind.SUNSHINE.id(),
            "Sunshine",
            DailyRecords.Scale.IDS,
            List.of(ModelKind.SUNSHINE),
            (data, scale, progress) ->
                    of(DailyRecords.of(data, Purpose.CALIBRATION, DailyRecords.Scale.withId(scale)), progress));

    /** Follows the id of a model that runs with its published coefficients. */
    public static final String PUBLISHED = "-published";

    private static final int MOST_FOLDS = 10;

    /** With fewer years, a fit without one of them would lack a season or half its data. */
    private static final int FEWEST_YEARS = 3;

    /** Which records are held out together: whole years, or whole months. */
    private record Folds(int[] ofRecord, int count, String groups) {
        static Folds of(DailyRecords days, int[] records) {
            boolean years = Arrays.stream(records)
                            .map(record -> days.get(record).date().getYear())
                            .distinct()
                            .count()
                    >= FEWEST_YEARS;
            int[] keys = days.days().stream()
                    .map(DayTotals::date)
                    .mapToInt(date ->
                            12 * date.getYear() + (years ? 0 : date.getMonth().ordinal()))
                    .toArray();
            int[] present = Arrays.stream(records)
                    .map(record -> keys[record])
                    .distinct()
                    .toArray();
            Folding folding = ComparisonOptions.FOLDING.in(days.data().settings());
            int count = Math.clamp(present.length, 1, MOST_FOLDS);
            return new Folds(
                    Arrays.stream(keys)
                            .map(key -> folding.foldOf(
                                    Math.max(0, Arrays.binarySearch(present, key)), Math.max(1, present.length), count))
                            .toArray(),
                    count,
                    folding.describe(present.length + (years ? " years" : " months"), count));
        }
    }

    private SunshineComparison() {}

    private static ComparisonSetup of(DailyRecords days, Progress progress) {
        InputCoverage<SunshineModel> admitted = days.admit(ModelKind.SUNSHINE, observedDays(days));
        int[] records = admitted.records().toBitSet().stream().toArray();
        Folds folds = Folds.of(days, records);
        List<LoadedModel<SunshineModel>> candidates = admitted.modelSet().models();
        SunshineFit[][] fits = new SunshineFit[candidates.size()][folds.count];
        SunshineFit[] published = new SunshineFit[candidates.size()];
        Parallel parallel = new Parallel(progress);
        parallel.forEach("Fitting", records.length == 0 ? 0 : candidates.size(), (i, guard) -> {
            LoadedModel<SunshineModel> model = candidates.get(i);
            guard.run(
                    model,
                    () -> SunshineFit.published(model, days.get(records[0])).ifPresent(fit -> published[i] = fit));
            IntStream.range(0, folds.count)
                    .forEach(fold ->
                            guard.run(model, () -> fits[i][fold] = fitWithout(fold, folds, model, days, records)));
        });
        List<LoadedModel<SunshineModel>> scored = new ArrayList<>();
        List<IntFunction<SunshineFit>> answers = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            LoadedModel<SunshineModel> model = candidates.get(i);
            SunshineFit[] own = fits[i];
            if (parallel.failure(model).isEmpty()) {
                scored.add(model);
                answers.add(record -> own[folds.ofRecord[record]]);
            }
            Optional.ofNullable(published[i]).ifPresent(fit -> {
                scored.add(new LoadedModel<>(
                        model.id() + PUBLISHED,
                        model.name() + ", as published",
                        model.info(),
                        model.model(),
                        List.of()));
                answers.add(record -> fit);
            });
        }
        List<String> notes =
                new ArrayList<>(days.notes(admitted, (model, day) -> model.covers(day.weather()), progress));
        notes.addFirst((folds.count < 2
                        ? ""
                        : "Fits are scored on held-out data: " + folds.groups
                                + ", and each group is predicted by a fit to the others. ")
                + "An id that ends in " + PUBLISHED + " is not fitted.");
        ComparisonSetup setup = days.setup(
                "global irradiation",
                List.of(HorizontalTargets.level(
                        Quantity.GHI.id(),
                        admitted.records(),
                        record -> days.get(record).globalKwh())),
                new ModelSet<>(
                        scored, admitted.modelSet().except(parallel::failure).notRun()),
                (candidate, target, record) ->
                        answers.get(candidate).apply(record).estimateKwh(days.get(record)),
                notes);
        Candidate.Fit fitted = folds.count < 2 ? Candidate.Fit.NONE : Candidate.Fit.HELD_OUT;
        return SensorEffect.following(
                setup.marking(model -> model.id().endsWith(PUBLISHED) ? Candidate.Fit.NONE : fitted),
                candidate -> candidate.fit() != Candidate.Fit.NONE);
    }

    /**
     * The records with radiation and with the station's main observation: sunshine, or where most days lack that, the range
     * of the temperature. Which models take part has no say in it.
     */
    private static Selection observedDays(DailyRecords days) {
        Selection measured = days.measured();
        if (InputCoverage.COMPLETE_INPUTS.in(days.data().settings())) {
            return measured;
        }
        return Stream.of(
                        measured.keep(
                                "sunshine missing",
                                record ->
                                        !Double.isNaN(days.get(record).weather().sunshineFraction())),
                        measured.keep(
                                "range of temperature missing",
                                record -> !Double.isNaN(days.get(record)
                                        .weather()
                                        .temperatures()
                                        .range())))
                .filter(observed -> 2 * observed.count() > measured.count())
                .findFirst()
                .orElse(measured);
    }

    private static SunshineFit fitWithout(
            int fold, Folds folds, LoadedModel<SunshineModel> model, DailyRecords days, int[] records) {
        if (folds.count < 2) {
            throw new ModelException(
                    model.id(), "a fit is scored on months that it has not seen, and the data have only one");
        }
        return SunshineFit.fitted(
                model,
                Arrays.stream(records)
                        .filter(record -> folds.ofRecord[record] != fold)
                        .mapToObj(days::get)
                        .toList());
    }
}
