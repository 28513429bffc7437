package org.heliotilt.core.model;

/**
 * A model that declares parameters in its {@code plugin.xml}.
 *
 * @param <M> the interface of the model's kind
 */
public interface Configurable<M> {
    /** Returns the model with these values, and leaves this one as it is. Every declared parameter has a value. */
    M configured(Parameters parameters);
}
