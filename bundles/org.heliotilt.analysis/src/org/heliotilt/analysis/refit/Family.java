package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.function.Function;
import org.heliotilt.registry.LoadedModel;

/**
 * A declared model for any values of its parameters, and what it predicts.
 *
 * @param <M> the interface of its kind
 */
interface Family<M> {
    List<Parameter> parameters();

    LoadedModel<M> at(double[] values);

    /** Prepares some of a day's records, by their places. The function gives a value for each track and each of those. */
    Function<M, double[][]> on(Day day, int[] places);

    /** What sensors with this gain read by a model. */
    Trial.Forecast forecast(LoadedModel<M> model, double gain);

    default double[] published() {
        return parameters().stream().mapToDouble(Parameter::published).toArray();
    }
}
