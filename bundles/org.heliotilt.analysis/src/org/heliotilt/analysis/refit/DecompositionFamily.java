package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.models.SavedSets;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.Observed;

/**
 * A decomposition model, against the measured DHI.
 *
 * @param inputs of each study
 */
record DecompositionFamily(
        ModelFile file, List<Parameter> parameters, Catalog catalog, List<DecompositionInputs> inputs)
        implements Family<DecompositionModel> {

    @Override
    public LoadedModel<DecompositionModel> at(double[] values) {
        return SavedSets.decomposition(Parameter.written(file, parameters, values), catalog);
    }

    @Override
    public Function<DecompositionModel, double[][]> on(Day day, int[] places) {
        List<Observed> records = inputs.get(day.study)
                .observed(Arrays.stream(places).map(place -> day.records[place]).toArray());
        return model -> new double[][] {
            records.stream().mapToDouble(record -> record.light(model).dhi()).toArray()
        };
    }

    @Override
    public Trial.Forecast forecast(LoadedModel<DecompositionModel> model, double gain) {
        return (day, views) -> {
            double[] dhi = on(day, IntStream.range(0, views.length).toArray()).apply(model.model())[0];
            return i -> gain * dhi[i];
        };
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }
}
