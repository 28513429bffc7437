package org.heliotilt.ui.orientation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;

/** The models that the view draws. */
record Maps(Dataset data) {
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

    <R> ByModel<R> each(ModelSet<DiffuseModel> models, Progress progress, Function<YieldMap, R> work) {
        return ByModel.fromMaps(data, models, progress, work);
    }
}
