package org.heliotilt.registry;

import org.heliotilt.core.InputException;

/** A model that cannot be loaded, throws, returns nonsense or hangs. Other models are not affected. */
public final class ModelException extends InputException {
    private final String modelId;
    private final String reason;

    public ModelException(String modelId, String reason) {
        super("The model '" + modelId + "' was not run: " + reason);
        this.modelId = modelId;
        this.reason = reason;
    }

    public String modelId() {
        return modelId;
    }

    /** A phrase that completes "not run: ...". */
    public String reason() {
        return reason;
    }
}
