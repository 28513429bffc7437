package org.heliotilt.registry;

import java.util.List;

/**
 * A model that is ready to run.
 *
 * @param id its id in results: the declared one, or the name of a coefficient file
 * @param warnings what the user must be told about the chosen parameters
 * @param <M> the interface of its kind
 */
public record LoadedModel<M>(String id, String name, ModelInfo info, M model, List<String> warnings) {}
