package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.heliotilt.analysis.data.Lineup;
import org.heliotilt.analysis.data.NotRun;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;

/**
 * One result for each model that could be run.
 *
 * @param notes which models were left out and why, and what must be said of the others
 * @param <R> the result of one model
 */
public record ByModel<R>(List<R> results, List<String> notes) {
    /** Runs the models in turn. One that fails is named; an InputException if all do. */
    public static <R> ByModel<R> of(Lineup<DiffuseModel> lineup, Function<LoadedModel<DiffuseModel>, R> work) {
        List<R> results = new ArrayList<>();
        List<String> notes =
                new ArrayList<>(lineup.notRun().stream().map(NotRun::sentence).toList());
        for (LoadedModel<DiffuseModel> model : lineup.models()) {
            try {
                results.add(work.apply(model));
            } catch (ModelException e) {
                notes.add(new NotRun(e.modelId(), e.reason()).sentence());
            }
        }
        if (results.isEmpty()) {
            throw new InputException("No model could be run. " + String.join(" ", notes));
        }
        notes.addAll(lineup.warnings());
        return new ByModel<>(List.copyOf(results), List.copyOf(notes));
    }
}
