package org.heliotilt.analysis.compare;

import java.util.List;
import java.util.Optional;
import org.heliotilt.registry.LoadedModel;

/**
 * One line of a ranking: a model, or a chain of two.
 *
 * @param source the model that feeds it, in a chain
 * @param fit whether the model was fitted to the data on which it is scored
 */
public record Candidate(LoadedModel<?> model, Optional<LoadedModel<?>> source, Fit fit) {

    /** What a model knows of the data on which it is scored. */
    public enum Fit {
        NONE,
        /** It was fitted to this station, and is scored on days that the fit did not see. */
        HELD_OUT,
        /** It is scored on days that it was fitted to, which flatters it. It takes no rank. */
        TRAINING
    }

    public Candidate(LoadedModel<?> model, Optional<LoadedModel<?>> source) {
        this(model, source, Fit.NONE);
    }

    public Candidate(LoadedModel<?> model) {
        this(model, Optional.empty());
    }

    /** The id of the model that feeds it, empty if there is none. */
    public String sourceId() {
        return source.map(LoadedModel::id).orElse("");
    }

    /** Unique within a comparison. */
    public String id() {
        return source.isEmpty() ? model.id() : sourceId() + " + " + model.id();
    }

    /** Its name for people. */
    public String name() {
        return source.map(first -> first.name() + " + ").orElse("") + model.name();
    }

    /** Its models, in the order in which they run. */
    public List<LoadedModel<?>> links() {
        return source.isEmpty() ? List.of(model) : List.of(source.get(), model);
    }
}
