package org.heliotilt.analysis.orientation;

import java.util.Optional;
import org.heliotilt.analysis.data.Parallel;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;

/** Runs long tasks that call one model, each guarding its calls in portions short enough to tell a hang. */
public final class OneModel {
    private OneModel() {}

    /** Throws ModelException if the model fails. */
    public static void forEach(LoadedModel<?> model, String name, int count, Parallel.Task task, Progress progress) {
        Parallel parallel = new Parallel(progress);
        parallel.forEach(name, count, task);
        Optional<String> failure = parallel.failure(model);
        if (failure.isPresent()) {
            throw new ModelException(model.id(), failure.get());
        }
    }
}
