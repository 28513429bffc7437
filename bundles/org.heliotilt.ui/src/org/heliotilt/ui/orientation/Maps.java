package org.heliotilt.ui.orientation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.Studies;

/** The maps of one dataset, each computed once for all tabs. */
final class Maps {
    private final Dataset data;
    private final Lazy<Sunlight> sunlight;
    private final Map<String, YieldMap> known = new ConcurrentHashMap<>();

    Maps(Dataset data) {
        this.data = data;
        this.sunlight = new Lazy<>(() -> Sunlight.of(data));
    }

    Dataset data() {
        return data;
    }

    /** The models that the study names and some more, without the saved sets that are not among them. */
    ModelSet<DiffuseModel> modelSet(String... more) {
        List<String> names = Stream.concat(OrientationOptions.modelNames(data.settings()).stream(), Stream.of(more))
                .distinct()
                .toList();
        List<String> saved = data.study().coefficientFiles().stream()
                .map(PerezFile::idOf)
                .filter(id -> !names.contains(id))
                .toList();
        ModelSet<DiffuseModel> all = data.diffuseModels(names);
        return new ModelSet<>(
                all.models().stream()
                        .filter(model -> !saved.contains(model.id()))
                        .sorted(Comparator.comparing(model -> !model.id().equals(names.getFirst())))
                        .toList(),
                all.notRun());
    }

    /** A result from each model's map. */
    <R> ByModel<R> each(ModelSet<DiffuseModel> modelSet, Progress progress, Function<YieldMap, R> work) {
        Sunlight light = sunlight.get();
        return ByModel.of(modelSet, model -> {
            YieldMap map =
                    Optional.ofNullable(known.get(model.id())).orElseGet(() -> YieldMap.of(light, model, progress));
            known.put(model.id(), map);
            return work.apply(map);
        });
    }

    /** Every diffuse model and saved Perez set of a study, after the entry that stands for no choice. */
    static Map<String, String> choices(Study study, String first) {
        return Choice.titles(Stream.of(
                        Stream.of(first),
                        study.coefficientFiles().stream().map(PerezFile::idOf),
                        Studies.get().catalog().models(ModelKind.DIFFUSE).stream()
                                .map(ModelInfo::id)
                                .sorted())
                .flatMap(ids -> ids)
                .toList());
    }
}
