package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;

/**
 * One result for each model that could be run.
 *
 * @param notes which models were left out and why, and what must be said of the others
 * @param <R> the result of one model
 */
public record ByModel<R>(List<R> results, List<String> notes) {
    /** A result from the map of each of some models. A dataset's maps are computed once, whoever asks. */
    public static <R> ByModel<R> fromMaps(
            Dataset data, ModelSet<DiffuseModel> models, Progress progress, Function<YieldMap, R> work) {
        Sunlight sunlight = data.once(Sunlight.class, progress, watch -> Sunlight.of(data));
        return of(
                models,
                model -> work.apply(data.once(
                        List.of(YieldMap.class, model.id()), progress, watch -> YieldMap.of(sunlight, model, watch))));
    }

    /** The same for the models that the study names. */
    public static <R> ByModel<R> fromMaps(Dataset data, Progress progress, Function<YieldMap, R> work) {
        return fromMaps(data, OrientationOptions.modelSet(data), progress, work);
    }

    /** Runs the models in turn. One that fails is named; an InputException if all do. */
    public static <R> ByModel<R> of(ModelSet<DiffuseModel> modelSet, Function<LoadedModel<DiffuseModel>, R> work) {
        List<R> results = new ArrayList<>();
        List<NotRun> notRun = new ArrayList<>(modelSet.notRun());
        for (LoadedModel<DiffuseModel> model : modelSet.models()) {
            try {
                results.add(work.apply(model));
            } catch (ModelException e) {
                notRun.add(new NotRun(e.modelId(), e.reason()));
            }
        }
        if (results.isEmpty()) {
            throw NotRun.noneRan(notRun);
        }
        return new ByModel<>(
                List.copyOf(results),
                Stream.concat(notRun.stream().map(NotRun::sentence), modelSet.warnings().stream())
                        .toList());
    }
}
