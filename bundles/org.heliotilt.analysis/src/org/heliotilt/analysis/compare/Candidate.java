package org.heliotilt.analysis.compare;

import java.util.List;
import java.util.Optional;
import org.heliotilt.registry.LoadedModel;

/**
 * One line of a ranking: a model, or a chain of two.
 *
 * @param source the model that feeds it, in a chain
 */
public record Candidate(LoadedModel<?> model, Optional<LoadedModel<?>> source) {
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

    /** Its models, in the order in which they run. */
    public List<LoadedModel<?>> links() {
        return source.isEmpty() ? List.of(model) : List.of(source.get(), model);
    }
}
