package org.heliotilt.analysis.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.SensorEffect;
import org.heliotilt.analysis.compare.TiltedSensors;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;

/** Every model that gives a sky, with every diffuse model, against the measured planes. */
public final class Chains {
    private Chains() {}

    /** Runs the first links of the chains. */
    @FunctionalInterface
    public interface Sources<M> {
        /** Prepares some records, and returns what gives a model's light at each. */
        Function<M, List<Irradiance>> prepare(int[] records);
    }

    /** Those of some records whose albedo is known. */
    public static Selection withAlbedo(Dataset data, Selection records) {
        return records.keep(
                "albedo missing", record -> !Double.isNaN(data.albedo().at().applyAsDouble(record)));
    }

    /**
     * The comparison of the admitted first links with the study's diffuse models.
     *
     * @param misread where GHI feeds the first links, they with GHI multiplied by a factor
     */
    public static <M> ComparisonSetup setup(
            Dataset data,
            InputCoverage<M> first,
            Sources<M> sources,
            Optional<DoubleFunction<Sources<M>>> misread,
            List<String> notes) {
        TiltedSensors sensors = new TiltedSensors(data);
        InputCoverage<DiffuseModel> admitted = InputCoverage.ofColumns(
                data.diffuseModels(Catalog.DEFAULT).upToTilt(sensors.steepestDeg()), first.records(), data);
        ModelSet<DiffuseModel> second = admitted.modelSet();
        List<LoadedModel<M>> feeders = first.modelSet().models();
        List<LoadedModel<DiffuseModel>> models = second.models();
        List<Candidate> candidates = new ArrayList<>();
        feeders.forEach(feeder -> models.forEach(model -> candidates.add(new Candidate(model, Optional.of(feeder)))));
        Function<Sources<M>, ComparisonSetup.Predictor> predictor = feeding -> (records, guard) -> {
            Function<M, List<Irradiance>> light = feeding.prepare(records);
            // The chains of one feeder follow each other, so only its skies are kept.
            Map<Integer, TiltedSensors.Lit> lit = new HashMap<>();
            return (candidate, modelled) -> {
                int place = candidate / models.size();
                LoadedModel<M> feeder = feeders.get(place);
                if (!lit.containsKey(place)) {
                    lit.clear();
                    guard.run(
                            feeder,
                            () -> lit.put(
                                    place,
                                    sensors.under(records, skies(data, feeder, records, light.apply(feeder.model())))));
                }
                if (lit.containsKey(place)) {
                    lit.get(place)
                            .transpose(models.get(candidate % models.size()).model(), false, modelled);
                }
            };
        };
        return new ComparisonSetup(
                data,
                Quantity.TILTED.title(),
                sensors.targets(admitted.records(), false),
                candidates,
                predictor.apply(sources),
                Stream.concat(first.modelSet().notRun().stream(), second.notRun().stream())
                        .toList(),
                Stream.of(notes, sensors.notes(), second.warnings())
                        .flatMap(List::stream)
                        .toList(),
                SensorEffect.withPlanes(
                        data,
                        misread.stream()
                                .map(scaled -> new SensorEffect(
                                        Quantity.GHI.id(),
                                        Optional.of(factor -> predictor.apply(scaled.apply(factor))),
                                        Map.of()))));
    }

    private static Sky[] skies(Dataset data, LoadedModel<?> feeder, int[] records, List<Irradiance> light) {
        Sky[] skies = new Sky[records.length];
        for (int i = 0; i < skies.length; i++) {
            Irradiance given = light.get(i);
            if (!Double.isFinite(given.ghi() + given.dni() + given.dhi())) {
                throw new ModelException(
                        feeder.id(),
                        "it gave no number for the record at "
                                + data.time().show(data.time().startMillis(records[i])));
            }
            skies[i] = data.sky(records[i], given);
        }
        return skies;
    }
}
